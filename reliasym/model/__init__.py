"""From the tables of a model file to a checked process: states, arcs, laws and cases."""
