"""Printed tables: a verdict on each cell, and where they disagree a search for what produced them."""
