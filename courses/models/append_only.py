"""The base class for rows that are written once. A correction is a new row, so the history stays whole."""

from collections.abc import Collection, Iterable
from typing import Any, NoReturn, TypeVar

from django.db import models

from courses.infra.fast_sql import refuse_change

Instance = TypeVar("Instance", bound=models.Model)


class AppendOnlyQuerySet(models.QuerySet[Instance]):
    """A query set that raises `TypeError` for any write that would change or delete a stored row."""

    def update(self, **kwargs: Any) -> NoReturn:
        refuse_change(self.model)

    def delete(self) -> NoReturn:
        refuse_change(self.model)

    def bulk_create(
        self,
        objs: Iterable[Instance],
        batch_size: int | None = None,
        ignore_conflicts: bool = False,
        update_conflicts: bool = False,
        update_fields: Collection[str] | None = None,
        unique_fields: Collection[str] | None = None,
    ) -> list[Instance]:
        if update_conflicts:
            refuse_change(self.model)
        return super().bulk_create(objs, batch_size, ignore_conflicts)

    def _update(self, values: object) -> int:
        """Refuse to overwrite a stored row. Django tries this before it inserts any object that has a primary key."""
        if self.exists():
            refuse_change(self.model)
        return 0


class AppendOnly(models.Model):
    """A model whose rows are only ever added.

    Give its foreign keys PROTECT, because a cascading delete does not go through this class.
    """

    # `courses.infra.fast_sql` reads this.
    is_append_only = True

    created_at = models.DateTimeField(auto_now_add=True)

    objects = AppendOnlyQuerySet.as_manager()

    class Meta:
        abstract = True
        # Django itself writes through the base manager, as in `submission.grades.add(grade)`.
        base_manager_name = "objects"

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            refuse_change(type(self))
        super().save(*args, **kwargs)

    def delete(self, *args: Any, **kwargs: Any) -> NoReturn:
        refuse_change(type(self))
