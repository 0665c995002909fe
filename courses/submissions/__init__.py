"""Accept and store a student's answers, and say where the student stands on each part."""
