"""The command line. It imports the rest only once a command runs, so that it starts at once."""
