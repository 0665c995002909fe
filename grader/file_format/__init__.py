"""Read the sections of a problem file: parameters, the structure, its loads and its text."""
