"""Platforms and keys."""

import time
from urllib.parse import urlencode

import jwt
import pytest

from courses.lms import keys, registration
from courses.models import Platform, RegistrationLink, SigningKey
from epura.backups.schema import is_backed_up
from tests.courses.lms.loopback import CLIENT, DEPLOYMENT

DAY = 24 * 3600


@pytest.fixture
def address(lms, live_server):
    query = urlencode({"openid_configuration": f"{lms.url}/openid", "registration_token": "one-time"})
    return f"{live_server.url}{registration.new_link().get_absolute_url()}?{query}"


def test_the_first_account_registers_by_form(lms, as_instructor, browser):
    assert "Learning management systems" in as_instructor.get("/").text
    assert as_instructor.post("/lti/platforms/new/", lms.details).status_code == 302
    assert "Do you have an account" in browser.launch("teacher").text
    assert "already registered" in as_instructor.post("/lti/platforms/new/", lms.details).text


def test_another_instructor_can_neither_register_nor_rotate(lms, instructor, outsider, browser_of):
    other = browser_of(outsider)
    assert "Learning management systems" not in other.get("/").text
    for path, data in ("new/", lms.details), ("", {"invite": "", "rotate": ""}):
        assert other.post(f"/lti/platforms/{path}", data).status_code == 403
    assert (Platform.objects.count(), RegistrationLink.objects.count(), SigningKey.objects.count()) == (0, 0, 1)


def test_a_site_with_tls_takes_no_plain_address(lms, as_instructor, settings):
    settings.SITE_URL = "https://epura.example.org"
    assert as_instructor.post("/lti/platforms/new/", lms.details).text.count("begins with https://") == 3


def test_a_link_registers_one_platform(lms, address, browser, live_server):
    assert "Register this LMS" in browser.get(address).text
    assert lms.requests == []
    assert "Registered." in browser.post(address).text
    platform = Platform.objects.get()
    assert (platform.issuer, platform.client_id, platform.deployments) == (lms.url, CLIENT, DEPLOYMENT)
    [wanted] = lms.registered
    assert wanted["jwks_uri"] == f"{live_server.url}/lti/keys/"
    assert (wanted["token_endpoint_auth_method"], wanted["response_types"]) == ("private_key_jwt", ["id_token"])
    assert {scope.rpartition("/")[2] for scope in wanted["scope"].split()} == {
        "lineitem",
        "score",
        "contextmembership.readonly",
    }
    assert "Do you have an account" in browser.launch("teacher").text
    assert browser.post(address).status_code == 404
    assert len(lms.registered) == 1


def test_a_link_expires_and_can_be_withdrawn(lms, address, browser, as_instructor, time_machine):
    as_instructor.post("/lti/platforms/", {"invite": ""})
    second = RegistrationLink.objects.last()
    assert second.get_absolute_url() in as_instructor.get("/lti/platforms/").text
    as_instructor.post("/lti/platforms/", {"revoke": second.code})
    assert as_instructor.get(second.get_absolute_url()).status_code == 404
    time_machine.move_to(time.time() + 3 * DAY + 1)
    assert browser.post(address).status_code == 404
    assert lms.requests == []


def test_a_failed_registration_says_why_and_leaves_the_link(lms, address, browser):
    assert "HTTP 401: wrong token" in browser.post(address.replace("one-time", "stale")).text
    offered = lms.usual_answer("/openid", {})[1]
    for answer, cause in [
        (offered | {"issuer": "https://other.example.org"}, "names as its issuer"),
        (offered | {"issuer": f"{lms.url}/another-tenant"}, "names as its issuer"),
        (offered | {"jwks_uri": "not an address"}, "cannot be used"),
        ("<html>", "cannot be read"),
    ]:
        lms.before = lambda path, request, answer=answer: (200, answer, {})
        assert cause in browser.post(address).text
    assert not Platform.objects.exists()
    lms.before = lambda path, request: None
    assert browser.post(address).ok


def test_registering_again_updates_but_moves_no_address(lms, platform, address, browser):
    Platform.objects.update(deployments="older")
    moved = lms.usual_answer("/openid", {})[1] | {"jwks_uri": f"{lms.url}/other-keys"}
    lms.before = lambda path, request: path == "/openid" and (200, moved, {})
    assert "with other addresses" in browser.post(address).text
    lms.before = lambda path, request: None
    assert "Registered." in browser.post(address).text
    stored = Platform.objects.values_list("name", "keys_url", "deployments").get()
    assert stored == (platform.name, platform.keys_url, f"older\n{DEPLOYMENT}")


def test_canvas_is_named_by_its_account_and_asked_for_tokens_by_their_url(lms, address, browser):
    canvas = {"product_family_code": "canvas", "https://canvas.instructure.com/lti/account_name": "Politechnika"}
    offered = lms.usual_answer("/openid", {})[1] | {"authorization_server": "canvas.example.org"}
    offered["https://purl.imsglobal.org/spec/lti-platform-configuration"] = canvas
    lms.before = lambda path, request: path == "/openid" and (200, offered, {})
    pages = browser.get(address), browser.post(address), browser.get(lms.tool["keys"])
    assert Platform.objects.values_list("name", "audience").get() == ("Politechnika", "")
    policies = [page.headers["Cross-Origin-Opener-Policy"] for page in pages]
    assert policies == ["unsafe-none", "unsafe-none", "same-origin"]


def test_a_replaced_key_stays_published_for_thirty_days(lms, client, as_instructor, time_machine):
    def published():
        return client.get("/lti/keys/").json()

    def holds(token):
        key = jwt.PyJWKSet.from_dict(published())[jwt.get_unverified_header(token)["kid"]]
        return jwt.decode(token, key)["said"]

    old = keys.sign({"said": "before"})
    old_kid = keys.get_or_create_current().kid
    as_instructor.post("/lti/platforms/", {"rotate": ""})
    new = keys.sign({"said": "after"})
    assert (holds(old), holds(new)) == ("before", "after")
    assert jwt.get_unverified_header(new)["kid"] != old_kid
    assert [set(key) for key in published()["keys"]] == [{"kty", "use", "alg", "kid", "n", "e"}] * 2
    time_machine.move_to(time.time() + 29 * DAY)
    assert len(published()["keys"]) == 2
    time_machine.shift(2 * DAY)
    assert [key["kid"] for key in published()["keys"]] == [jwt.get_unverified_header(new)["kid"]]


def test_only_a_replaced_key_can_be_withdrawn(lms, as_instructor):
    old = keys.get_or_create_current()
    keys.rotate()
    new = keys.get_or_create_current()
    for key in old, new:
        as_instructor.post("/lti/platforms/", {"withdraw": key.kid})
    assert list(keys.published_keys()) == [new]


def test_a_backup_keeps_the_keys_and_no_link():
    assert (is_backed_up(SigningKey), is_backed_up(RegistrationLink)) == (True, False)


@pytest.mark.parametrize("names_its_portal", [True, False])
def test_blackboard_registers_at_its_portal_and_launches_under_another_issuer(
    lms, address, browser, monkeypatch, names_its_portal
):
    """The LMS on loopback stands for the portal. The issuer is only compared, and never asked."""
    monkeypatch.setattr(registration, "BLACKBOARD_PORTAL", lms.url, raising=False)
    lms.issuer = "https://blackboard.com"
    offered = lms.usual_answer("/openid", {})[1] | {"issuer": f"{lms.url}/" if names_its_portal else lms.issuer}
    lms.before = lambda path, request: path == "/openid" and (200, offered, {})
    assert "Registered." in browser.post(address).text
    assert "Do you have an account" in browser.launch("teacher").text


def test_no_other_site_registers_as_blackboard(lms, address, browser):
    for issuer in "https://blackboard.com", "https://developer.blackboard.com/":
        offered = lms.usual_answer("/openid", {})[1] | {"issuer": issuer}
        lms.before = lambda path, request, offered=offered: (200, offered, {})
        assert "names as its issuer" in browser.post(address).text


def test_the_form_takes_the_portal_for_blackboard(lms, as_instructor):
    as_instructor.post("/lti/platforms/new/", lms.details | {"issuer": "https://developer.blackboard.com/"})
    assert Platform.objects.get().issuer == "https://blackboard.com"
