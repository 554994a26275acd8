"""Closed forms, LaTeX, fast functions and verdicts for reliability models."""
