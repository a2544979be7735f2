"""Warn of an unused column that may hold an input, and name the default that the input took."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache

import pyarrow as pa
import pyarrow.compute as pc

from convecta import units
from convecta.errors import ConvectaError, InputError, known_as
from convecta.fluid import CONSTANTS
from convecta.records.term import Term
from convecta.registry import current
from convecta.solving import accepted, reported
from convecta.solving.plan import plan_for
from convecta.solving.question import Kind
from convecta.solving.vocabulary import inputs_of
from convecta.tables.cells import as_text
from convecta.tables.headers import key, split_unit
from convecta.tables.matching import mistyped
from convecta.tables.plan import Plan
from convecta.tables.rows import holds_numbers, is_text
from convecta.tables.spelling import is_numeric, is_unit_of
from convecta.values import normal_word

_LEFT_OUT = {"velocity": "0 m/s (still fluid)", "emissivity": "0 (no radiation)", "T_surroundings": "T_fluid"}
_SAMPLE = 1000
"""How many of a column's filled cells are looked at, in each block."""


def unused_notices(
    plan: Plan,
    columns: Sequence[pa.Array],
    kinds: Sequence[Kind],
    settled: set[tuple[int, Kind]] | None = None,
) -> Iterator[str]:
    """`columns` are some rows of the table, and `kinds` the questions that they asked.

    `settled` gains each column of numbers with each kind, so that later rows need not look at it again.
    """
    settled = set() if settled is None else settled
    for place in plan.unused:
        if not kinds or not settled.issuperset((place, kind) for kind in kinds):
            column = _Column(plan, place, columns[place], kinds)
            settled.update((place, kind) for kind in kinds if column.has_numbers)
            if notice := column.notice():
                yield notice


@lru_cache(maxsize=1024)
def _default_of(kind: Kind, name: str) -> str:
    """What a question takes for a number that it leaves out. Empty unless that would change its answer."""
    term = inputs_of(kind.catalogue, kind.geometry, kind.quantity).get(name)
    is_property = name in CONSTANTS and kind.fluid is not None
    if term is None or not is_numeric(term) or is_property or name in (*kind.names, kind.find):
        return ""
    try:
        fuller = plan_for(kind._replace(names=kind.names | {name}))
    except ConvectaError:  # It is one input too many.
        return ""
    shared = (node for output, node in fuller.outputs.items() if output in plan_for(kind).outputs)
    if not any(fuller.given.get(name) in node.upstream for node in shared):
        return ""
    return _taken_for(term, kind.geometry.defaults.get(name, term.default))


def _taken_for(term: Term, default: object) -> str:
    if isinstance(default, float | int) and math.isfinite(default):
        return f"takes its default, {term.show(default, 6)}"
    return f"takes its default, {said}" if (said := _LEFT_OUT.get(term.name)) else "is left out by default"


class _Column:
    """One unused column, and the inputs that it may have been meant for."""

    def __init__(self, plan: Plan, place: int, cells: pa.Array, kinds: Sequence[Kind]) -> None:
        self._request, self._header, self._kinds = plan.request, plan.headers[place], kinds
        self._given = {*plan.inputs, *plan.request.common}
        self._inputs = accepted(plan.request.geometry, plan.request.quantity)
        is_unique = self._header and plan.headers.count(self._header) == 1
        self._source = self._header if is_unique else str(place + 1)
        self._cells = _filled(cells.slice(0, _SAMPLE)) or _filled(cells).slice(0, _SAMPLE)
        self.has_numbers = holds_numbers(self._cells)
        self._is_blank = len(cells) > 0 and not len(self._cells)
        self._unit = split_unit(self._header)[1] or self._unit_in_cells()

    def notice(self) -> str | None:
        request, opening = self._request, f"The column '{self._header}' is not used"
        meaning = request.vocabulary.meaning(self._header)
        # The unit shows that k (mm) is no conductivity.
        name = meaning.name if meaning and self._fits(request.term(meaning.name)) else ""
        if name and self._is_blank:
            return None
        if name in CONSTANTS and name in self._inputs:
            return f"{opening}, since the fluid has its own {name}."
        if name == "Re" and (default := self._default("velocity")):
            return f"{opening} beside a fluid and a size. velocity {default}."
        if name in reported(request.geometry, request.quantity):
            return None
        fitting = {each: term for each, term in self._inputs.items() if self._fits(term)}
        typo = mistyped(self._header, fitting, self._given)
        if meant := self._numbers_meant(fitting, typo) or self._words_meant() or [*filter(None, [typo])]:
            return f"{opening}. {self._advice(meant)}"
        if len(name) > 1:  # Alone, t is more often a time than a temperature.
            where = f"{request.geometry} in dimensionless groups" if request.quantity else request.geometry
            return f"{opening}, since {name} is not an input of {where}."
        return None

    def _advice(self, names: list[str]) -> str:
        sentences = [f"Did you mean {' or '.join(map(repr, names))}?"]
        sentences += [f"{name} {default}." for name in names if (default := self._default(name))]
        if targets := [self._target(name) for name in names if name not in self._given]:
            options = (self._request.mapping(self._source, target) for target in targets)
            sentences.append(f"To use the column, give {' or '.join(options)}.")
        return " ".join(sentences)

    def _default(self, name: str) -> str:
        defaults = (_default_of(kind, name) for kind in self._kinds if name not in self._given)
        return next(filter(None, defaults), "")

    def _fits(self, term: Term) -> bool:
        """False if its unit is of something else: P (W) is no pressure."""
        return not self._unit or is_unit_of(term, self._unit) or not units.is_unit(self._unit)

    def _numbers_meant(self, terms: Mapping[str, Term], typo: str | None) -> list[str]:
        """The inputs that take their default and have a like name, or else the dimension of its unit."""
        if not self.has_numbers:
            return []
        label = split_unit(self._header)[0]
        alike = (name for name in terms if name == typo or _is_like(label, name))
        by_unit = (name for name, term in terms.items() if term.unit and self._has_unit_of(term, self._unit))
        return list(filter(self._default, alike)) or list(filter(self._default, by_unit))

    def _has_unit_of(self, term: Term, unit: str | None) -> bool:
        shown = unit or self._request.vocabulary.unit_in(self._header, term.name) or self._header
        return len(shown) > (shown == self._header) and is_unit_of(term, shown)

    def _unit_in_cells(self) -> str | None:
        if not is_text(self._cells) or not len(self._cells):
            return None
        try:
            return units.split(str(self._cells[0]).replace(",", ""), "")[1]
        except InputError:
            return None

    def _words_meant(self) -> list[str]:
        """The input whose choices its cells all are, as `geometry` for a column of shapes."""
        if not is_text(self._cells) or not len(self._cells):
            return []
        geometry = current().geometry(self._request.geometry)
        words = {normal_word(cell) for cell in self._cells.unique().to_pylist()}
        choices = {name: own for name, own in geometry.choices.items() if name in self._inputs}
        choices |= {} if words == {geometry.name} else {"geometry": tuple(current().geometry_names)}
        return [
            name
            for name, own in choices.items()
            if name not in self._given and words <= {*map(normal_word, own)}
        ]

    def _target(self, name: str) -> str:
        """The name, with the unit where the mapping would not take it from the header."""
        if split_unit(self._header)[1] or name not in self._inputs:
            return name
        unit = self._request.vocabulary.unit_in(self._header, name)
        unit = unit or (self._header if self._has_unit_of(self._inputs[name], None) else None)
        return f"{name}:{unit}" if unit else f"{name}:UNIT" if self._needs_unit(name) else name

    def _needs_unit(self, name: str) -> bool:
        return self._inputs[name].unit == "K" and not self._request.kelvin and not self._unit


def _is_like(label: str, name: str) -> bool:
    """Whether a header has the input's name or a usual word for it, as in "Wind speed", "V" and "P1"."""
    whole = key(label)
    words = re.findall(r"[^\W\d_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", label).casefold())
    # One letter says something only at the start: P_abs is a pressure, and delta_P is not the fluid's.
    usable = [whole, *words[:1], *(word for word in words if len(word) > 1)]
    return (
        key(name) in whole.split("_")
        or any(known_as(word, [name]) for word in usable)
        or (len(name) > 4 and key(name) in whole)
    )


def _filled(cells: pa.Array) -> pa.Array:
    cells = as_text(cells) if pa.types.is_dictionary(cells.type) else cells
    if is_text(cells):
        return cells.filter(pc.match_substring_regex(cells, r"\S"))
    return cells.drop_null()
