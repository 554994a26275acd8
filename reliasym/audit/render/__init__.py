"""The report of an audit: one outline, printed as text, Markdown, LaTeX or HTML, and its records for JSON."""
