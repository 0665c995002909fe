"""Draw a problem as it is set: members, supports, loads and dimensions."""
