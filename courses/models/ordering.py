"""Order memberships by surname, alike on every database."""

from collections.abc import Iterable
from operator import attrgetter
from typing import TYPE_CHECKING, Any

from django.db import models
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models.functions import Cast, Concat, StrIndex
from django.db.models.sql.compiler import SQLCompiler

from courses.names.sorting import sorted_by_surname

if TYPE_CHECKING:
    from courses.models.people import Membership


def sort_members(members: Iterable["Membership"]) -> list["Membership"]:
    """Sort memberships that are read already, in the order that `PlaceBySurname` gives a query."""
    by_key = sorted(members, key=attrgetter("pk"))
    return sorted_by_surname(by_key, lambda member: (member.name, member.surname))


class PlaceBySurname(models.Func):
    """A number that grows with a membership's place among `members`, sorted by surname.

    The names are read and sorted in Python when the query runs, at the cost of one more query. So there is no stored
    key that a change of name could leave behind. A count or a subquery drops its ordering, and pays nothing.
    The database finds each key in a list of all, which becomes slow past some thousands of people.
    For a whole class, `sort_members` is faster.
    """

    output_field = models.IntegerField()

    def __init__(self, members: "models.QuerySet[Membership]") -> None:
        comma = models.Value(",")
        super().__init__(Concat(comma, Cast("pk", models.TextField()), comma, output_field=models.TextField()))
        self.members = members

    def as_sql(self, compiler: SQLCompiler, connection: BaseDatabaseWrapper, *args: Any, **kwargs: Any) -> Any:
        people = self.members.order_by("pk").values_list("pk", "roster_name", "user__name", "surname", named=True)
        in_order = sorted_by_surname(people, lambda person: (person.roster_name or person.user__name, person.surname))
        keys = "".join(f",{person.pk}" for person in in_order) + ","
        return compiler.compile(StrIndex(models.Value(keys), self.get_source_expressions()[0]))
