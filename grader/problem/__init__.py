"""A whole problem as its file gives it, and one variant of it with numbers."""
