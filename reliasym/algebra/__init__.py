"""Linear systems and rational functions: named steps, reduced ratios, series and residues."""
