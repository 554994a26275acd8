"""The derivation as a LaTeX document."""
