"""The first account, and links for setting a new password."""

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


def setup_code() -> str:
    """The server prints this, so that only whoever started it can claim a site that others can reach."""
    return salted_hmac("first account", "setup", algorithm="sha256").hexdigest()[:20]


def first_account_notice(site_url: str) -> str | None:
    if User.objects.exists():
        return None
    link = f"{site_url}{reverse('setup')}?code={setup_code()}"
    return _("There is no account yet. Make the first instructor's at {link}").format(link=link)


@login_not_required
def setup(request: HttpRequest) -> HttpResponse:
    if User.objects.exists():
        return redirect("home")
    is_local = request.META["REMOTE_ADDR"] in _LOOPBACK and urlsplit(f"//{request.get_host()}").hostname in _LOOPBACK
    if not (is_local and not settings.SITE_URL) and not constant_time_compare(
        request.GET.get("code", ""), setup_code()
    ):
        return render(request, "accounts/setup.html", status=403)
    form = NewAccountForm(request.POST or None)
    if user := form.create_user(can_create_courses=True):
        sign_in(request, user)
        return redirect("home")
    return render(request, "accounts/setup.html", {"form": form})


@require_POST
@login_not_required
def pick_language(request: HttpRequest) -> HttpResponse:
    """It is kept in the account, and in a cookie for when they are signed out."""
    if (code := request.POST.get("language")) not in LANGUAGES:
        return HttpResponseBadRequest(_("Epura does not have this language."))
    if request.user.is_authenticated:
        User.objects.filter(pk=request.user.pk).update(language=code)
    return set_language(request)


def change_password(request: HttpRequest) -> HttpResponseBase:
    if request.method == "POST":
        check_rate_limit(request, "password")
    return PasswordChangeView.as_view()(request)


@login_not_required
def reset_password(request: HttpRequest) -> HttpResponseBase:
    """The limit is for each address, whether it has an account or not."""
    if address := request.POST.get("email", "").strip():
        check_rate_limit(request, "reset", User.normalize_username(address).lower())
    return PasswordResetView.as_view(form_class=ResetForm)(request)


@login_not_required
def reset_sent(request: HttpRequest) -> HttpResponse:
    return render(request, "registration/password_reset_done.html", {"sends_mail": settings.SENDS_MAIL})


@require_POST
@for_instructors
def reset_link(request: HttpRequest, member: Membership, student_id: int) -> HttpResponse:
    student = get_object_or_404(member.course.students(), user=student_id).user
    link = None
    if may_reset_password(member.user, student):
        parts = [urlsafe_base64_encode(str(student.pk).encode()), default_token_generator.make_token(student)]
        link = request.build_absolute_uri(reverse("password_reset_confirm", args=parts))
    context = {"course": member.course, "student": student, "link": link}
    return render(request, "accounts/reset_link.html", context, status=200 if link else 403)
