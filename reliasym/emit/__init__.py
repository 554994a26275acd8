"""Documents, figures and code, made from formulas."""
