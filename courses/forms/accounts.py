"""Forms for signing in, creating an account, and setting a password."""

from typing import Any

from django import forms
from django.contrib.auth import forms as auth_forms
from django.contrib.auth.hashers import make_password
from django.contrib.auth.password_validation import validate_password
from django.db import IntegrityError, transaction
from django.utils.translation import gettext_lazy as _

from courses.languages import speaking
from courses.models import User
from courses.people.enrolment import is_unclaimed
from grader.i18n import current_language

_ADDRESS_TAKEN = _("There is already an account with this address. Sign in, or reset its password.")
_ADDRESS_ON_ROSTER = _("This address is on a course's roster already. Ask your instructor for your personal link.")


class SignInForm(auth_forms.AuthenticationForm):
    error_messages = {
        **auth_forms.AuthenticationForm.error_messages,
        "invalid_login": _("That address and password do not match an account. Check both, or reset your password."),
    }


class NewAccountForm(forms.Form):
    name = forms.CharField(
        label=_("Full name"), max_length=200, widget=forms.TextInput(attrs={"autocomplete": "name", "autofocus": True})
    )
    email = forms.EmailField(
        label=_("E-mail address"), max_length=254, widget=forms.EmailInput(attrs={"autocomplete": "email"})
    )
    password = forms.CharField(
        label=_("Password"),
        strip=False,
        help_text=_("At least 8 characters, and not a common password."),
        widget=forms.PasswordInput(attrs={"autocomplete": "new-password"}),
    )

    def clean_email(self) -> Any:
        email = self.cleaned_data["email"]
        user = User.objects.filter(username=User.username_for(email)).first()
        if user is None:
            return email
        if is_unclaimed(user):
            raise forms.ValidationError(_ADDRESS_ON_ROSTER)
        raise forms.ValidationError(_ADDRESS_TAKEN)

    def clean_password(self) -> Any:
        validate_password(self.cleaned_data["password"])
        return self.cleaned_data["password"]

    def create_user(self, *, can_create_courses: bool = False) -> User | None:
        """Create the account. Return None if the form has errors, which includes losing a race for the address."""
        if not self.is_valid():
            return None
        try:
            with transaction.atomic():
                return User.objects.create_user(**self.cleaned_data, can_create_courses=can_create_courses)
        except IntegrityError:
            self.add_error("email", _ADDRESS_TAKEN)
            return None


class WelcomeForm(NewAccountForm):
    """The form by which a student claims an account made from a roster.

    It asks for an address only if the roster had none.
    """

    def __init__(self, *args: Any, user: User, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._user = user
        del self.fields["name"]
        if user.email:
            del self.fields["email"]

    def claim(self) -> User | None:
        """Set the account's password and address. Return None if the form has errors or the link was just used."""
        if not self.is_valid():
            return None
        email = self.cleaned_data.get("email", self._user.email)
        # The old password's hash makes sure that the link works once.
        unclaimed = User.objects.filter(pk=self._user.pk, password=self._user.password)
        try:
            with transaction.atomic():
                password_hash = make_password(self.cleaned_data["password"])
                if unclaimed.update(email=email, username=User.username_for(email), password=password_hash):
                    return User.objects.get(pk=self._user.pk)
        except IntegrityError:
            self.add_error(None, _ADDRESS_TAKEN)
        return None


class ResetForm(auth_forms.PasswordResetForm):
    """The form that mails a link for a new password, in the language that the account's owner picked."""

    email = NewAccountForm.base_fields["email"]

    def send_mail(
        self, subject_template_name: str, email_template_name: str, context: dict[str, Any], *args: Any, **kwargs: Any
    ) -> None:
        with speaking(context["user"].language or current_language()):
            super().send_mail(subject_template_name, email_template_name, context, *args, **kwargs)

    def get_users(self, email: str) -> Any:
        """Return the accounts to mail. Unlike Django's form, include one from a roster, which has no password yet."""
        return User.objects.filter(username=User.username_for(email), is_active=True)
