"""Claims that a quantity increases or decreases: a proof, a counterexample, or neither."""
