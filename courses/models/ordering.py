"""Orders a query of memberships by surname, alike on every database."""

from typing import TYPE_CHECKING, Any

from django.db import models
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models.functions import Cast, Concat, StrIndex
from django.db.models.sql.compiler import SQLCompiler

from courses.names.sorting import sorted_by_surname

if TYPE_CHECKING:
    from courses.models.people import Membership


class PlaceBySurname(models.Func):
    """A number that grows with a membership's place among `members`, sorted by surname.

    The names are read and sorted in Python when the query runs, at the cost of one more query. So there is no stored
    key that a change of name could leave behind. A count or a subquery drops its ordering, and pays nothing.
    The database finds each key in a list of all, which becomes slow only past some thousands of people.
    """

    output_field = models.IntegerField()

    def __init__(self, members: "models.QuerySet[Membership]") -> None:
        comma = models.Value(",")
        super().__init__(Concat(comma, Cast("pk", models.TextField()), comma, output_field=models.TextField()))
        self.members = members

    def as_sql(self, compiler: SQLCompiler, connection: BaseDatabaseWrapper, *args: Any, **kwargs: Any) -> Any:
        rows = self.members.order_by("pk").values_list("pk", "roster_name", "user__name", "surname")
        rows_in_order = sorted_by_surname(rows, lambda row: (row[1] or row[2], row[3]))
        keys = "".join(f",{row[0]}" for row in rows_in_order) + ","
        return compiler.compile(StrIndex(models.Value(keys), self.get_source_expressions()[0]))
