"""Wrong passwords lock an account for a while, but not a whole class."""

from django.test import Client


def sign_in(address, password, **more):
    return Client(**more).post("/accounts/sign-in/", {"username": address, "password": password}).status_code


def test_wrong_passwords_lock_one_account_from_one_address_for_five_minutes(clock, student, enrol):
    spellings = ["student@example.org", "STUDENT@example.org "] * 5
    assert [sign_in(spelling, "wrong") for spelling in spellings] == [200] * 9 + [429]
    assert sign_in(student.email, "correct horse") == 429
    assert sign_in(enrol("classmate").email, "correct horse") == 302
    assert sign_in(student.email, "correct horse", REMOTE_ADDR="192.0.2.7") == 302
    clock("03-20 12:04:59")
    assert sign_in(student.email, "correct horse") == 429
    clock("03-20 12:05:01")
    assert sign_in(student.email, "correct horse") == 302


def test_a_locked_account_says_when_to_try_again(student):
    responses = [Client().post("/accounts/sign-in/", {"username": student.email, "password": "no"}) for _ in range(10)]
    assert responses[-1]["Retry-After"] == "300"


def test_a_whole_class_can_mistype_behind_one_address(enrol):
    # All mistype before anyone succeeds, because a success clears the count.
    students = [enrol(f"student{number}") for number in range(15)]
    assert [sign_in(student.email, "wrong") for student in students] == [200] * 15
    assert [sign_in(student.email, "correct horse") for student in students] == [302] * 15


def test_behind_a_proxy_the_address_is_the_one_that_the_proxy_added(student, settings):
    settings.SITE_URL = "https://epura.example.org"
    for number in range(10):
        sign_in(student.email, "wrong", HTTP_X_FORWARDED_FOR=f"198.51.100.{number}, 192.0.2.1")
    addresses = "192.0.2.1", "192.0.2.2"
    assert [sign_in(student.email, "correct horse", HTTP_X_FORWARDED_FOR=address) for address in addresses] == [
        429,
        302,
    ]
