"""The tags and filters of the site's templates."""
