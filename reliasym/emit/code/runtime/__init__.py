"""What generated Python calls at run time.

An exported module gets a copy of the definitions it uses, so these files import nothing else of reliasym, and their
names start with an underscore and are unique across the package.
"""
