"""Files, TOML documents and printed tables, read as people really save and type them."""
