"""Django's sessions and users, read with `courses.infra.fast_sql` because every request reads them."""

from django.contrib.auth import backends

from courses.infra.fast_sql import FastSessionStore, select_last
from courses.models import User

# Each session stores this path, so changing it would sign everyone out.
BACKEND = "courses.sessions.ModelBackend"


class SessionStore(FastSessionStore):
    """The site's store of sessions. Django finds it by this name, and signs the sessions with the name too."""


class ModelBackend(backends.ModelBackend):
    """Django's authentication backend, which here reads the signed-in user without the ORM."""

    def get_user(self, user_id: int) -> User | None:
        user = select_last(User, id=user_id)
        if user and self.user_can_authenticate(user):
            return user
        return None
