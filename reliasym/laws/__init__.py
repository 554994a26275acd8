"""The named laws of a general time, and their transforms written out."""
