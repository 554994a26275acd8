"""The public classes. Each method is a few calls into the stages below."""
