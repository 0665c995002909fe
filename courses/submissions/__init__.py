"""Accept and store a student's answers, and keep the history of their attempts at each part."""
