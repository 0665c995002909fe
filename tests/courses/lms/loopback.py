"""An LMS on loopback. lti1p3platform makes and checks the messages; this gives it HTTP and somewhere to keep things.

It has no dynamic registration, so those two addresses are written here from the specification.
"""

import json
from datetime import datetime
from functools import cache
from html import escape
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread
from urllib.parse import parse_qsl, urlsplit

import jwt
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from lti1p3platform.exceptions import LineItemNotFoundException, LtiException
from lti1p3platform.ltiplatform import LTI1P3PlatformConfAbstract
from lti1p3platform.membership import Context
from lti1p3platform.message_launch import LTIAdvantageMessageLaunchAbstract
from lti1p3platform.oidc_login import OIDCLoginAbstract
from lti1p3platform.registration import Registration
from lti1p3platform.request import Request
from lti1p3platform.response import generate_next_link
from lti1p3platform.score import UpdateScoreStatus
from lti1p3platform.service_connector import AssignmentsGradesService, NamesRoleProvisioningService

CLAIM = "https://purl.imsglobal.org/spec/lti/claim/"
VOCABULARY = "http://purl.imsglobal.org/vocab/lis/v2/"
INSTRUCTOR = f"{VOCABULARY}membership#Instructor"
LEARNER = f"{VOCABULARY}membership#Learner"
ASSISTANT = f"{VOCABULARY}membership/Instructor#TeachingAssistant"
TEST_USER = "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"
CLIENT = "epura-client"
DEPLOYMENT = "deployment-1"
CONTEXT = "context-7"
PAGE = 2


@cache
def private_key(name):
    return rsa.generate_private_key(public_exponent=65537, key_size=2048)


class _Registration(Registration):
    def get_kid(self):
        """From the public key, since reading the private one for each message is slow."""
        return self.get_jwks()[0]["kid"]


class _Configuration(LTI1P3PlatformConfAbstract):
    def init_platform_config(self, lms):
        key = private_key(lms.key_name)
        public = key.public_key().public_bytes(
            serialization.Encoding.PEM, serialization.PublicFormat.SubjectPublicKeyInfo
        )
        self._registration = (
            _Registration()
            .set_iss(lms.issuer)
            .set_client_id(lms.client)
            .set_deployment_id(DEPLOYMENT)
            .set_launch_url(lms.tool["launch"])
            .set_deeplink_launch_url(lms.tool["launch"])
            .set_oidc_login_url(lms.tool["login"])
            .set_tool_key_set_url(lms.tool["keys"])
            .set_platform_public_key(public.decode())
            .set_platform_private_key(key)
        )

    def get_registration_by_params(self, **kwargs):
        return self._registration


class _Request(Request):
    def build_metadata(self, request):
        """A copy, because the library changes it."""
        return request | {"get_data": dict(request["get_data"])}


class _Login(OIDCLoginAbstract):
    def set_lti_message_hint(self, hint):
        self._lti_message_hint = hint

    def get_redirect(self, url):
        return url


class _Launch(LTIAdvantageMessageLaunchAbstract):
    def render_launch_form(self, launch_data, **kwargs):
        return launch_data


def _page(items, page):
    return {"content": items[(page - 1) * PAGE : page * PAGE], "has_next": len(items) > page * PAGE}


class _Roster(NamesRoleProvisioningService):
    def get_member_data_page(self, page=1, **others):
        return _page(list(self.lms.members.values()), page)

    def get_context_by_id(self):
        return Context(self.lms.context, "SM", "Structural mechanics")


class _Grades(AssignmentsGradesService):
    def find_lineitems(self, page=1, **others):
        return _page(list(self.lms.columns.values()), page)

    def find_lineitem(self, line_item_id):
        if line_item_id not in self.lms.columns:
            raise LineItemNotFoundException
        return self.lms.columns[line_item_id]

    def create_lineitem(self, creation_data):
        return self.lms.add_column(creation_data)

    def update_score(self, line_item_id, score):
        self.find_lineitem(line_item_id)
        if self.lms.is_outdated(line_item_id, score):
            return UpdateScoreStatus.OLD_TIMESTAMP
        self.lms.keep(line_item_id, score)
        return UpdateScoreStatus.SUCCESS

    update_lineitem = delete_lineitem = get_results = None


def seconds(score):
    return int(datetime.fromisoformat(score["timestamp"]).timestamp())


class Lms:
    """A platform on loopback.

    `before(path, request)` may answer a request in place of the LMS, with a status, a body and headers.

    A status may be a pair of a code and its reason. Subclasses add what one product does in its own way.
    """

    product = None
    may_add_columns = True

    def __init__(self, site):
        self.tool = {name: f"{site}/lti/{name}/" for name in ("login", "launch", "keys")}
        self.members = {}
        self.columns = {}
        self.scores = {}
        self.links = []
        self.requests = []
        self.picked = []
        self.replies = []
        self.registered = []
        self.key_name = "first"
        self.context = CONTEXT
        self.made = 0
        self.before = lambda path, request: None
        self._server = ThreadingHTTPServer(("127.0.0.1", 0), _Handler)
        self._server.lms = self
        self.url = f"http://127.0.0.1:{self._server.server_port}"
        self.issuer = self.url
        self.client = CLIENT
        Thread(target=self._server.serve_forever, args=[0.01], daemon=True).start()

    def close(self):
        self._server.shutdown()
        self._server.server_close()

    @property
    def details(self):
        urls = {f"{name}_url": f"{self.url}/{name}" for name in ("authorization", "token", "keys")}
        return {"name": "Test LMS", "issuer": self.issuer, "client_id": self.client, "deployments": DEPLOYMENT} | urls

    def enrol(self, sub, *roles, **fields):
        person = {"name": sub.title(), "email": f"{sub}@lms.example.org"} | fields
        self.members[sub] = {"user_id": sub, "roles": list(roles or [LEARNER])} | person

    def add_column(self, fields):
        self.made += 1
        self.columns[str(self.made)] = fields | {"id": f"{self.url}/lineitems/{self.made}?type_id=3"}
        return self.columns[str(self.made)]

    def save_link(self, item):
        """Store an item of a deep link, and return the link to launch."""
        if "lineItem" not in item:
            return item
        column = self.add_column(item["lineItem"] | {"resourceLinkId": f"link-{len(self.picked)}"})
        return item | {"column": column["id"]}

    def launch_claims(self):
        if self.product is None:
            return {}
        return {CLAIM + "tool_platform": {"guid": "site", "product_family_code": self.product}}

    def is_outdated(self, number, score):
        """As Moodle does, it compares whole seconds."""
        kept = self.scores.get((number, score["userId"]))
        return kept is not None and seconds(kept) >= seconds(score)

    def keep(self, number, score):
        self.scores[number, score["userId"]] = score

    def score_of(self, sub, label="Week 1"):
        [number] = [number for number, column in self.columns.items() if column["label"] == label]
        score = self.scores.get((number, sub), {})
        return (score["scoreGiven"], score["scoreMaximum"]) if "scoreGiven" in score else None

    def asked(self, ending):
        return [request for path, request in self.requests if path.endswith(ending)]

    def login_url(self, sub, link=None, *, picks=False, claims=None):
        """Return the address at which a launch begins. `link` is an item from a deep link."""
        self.links.append((link or {}, picks, claims or {}))
        login = _Login(None, _Configuration(lms=self))
        login.set_lti_message_hint(str(len(self.links) - 1))
        return login.initiate_login(sub)

    def answer(self, path, request):
        self.requests.append((path, request))
        if instead := self.before(path, request):
            return instead
        return self.usual_answer(path, request)

    def usual_answer(self, path, request):
        name, *rest = path.strip("/").split("/")
        try:
            return getattr(self, f"_{name}", lambda *others: (204, "", {}))(request, *rest)
        except (LtiException, jwt.PyJWTError) as error:
            return 401, str(error), {}

    def _course(self, request):
        frame = f'<iframe title="Tool" width="700" height="400" src="{escape(request["get_data"]["frame"])}"></iframe>'
        listener = "<script>onmessage = (event) => document.title = event.data.subject</script>"
        return 200, f"<!doctype html><title>LMS</title>{listener}{frame}", {}

    def _keys(self, request):
        return 200, _Configuration(lms=self).get_jwks(), {}

    def _token(self, request):
        return 200, _Configuration(lms=self).get_access_token(request["form_data"]), {}

    def _authorization(self, request):
        asked = request["get_data"]
        wanted = {"scope": "openid", "response_type": "id_token", "response_mode": "form_post", "prompt": "none"}
        assert asked | wanted | {"redirect_uri": self.tool["launch"]} == asked
        link, picks, claims = self.links[int(asked["lti_message_hint"])]
        person = self.members[asked["login_hint"]]
        launch = _Launch(_Request(request), _Configuration(lms=self))
        launch.set_user_data(person["user_id"], person["roles"], person["name"], person["email"])
        launch.set_launch_context_claim(self.context, context_title="Structural mechanics")
        launch.set_custom_parameters_claim(link.get("custom", {}))
        if picks:
            launch.set_dl(f"{self.url}/picked", extra_data={"opaque": "ї"})
        else:
            launch.set_resource_link_claim("link-1")
        launch.set_ags(f"{self.url}/lineitems", link.get("column")).set_nrps(f"{self.url}/members")
        launch.set_extra_claims(self.launch_claims() | claims)
        form = launch.lti_launch()
        fields = "".join(f'<input type="hidden" name="{name}" value="{form[name]}">' for name in ("id_token", "state"))
        script = "<script>document.forms[0].submit()</script>"
        return 200, f'<form method="post" action="{form["launch_url"]}">{fields}</form>{script}', {}

    def _picked(self, request):
        items = _Configuration(lms=self).validate_deeplinking_resp(request["form_data"])
        self.replies.append(jwt.decode(request["form_data"]["JWT"], options={"verify_signature": False}))
        for item in items:
            self.picked.append(self.save_link(item))
        return 200, f"<p>Links added: {len(items)}</p>", {}

    def _members(self, request):
        service = _Roster(_Request(request), _Configuration(lms=self), f"{self.url}/members")
        service.lms = self
        return _in_http(service.handle_resp(service.handle_get_members))

    def _lineitems(self, request, number=None, scores=None):
        url = f"{self.url}/lineitems"
        service = _Grades(
            _Request(request), _Configuration(lms=self), url, allow_creating_lineitems=self.may_add_columns
        )
        service.lms = self
        if number is None:
            is_new = request["method"] == "POST"
            return _in_http(
                service.handle_resp(service.handle_create_lineitem if is_new else service.handle_get_lineitems)
            )
        assert request["get_data"] == {"type_id": "3"}
        assert not scores or request["headers"]["Content-Type"] == "application/vnd.ims.lis.v1.score+json"
        handle = service.handle_update_score if scores else service.handle_get_lineitem
        return _in_http(service.handle_resp(handle, line_item_id=number))

    def _openid(self, request):
        offered = {"issuer": self.url, "jwks_uri": f"{self.url}/keys"}
        return (
            200,
            offered | {f"{name}_endpoint": f"{self.url}/{name}" for name in ("authorization", "token", "registration")},
            {},
        )

    def _registration(self, request):
        if request["headers"]["Authorization"] != "Bearer one-time":
            return 401, "wrong token", {}
        wanted = request["json"]
        self.registered.append(wanted)
        self.tool = {
            "login": wanted["initiate_login_uri"],
            "launch": wanted["redirect_uris"][0],
            "keys": wanted["jwks_uri"],
        }
        tool = "https://purl.imsglobal.org/spec/lti-tool-configuration"
        return 200, wanted | {"client_id": CLIENT, tool: wanted[tool] | {"deployment_id": DEPLOYMENT}}, {}


def _in_http(response):
    """The library gives the next page in its result, and the specifications want it in a header."""
    result = response.result or {}
    headers = {"Content-Type": response.media_type}
    if following := result.pop("next", None):
        headers["Link"] = generate_next_link(following)
    return response.code, result.get("content", result) if response.code < 300 else response.message, headers


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        parts = urlsplit(self.path)
        body = self.rfile.read(int(self.headers.get("Content-Length", 0))).decode()
        is_json = self.headers.get("Content-Type", "").endswith("json")
        request = {
            "method": self.command,
            "headers": self.headers,
            "get_data": {name: int(value) if name == "page" else value for name, value in parse_qsl(parts.query)},
            "form_data": {} if is_json else dict(parse_qsl(body)),
            "json": json.loads(body) if is_json else None,
        }
        status, answer, headers = self.server.lms.answer(parts.path, request)
        content = (answer if isinstance(answer, str) else json.dumps(answer)).encode()
        try:
            self.send_response(*(status if isinstance(status, tuple) else [status]))
            kind = "text/html" if isinstance(answer, str) else "application/json"
            for name, value in ({"Content-Type": kind, "Content-Length": len(content)} | headers).items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(content)
        except ConnectionError:
            self.close_connection = True

    do_POST = do_GET

    def log_message(self, *arguments):
        """The tests look at `Lms.requests`."""
