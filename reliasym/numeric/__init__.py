"""Reference numbers for any formula, in ball arithmetic, with the digits that are established."""
