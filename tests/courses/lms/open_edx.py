"""One LTI component of an Open edX course, after xblock-lti-consumer's LtiConfiguration in its declarative mode.

Each component has its own client ID, key, tokens, service addresses and line item. They share the issuer, the
deployment ID, the context and the people.
"""

from tests.courses.lms.loopback import Lms

AGS = "https://purl.imsglobal.org/spec/lti-ags/"


class Component(Lms):
    may_add_columns = False

    def __init__(self, site, name="First", course=None):
        """Start a component. `course` is an earlier component of the same course."""
        super().__init__(site)
        self.client = f"client-{name}"
        if course:
            self.issuer = course.issuer
            self.members = course.members
            self.key_name = "second"
            self.made = course.made
        block = f"block-v1:Org+SM+2027+type@lti_consumer+block@{name}"
        self.column = self.add_column({"label": name, "scoreMaximum": 1, "resourceId": block, "resourceLinkId": block})

    def save_link(self, item):
        """A deep link's line item is stored, and makes no column."""
        return item

    def launch_claims(self):
        scopes = [f"{AGS}scope/{name}" for name in ("lineitem.readonly", "result.readonly", "score")]
        endpoint = {"scope": scopes, "lineitems": f"{self.url}/lineitems", "lineitem": self.column["id"]}
        return {f"{AGS}claim/endpoint": endpoint}
