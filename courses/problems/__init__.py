"""Store, edit, check and list the problems that an instructor can set."""
