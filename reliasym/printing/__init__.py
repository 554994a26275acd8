"""Formulas as plain text, LaTeX and SymPy, in named steps and in lines that fit a page."""
