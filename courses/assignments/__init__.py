"""Publish problem sets, give each student their variants, and start and end exams."""
