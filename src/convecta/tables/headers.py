"""Which input a header names and in what unit."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import chain
from typing import Any, NamedTuple

from attrs import field, frozen

from convecta.errors import InputError
from convecta.records.glossary import is_absolute_pressure
from convecta.records.term import Term
from convecta.tables.spelling import unit_at_end

_LONGEST_HEADER = 200
_BRACKETED = re.compile(r"([^(\[{]*?)[\s_,/]*(?:\((.*)\)|\[(.*)\]|\{(.*)\})")
_POSITION = re.compile(r"[1-9][0-9]{0,3}")
_GAUGE = re.compile(r"(?<![a-z])(gau?ge|überdruck)", re.IGNORECASE)
_GAP = re.compile(r"[\s_,/]+(?:in\s+(?=\S))?|(?<=\w)(?=°)")


class Meaning(NamedTuple):
    """The input that a column holds, and its unit as the user wrote it."""

    name: str
    unit: str | None = None


@frozen
class Vocabulary:
    """The names that a table's headers may use."""

    terms: Mapping[str, Term]
    """Outputs too, so that a measured `Nu` is never taken for the viscosity `nu`."""
    advice: str
    """What to do about headers that name no input."""
    mapped: Mapping[str, Meaning | None] = field(factory=dict)
    """The user's own headers. One mapped to None only passes through."""
    advice_without_header: str = "Put the columns' names in a row above the numbers."
    _by_key: dict[str, str] = field(init=False)

    @_by_key.default
    def _index(self) -> dict[str, str]:
        counts = Counter(map(key, self.terms))
        return {key(name): name for name in self.terms if counts[key(name)] == 1}

    def _name(self, label: str) -> str | None:
        return label if label in self.terms else self._by_key.get(key(label))

    def meaning(self, header: str) -> Meaning | None:
        """What a header says by itself. A unit in brackets is not checked, so that a wrong one is refused."""
        if len(header) > _LONGEST_HEADER:
            return None
        label, unit = split_unit(header)
        if name := self._name(label):
            return Meaning(name, unit)
        header = plain(header)
        for gap in reversed(list(_GAP.finditer(header))):
            if name := self._name(header[: gap.start()]):
                unit = unit_at_end(self.terms[name], header[gap.end() :])
                return Meaning(name, unit) if unit else None
        return None

    def unit_in(self, header: str, name: str) -> str | None:
        """The unit that one of the user's own headers seems to give to an input, wherever it stands."""
        words = re.split(r"[\s_,]+", plain(header[:_LONGEST_HEADER]))
        inside = (word for word in words if len(word) > 1 and word.casefold() not in ("in", "of"))
        return self._stated_unit(header, name) or self._first_unit(inside, name)

    def _stated_unit(self, header: str, name: str) -> str | None:
        """The unit in its brackets or at its end, where it can hardly be anything else."""
        label, unit = split_unit(header[:_LONGEST_HEADER])
        bracketed = (each[1:-1] for each in re.findall(r"\(.*\)|\[.*\]", label))
        suffixes = (label[gap.end() :] for gap in _GAP.finditer(label))
        unit = unit or self._first_unit(chain(bracketed, suffixes), name)
        if unit and is_absolute_pressure(self.terms[name]) and _GAUGE.search(label):
            return self._first_unit([f"{unit}(g)"], name) or unit
        return unit

    def _first_unit(self, texts: Iterable[str], name: str) -> str | None:
        return next(filter(None, (unit_at_end(self.terms[name], each) for each in texts if each)), None)

    def _mapped(self, header: str, meaning: Meaning) -> Meaning:
        unit = self._stated_unit(header, meaning.name)
        # D_in may be the inner diameter, and T_c the cold wall.
        if unit and not re.search(r"[(\[{]", plain(header)) and (len(unit) == 1 or unit.casefold() == "in"):
            unit = None
        return Meaning(meaning.name, meaning.unit or unit)

    def meanings(self, headers: Sequence[str]) -> dict[int, Meaning]:
        """By column, for those that hold an input."""
        found = {place: self.meaning(header) for place, header in enumerate(headers)}
        for source in filter(self.mapped.get, self.mapped):
            # Of several columns with one header, a position picks one.
            if is_position(source, headers) and (picked := headers[int(source) - 1]):
                found |= {place: None for place, header in enumerate(headers) if header == picked}
        for source, meaning in self.mapped.items():
            for place in places_of(source, headers):
                found[place] = meaning and self._mapped(headers[place], meaning)
        return {place: meaning for place, meaning in found.items() if meaning}

    @property
    def by_position(self) -> dict[int, Meaning]:
        """The inputs that the user has mapped by their columns' numbers, by place."""
        numbered = (
            (source, meaning) for source, meaning in self.mapped.items() if _POSITION.fullmatch(source)
        )
        return {int(source) - 1: meaning for source, meaning in numbered if meaning}

    def mapped_places(self, headers: Sequence[str]) -> set[int]:
        """The columns that the user has mapped, each of which must be there."""
        mapped: set[int] = set()
        for source in self.mapped:
            if not (places := places_of(source, headers)):
                raise InputError(f"The table has no column '{source}'. Its headers are: {listed(headers)}.")
            mapped.update(places)
        return mapped


def key(text: str) -> str:
    """What is left of a name when letter case and the marks between its words are set aside."""
    return re.sub(r"[\s_.-]+", "_", plain(text).casefold()).strip("_")


def split_unit(header: str) -> tuple[str, str | None]:
    header = plain(header)
    if len(header) <= _LONGEST_HEADER and (parts := _BRACKETED.fullmatch(header)):
        return parts[1], (parts[2] or parts[3] or parts[4] or "").strip() or None
    return header, None


def is_position(source: str, headers: Sequence[str]) -> bool:
    """Whether a user's name for a column is its number, from 1. Where headers are numbers, it is a header."""
    is_in_table = _POSITION.fullmatch(source) and int(source) <= len(headers)
    return bool(is_in_table) and not any(header.strip().isdecimal() for header in headers)


def places_of(source: str, headers: Sequence[str]) -> list[int]:
    """The columns that a user's name picks. `Ts` and `TS` may be two columns, so exact names come first."""
    if is_position(source, headers):
        return [int(source) - 1]
    forms: tuple[Callable[[str], str], ...] = (plain, lambda text: split_unit(text)[0])
    for fold in (plain, key):
        for form in forms:
            if places := [place for place, text in enumerate(headers) if fold(form(text)) == fold(source)]:
                return places
    return []


def parse_mappings(mappings: Iterable[str]) -> dict[str, Meaning | None]:
    """From `Ts=T_surface:degC`, `Ts=T_surface`, `T_fluid:degC`, or `length=` for a column to leave alone."""
    mapped: dict[str, Meaning | None] = {}
    for mapping in mappings:
        source, equals, target = mapping.rpartition("=")
        name, _, unit = (part.strip() for part in target.partition(":"))
        source = source.strip() if equals else name
        if not source or (unit and not name) or not (equals or unit):
            raise InputError(f"--column '{mapping}' must be HEADER=NAME:UNIT, as in 'Ts=T_surface:degC'.")
        if source in mapped:
            raise InputError(f"The column '{source}' is mapped twice.")
        mapped[source] = Meaning(name, unit or None) if name else None
    return mapped


def mappings_from(columns: Mapping[Any, str | None]) -> dict[str, Meaning | None]:
    """From Python's `{"Ts": "T_surface:degC"}`."""
    return parse_mappings(f"{header}={meaning or ''}" for header, meaning in columns.items())


def no_inputs(headers: Sequence[str], vocabulary: Vocabulary) -> InputError:
    return InputError(
        f"No column is named after an input. The headers seem to be: {listed(headers)}. {vocabulary.advice}"
    )


def listed(headers: Sequence[str]) -> str:
    more = ", ..." if len(headers) > 12 else ""
    return ", ".join(repr(header[:30]) for header in headers[:12]) + more or "none"


def plain(text: str) -> str:
    """A header with one form for each sign, and with no comment mark before it."""
    # The masculine ordinal is often typed for the degree sign, and would become an "o".
    return unicodedata.normalize("NFKC", text.replace("\N{MASCULINE ORDINAL INDICATOR}", "°")).strip(
        "#\ufeff \t\r\n"
    )
