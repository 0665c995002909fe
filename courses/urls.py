"""The site's routes. Each list holds those under one prefix, and `urlpatterns` at the end joins them."""

from django.contrib.auth import views as auth
from django.urls import URLPattern, URLResolver, include, path

from courses.forms.accounts import SignInForm
from courses.views import (
    accounts,
    assignments,
    authoring,
    bank,
    courses,
    editor,
    exams,
    extensions,
    grades,
    joining,
    lms_course,
    lms_entry,
    lms_platforms,
    lms_protocol,
    paper,
    people,
    problems,
    regrades,
    rosters,
    samples,
    solutions,
    status,
    work,
)

_accounts = [
    path("sign-in/", auth.LoginView.as_view(authentication_form=SignInForm), name="login"),
    path("language/", accounts.pick_language, name="language"),
    path("sign-out/", auth.LogoutView.as_view(), name="logout"),
    path("password/", accounts.change_password, name="password_change"),
    path("password/done/", auth.PasswordChangeDoneView.as_view(), name="password_change_done"),
    path("reset/", accounts.reset_password, name="password_reset"),
    path("reset/sent/", accounts.reset_sent, name="password_reset_done"),
    path("reset/<uidb64>/<token>/", auth.PasswordResetConfirmView.as_view(), name="password_reset_confirm"),
    path("reset/done/", auth.PasswordResetCompleteView.as_view(), name="password_reset_complete"),
]

_lti = [
    path("login/", lms_protocol.login, name="lti_login"),
    path("launch/", lms_protocol.launch, name="lti_launch"),
    path("keys/", lms_protocol.key_set, name="lti_keys"),
    path("reply/", lms_protocol.reply, name="lti_reply"),
    path("register/<slug:code>/", lms_protocol.register, name="lti_register"),
    path("enter/<slug:ticket>/", lms_entry.enter, name="lti_enter"),
    path("platforms/", lms_platforms.platforms, name="lms_platforms"),
    path("platforms/new/", lms_platforms.platform, name="lms_new_platform"),
    path("platforms/<int:platform_id>/", lms_platforms.platform, name="lms_platform"),
]

_problem = [
    path("", problems.problem, name="problem"),
    path("autosave/", problems.autosave, name="autosave"),
    path("reading/", problems.reading, name="reading"),
    path("another/", problems.another, name="another"),
    path("query/", problems.query, name="query"),
    path("solution/", solutions.solution, name="solution"),
    path("regrade/", regrades.new_regrade, name="new_regrade"),
    path("students/<int:student_id>/", work.work, name="work"),
    path("students/<int:student_id>/solution/", solutions.student_solution, name="student_solution"),
]

_assignment: list[URLPattern | URLResolver] = [
    path("", assignments.assignment, name="assignment"),
    path("edit/", assignments.edit, name="edit_assignment"),
    path("publish/", assignments.publish, name="publish"),
    path("delete/", assignments.delete, name="delete_assignment"),
    path("start/", exams.start, name="start_exam"),
    path("hand-in/", exams.hand_in, name="hand_in"),
    path("extensions/", extensions.extensions, name="extensions"),
    path("plots/", grades.plots, name="plots"),
    path("sheets/", paper.sheets, name="sheets"),
    path("key/", paper.sheets, {"is_key": True}, name="key"),
    path("students/<int:student_id>/", work.student_in_set, name="student_in_set"),
    path("problems/<int:position>/", include(_problem)),
]

_revision = [
    path("", samples.preview, name="preview"),
    path("figure.svg", samples.figure, name="figure"),
    path("solution/", solutions.sample_solution, name="sample_solution"),
    path("try/<int:number>/", samples.try_problem, name="rehearse"),
    path("try/<int:number>/reading/", samples.reading, name="rehearsal_reading"),
    path("file/", bank.download, name="download"),
    path("copy/", authoring.copy, name="copy_problem"),
    path("edit/", authoring.edit, name="edit_problem"),
    path("share/", authoring.share, name="share"),
    path("remove/", authoring.remove, name="remove_problem"),
]

_people = [
    path("", people.people, name="people"),
    path("<int:user_id>/", people.person, name="person"),
    path("<int:student_id>/reset-link/", accounts.reset_link, name="reset_link"),
    path("group/", people.group, name="group"),
    path("join-link/", people.join_link, name="join_link"),
    path("invitations/", people.invitations, name="invitations"),
    path("links/", people.personal_links, name="personal_links"),
    path("roster/", rosters.roster, name="roster"),
]

_course: list[URLPattern | URLResolver] = [
    path("", courses.course, name="course"),
    path("settings/", courses.settings, name="course_settings"),
    path("copy/", courses.copy, name="copy_course"),
    path("people/", include(_people)),
    path("sets/new/", assignments.edit, name="new_assignment"),
    path("sets/<int:assignment_id>/", include(_assignment)),
    path("grades/", grades.gradebook, name="gradebook"),
    path("grades/<slug:layout>.<slug:suffix>", grades.export, name="export_grades"),
    path("status/", status.status, name="status"),
    path("lms/", lms_course.course_link, name="course_lms"),
    path("queries/", work.queries, name="queries"),
    path("regrades/<int:regrade_id>/", regrades.regrade, name="regrade"),
    path("bank/", bank.browse, name="bank"),
    path("bank/export/", bank.export, name="export"),
    path("bank/import/", authoring.import_files, name="import"),
    path("bank/new/", authoring.new, name="new_problem"),
    path("bank/<int:revision_id>/", include(_revision)),
    path("drafts/<int:draft_id>/", editor.editor, name="editor"),
    path("drafts/<int:draft_id>/discard/", editor.discard, name="discard"),
]

urlpatterns = [
    path("", courses.home, name="home"),
    path("waiting/<str:token>/", problems.waiting, name="waiting"),
    path("solution.css", solutions.style, name="solution_style"),
    path("setup/", accounts.setup, name="setup"),
    path("join/<slug:code>/", joining.join, name="join"),
    path("invitation/<slug:code>/", joining.invitation, name="invitation"),
    path("welcome/<int:member_id>/<slug:code>/", joining.welcome, name="welcome"),
    path("accounts/", include(_accounts)),
    path("lti/", include(_lti)),
    path("courses/new/", courses.new_course, name="new_course"),
    path("courses/<int:course_id>/", include(_course)),
]
