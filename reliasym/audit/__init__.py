"""From a model and its claims to a report."""
