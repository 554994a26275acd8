"""Numeric code from formulas: one neutral form, printed as Python, C or Octave, or run in process."""
