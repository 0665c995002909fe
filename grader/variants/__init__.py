"""Choose a fair variant for each student, and carry it over to a corrected problem."""
