"""One plan for each geometry that a table names, and the warnings that are given once for the table."""

import copy
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress

from attrs import evolve

from convecta.errors import ConvectaError, InputError
from convecta.registry import current
from convecta.solving.question import Kind
from convecta.tables.geometry_column import GeometryColumn
from convecta.tables.grids import Axis
from convecta.tables.inputs import Rows
from convecta.tables.plan import Plan, make_plan
from convecta.tables.request import Request
from convecta.tables.rows import Block


class Plans:
    """Each plan is made when the first row of its geometry is met."""

    def __init__(self, request: Request, headers: Sequence[str], axes: Sequence[Axis] = ()) -> None:
        self.request, self._headers, self._axes = request, headers, axes
        self._plans: dict[str, Plan] = {}
        self._notices: dict[str, bool] = {}
        """Each warning, and whether it has been shown yet."""
        self.settled: set[tuple[int, Kind]] = set()
        """The unused columns that have been looked at, with each kind of question."""
        self.geometries = GeometryColumn.of(request, headers)
        if self.geometries.place is None:
            self.plan_for(request.geometry)

    def copy(self) -> "Plans":
        """An independent copy, for one partition of a Dask table."""
        other = copy.copy(self)
        other._plans, other._notices = dict(self._plans), dict(self._notices)
        other.geometries, other.settled = copy.copy(self.geometries), set(self.settled)
        return other

    @property
    def requests(self) -> list[Request]:
        """That of each plan made so far."""
        return [plan.request for plan in self._plans.values()] or [self.request]

    def plan_for(self, geometry: str) -> Plan:
        if geometry not in self._plans:
            request = evolve(self.request, geometry=geometry)
            self._plans[geometry] = make_plan(
                request, self._headers, self.note, self._axes, is_one_of_several=self.geometries.is_used
            )
        return self._plans[geometry]

    def possible(self) -> list[Plan]:
        """The plan of each geometry that a row might name, for a table whose rows are not seen yet."""
        if self.geometries.place is None:
            return [self.plan_for(self.request.geometry)]
        trial, plans = self.copy(), []
        trial.geometries.is_used = True
        names = list(dict.fromkeys(filter(None, [self.request.geometry, *current().geometry_names])))
        for name in names:
            with suppress(ConvectaError):
                plans.append(trial.plan_for(name))
        return plans or [trial.plan_for(names[0])]

    def split(self, block: Block) -> Iterator[tuple[Rows, Plan | InputError]]:
        """The rows of each geometry with its plan, and those that name none with the reason."""
        for rows, name in self.geometries.split(block, self.note):
            yield rows, name if isinstance(name, InputError) else self.plan_for(name)

    def refusal(self, error: ConvectaError) -> ConvectaError:
        """An error that all rows share, with what might mend it."""
        return next((plan.refusal(error) for plan in self._plans.values()), error)

    def note(self, *notices: str) -> None:
        """Keep something to tell the user once."""
        for notice in notices:
            self._notices.setdefault(notice, False)

    def announce(self, notify: Callable[[str], None]) -> None:
        """Give each notice that has not been given yet."""
        for notice in [notice for notice, is_given in self._notices.items() if not is_given]:
            self._notices[notice] = True
            notify(notice)
