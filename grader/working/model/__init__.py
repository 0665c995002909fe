"""The structure and its loads, with formulas where the solver has numbers."""
