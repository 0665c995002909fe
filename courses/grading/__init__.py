"""Mark submissions, turn marks into scores, and change them by overrides, extensions and regrades."""
