"""The decimal mark of a table, which only its own numbers or the user can settle."""

import re
from typing import Literal

import pyarrow as pa
import pyarrow.compute as pc
from attrs import define, field

from convecta.errors import InputError

Mark = Literal["point", "comma"]

EXPONENT = r"(?:[eE][+-]?[0-9]+)?"
SIMPLE_NUMBER = rf"^[+-]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+){EXPONENT}$"
_CHARACTERS: dict[Mark, str] = {"point": ".", "comma": ","}


def _two_ways(mark: Mark) -> str:
    """Digits in which this mark may be the decimal one or may part the thousands."""
    return rf"^[+-]?[1-9][0-9]{{0,2}}[{_CHARACTERS[mark]}][0-9]{{3}}$"


@define
class DecimalMark:
    """What a table's numbers show of its decimal mark. Only they, or the user, can settle `1,234`."""

    stated: Mark | None = None
    point_is_usual: bool = True
    """False between semicolons, which are written where the comma is the decimal mark."""
    can_state: bool = True
    """Whether --decimal applies to this table."""
    shown: set[Mark] = field(factory=set)
    doubtful: dict[Mark, str] = field(factory=dict)

    @property
    def is_comma(self) -> bool:
        return self.stated == "comma" or (self.stated is None and self.shown == {"comma"})

    def settle(self) -> None:
        """Refuse the table if a number so far could be read two ways. Each was read as a decimal."""
        for mark, where in self.doubtful.items():
            if self.shown != {mark} and (self.shown or mark == "comma" or not self.point_is_usual):
                option = ", or give --decimal point or --decimal comma" if self.can_state else ""
                raise InputError(
                    f"{where} could be read two ways: its {mark} may be the decimal mark or part the "
                    f"thousands. Write it with no {mark} or with a fourth decimal{option}."
                )

    def read(self, cells: pa.Array, header: str) -> pa.Array:
        """Note what numbers with at most one mark show, and take out a mark known to part thousands."""
        for mark, character in _CHARACTERS.items():
            if self.stated == mark or (mark in self.shown and mark in self.doubtful):
                continue
            marked = pc.match_substring(cells, character)
            if not pc.any(marked).as_py():
                continue
            two_ways = pc.match_substring_regex(cells, _two_ways(mark))
            if self.stated:
                cells = pc.if_else(two_ways, pc.replace_substring(cells, character, ""), cells)
                continue
            if pc.any(pc.and_not(marked, two_ways)).as_py():
                self.shown.add(mark)
            if pc.any(two_ways).as_py():
                self.doubtful.setdefault(mark, f"'{cells.filter(two_ways)[0]}' in the column '{header}'")
        return cells

    def ungrouped(self, digits: str) -> str | None:
        """Digits with the marks between thousands taken out, or None if they make no number."""
        if re.fullmatch(SIMPLE_NUMBER, digits):
            return digits
        parts = re.fullmatch(r"([1-9][0-9]{0,2}([ ',.])[0-9]{3}(?:\2[0-9]{3})*)(?:([.,])([0-9]*))?", digits)
        if parts is None or parts[2] == parts[3]:
            return None
        return parts[1].replace(parts[2], "") + (f"{parts[3]}{parts[4]}" if parts[3] else "")
