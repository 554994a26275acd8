"""Monte Carlo estimates, as a check on the solver that shares none of its code."""
