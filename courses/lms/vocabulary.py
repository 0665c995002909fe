"""LTI's names for claims, scopes and roles."""

from collections.abc import Iterable

from courses.models import Role

_SPEC = "https://purl.imsglobal.org/spec"

# The prefixes of claims.
CORE = f"{_SPEC}/lti/claim/"
DEEP_LINKING = f"{_SPEC}/lti-dl/claim/"
CANVAS = "https://canvas.instructure.com/lti/"

GRADES_CLAIM = f"{_SPEC}/lti-ags/claim/endpoint"
ROSTER_CLAIM = f"{_SPEC}/lti-nrps/claim/namesroleservice"
TOOL_CONFIGURATION = f"{_SPEC}/lti-tool-configuration"
PLATFORM_CONFIGURATION = f"{_SPEC}/lti-platform-configuration"

VERSION = "1.3.0"
# The types of a launch: one opens an activity, and the other asks what an activity should open.
RESOURCE_LINK = "LtiResourceLinkRequest"
DEEP_LINK = "LtiDeepLinkingRequest"

# The scopes of access tokens.
WRITE_COLUMNS = f"{_SPEC}/lti-ags/scope/lineitem"
READ_COLUMNS = f"{_SPEC}/lti-ags/scope/lineitem.readonly"
WRITE_SCORES = f"{_SPEC}/lti-ags/scope/score"
READ_ROSTER = f"{_SPEC}/lti-nrps/scope/contextmembership.readonly"
GRADE_SCOPES = WRITE_COLUMNS, READ_COLUMNS, WRITE_SCORES

_MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership"
_TEST_USER = "http://purl.imsglobal.org/vocab/lti/system/person#testuser"
# Any other sub-role of Instructor, such as Grader or TeachingAssistant, helps with the course and does not run it.
_TEACHING_SUB_ROLES = {"primaryinstructor", "secondaryinstructor", "lecturer", "guestinstructor", "externalinstructor"}


def is_test_user(names: Iterable[object]) -> bool:
    """Return whether the roles are those of an LMS's pretend student, such as Canvas's Student View."""
    return any(isinstance(name, str) and name.lower() == _TEST_USER for name in names)


def role_among(names: Iterable[object]) -> str:
    """Return the role in Epura that these LTI roles give, or an empty string. Only context roles count."""
    names = list(names)
    if is_test_user(names):
        return ""
    roles = {_context_role(name) for name in names if isinstance(name, str)}
    instructor_sub_roles = {sub_role for role, sub_role in roles if role == "instructor" and sub_role}
    if instructor_sub_roles & _TEACHING_SUB_ROLES:
        return Role.INSTRUCTOR.value
    main_roles = {role for role, _sub_role in roles}
    is_assistant = bool(instructor_sub_roles) or "teachingassistant" in main_roles
    # An assistant usually comes as an Instructor too.
    if ("instructor", "") in roles:
        return Role.ASSISTANT.value if is_assistant else Role.INSTRUCTOR.value
    # Open edX sends a student who helps in the forum as a Learner and a TeachingAssistant.
    if "learner" in main_roles:
        return Role.STUDENT.value
    return Role.ASSISTANT.value if is_assistant else ""


def _context_role(name: str) -> tuple[str, str]:
    """Return the role and its sub-role. LTI still allows the bare name of a context role, and of no other kind."""
    name = name.lower()
    if name.startswith((f"{_MEMBERSHIP}#", f"{_MEMBERSHIP}/")):
        name = name[len(_MEMBERSHIP) + 1 :]
    role, _separator, sub_role = name.partition("#")
    return role, sub_role
