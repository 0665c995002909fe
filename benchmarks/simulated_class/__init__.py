"""A simulated class on the whole bank: how well its mistakes are named, and how fast it is marked."""
