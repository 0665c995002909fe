"""Build the gradebook, its exports, and the summaries for instructors and students."""
