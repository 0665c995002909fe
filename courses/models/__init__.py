"""The site's database tables. Import them from here."""

from courses.models.assignments import Assignment, Extension, Item, Sitting
from courses.models.chains import Chain
from courses.models.failures import Failure
from courses.models.lms import (
    Column,
    CourseLink,
    Delivery,
    Identity,
    Launch,
    Participant,
    Platform,
    RegistrationLink,
    SigningKey,
)
from courses.models.people import Course, Invitation, Membership, Role, User
from courses.models.problems import Check, Derivation, Draft, Problem, Revision
from courses.models.reviews import Message, Override
from courses.models.submissions import Autosave, Grade, Submission, Tally
from courses.models.variants import Correction, Regrade, Rendering, Variant

__all__ = [
    "Assignment",
    "Autosave",
    "Chain",
    "Check",
    "Column",
    "Correction",
    "Course",
    "CourseLink",
    "Delivery",
    "Derivation",
    "Draft",
    "Extension",
    "Failure",
    "Grade",
    "Identity",
    "Invitation",
    "Item",
    "Launch",
    "Membership",
    "Message",
    "Override",
    "Participant",
    "Platform",
    "Problem",
    "RegistrationLink",
    "Regrade",
    "Rendering",
    "Revision",
    "Role",
    "SigningKey",
    "Sitting",
    "Submission",
    "Tally",
    "User",
    "Variant",
]
