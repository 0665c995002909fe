"""Mark a student's working: read it, judge it, carry slips through and name mistakes."""

from grader.marking.marker import grade
from grader.marking.marks import Grade, Mark
from grader.marking.script import Script

__all__ = ["Grade", "Mark", "Script", "grade"]
