"""The formula language: plain text, Unicode and LaTeX, parsed against the declared names into a syntax tree."""
