"""From a model and a quantity to its value, as a formula."""
