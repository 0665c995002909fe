"""Django's sessions and users, read with `courses.infra.fast_sql` because every request reads them."""

from django.contrib.auth import backends
from django.contrib.sessions.backends import db
from django.contrib.sessions.models import Session
from django.utils import timezone

from courses.infra.fast_sql import select_last
from courses.models import User

BACKEND = "courses.sessions.ModelBackend"


class SessionStore(db.SessionStore):
    def _get_session_from_db(self) -> Session | None:
        session = (
            select_last(Session, session_key=self.session_key)
            if self.session_key and self.session_key.isalnum()
            else None
        )
        if session and session.expire_date > timezone.now():
            return session
        self._session_key = None
        return None


class ModelBackend(backends.ModelBackend):
    def get_user(self, user_id: int) -> User | None:
        user = select_last(User, id=user_id)
        return user if user and self.user_can_authenticate(user) else None
