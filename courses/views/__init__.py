"""The views of the site, by subject. `courses.urls` has their routes."""
