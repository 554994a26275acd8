"""From a process or from renewal equations in t to a linear system in s, and its solution."""
