"""The page that a figure is drawn on: shapes, labels, and where the structure lies."""
