"""People's names: which part is the surname, and in what order they are listed. No Django."""
