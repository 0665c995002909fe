"""The force method: states of a primary system, the canonical equations, and the final state."""
