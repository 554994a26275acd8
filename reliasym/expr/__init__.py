"""Formulas as graphs of named steps: the form that every later stage takes and gives."""
