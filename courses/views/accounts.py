"""Views for the site's first account, a person's language, and setting a new password."""

from urllib.parse import urlsplit

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.tokens import default_token_generator
from django.contrib.auth.views import PasswordChangeView, PasswordResetView
from django.http import HttpRequest, HttpResponse, HttpResponseBadRequest, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.crypto import constant_time_compare, salted_hmac
from django.utils.http import urlsafe_base64_encode
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST
from django.views.i18n import set_language

from courses.access import for_instructors, sign_in
from courses.forms.accounts import NewAccountForm, ResetForm
from courses.infra.rate_limits import check_rate_limit
from courses.models import Membership, User
from courses.people.enrolment import may_reset_password
from grader.i18n import LANGUAGES

_LOOPBACK = ("127.0.0.1", "::1", "localhost")
_SETUP_CODE_LENGTH = 20


def setup_code() -> str:
    """Return the secret in the link for making the first account.

    The server prints it, so that only whoever started the server can claim a site that others can reach.
    """
    return salted_hmac("first account", "setup", algorithm="sha256").hexdigest()[:_SETUP_CODE_LENGTH]


def first_account_notice(site_url: str) -> str | None:
    """Return the line that tells where to make the first account, or None if there is one already."""
    if User.objects.exists():
        return None
    link = f"{site_url}{reverse('setup')}?code={setup_code()}"
    return _("There is no account yet. Make the first instructor's at {link}").format(link=link)


def _may_set_up(request: HttpRequest) -> bool:
    """Return whether the request has the setup code, or comes from this computer to a site with no public URL."""
    is_local = request.META["REMOTE_ADDR"] in _LOOPBACK and urlsplit(f"//{request.get_host()}").hostname in _LOOPBACK
    if is_local and not settings.SITE_URL:
        return True
    return constant_time_compare(request.GET.get("code", ""), setup_code())


@login_not_required
def setup(request: HttpRequest) -> HttpResponse:
    """Create the site's first account, which may create courses."""
    if User.objects.exists():
        return redirect("home")
    if not _may_set_up(request):
        return render(request, "accounts/setup.html", status=403)
    form = NewAccountForm(request.POST or None)
    if user := form.create_user(can_create_courses=True):
        sign_in(request, user)
        return redirect("home")
    return render(request, "accounts/setup.html", {"form": form})


@require_POST
@login_not_required
def pick_language(request: HttpRequest) -> HttpResponse:
    """Store the chosen language in the account, and in a cookie for when the person is signed out."""
    code = request.POST.get("language")
    if code not in LANGUAGES:
        return HttpResponseBadRequest(_("Epura does not have this language."))
    if request.user.is_authenticated:
        User.objects.filter(pk=request.user.pk).update(language=code)
    return set_language(request)


def change_password(request: HttpRequest) -> HttpResponseBase:
    """Run Django's view for changing a password, under a rate limit."""
    if request.method == "POST":
        check_rate_limit(request, "password")
    return PasswordChangeView.as_view()(request)


@login_not_required
def reset_password(request: HttpRequest) -> HttpResponseBase:
    """Mail a link for a new password. The rate limit is for each address, whether it has an account or not."""
    if address := request.POST.get("email", "").strip():
        check_rate_limit(request, "reset", User.username_for(address))
    return PasswordResetView.as_view(form_class=ResetForm)(request)


@login_not_required
def reset_sent(request: HttpRequest) -> HttpResponse:
    return render(request, "registration/password_reset_done.html", {"sends_mail": settings.SENDS_MAIL})


@require_POST
@for_instructors
def reset_link(request: HttpRequest, member: Membership, student_id: int) -> HttpResponse:
    """Give the instructor a link by which a student sets a new password, where that is safe."""
    student = get_object_or_404(member.course.students(), user=student_id).user
    context = {"course": member.course, "student": student, "link": None}
    if not may_reset_password(member.user, student):
        return render(request, "accounts/reset_link.html", context, status=403)
    encoded_id = urlsafe_base64_encode(str(student.pk).encode())
    token = default_token_generator.make_token(student)
    link = request.build_absolute_uri(reverse("password_reset_confirm", args=[encoded_id, token]))
    return render(request, "accounts/reset_link.html", context | {"link": link})
