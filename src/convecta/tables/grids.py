"""The grid that sweeps such as `velocity=1..30:50` and `fluid=air,water` make."""

import math
import re
from collections.abc import Callable, Iterator

import numpy as np
import pyarrow as pa
from attrs import evolve, frozen

from convecta import units
from convecta.errors import InputError
from convecta.records.term import Term
from convecta.tables import limits
from convecta.tables.rows import BLOCK_ROWS, Block, Table, rounded
from convecta.tables.spelling import are_one_unit, is_numeric

_RANGE = re.compile(r"([^:]+?)\.\.([^:]+):\s*([0-9]{1,99})\s*(:\s*log)?")
# As 1,234 or 10,000 or 0,05: far more often one number than a list.
_ONE_NUMBER = re.compile(r"[+-]?([1-9],[0-9]{3}(?![0-9.])[^,]*|0,[0-9]+(?![0-9.])[^,]*|[0-9,]*,0[0-9].*)")
_WITH_THOUSANDS = re.compile(r"([+-]?[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]*)?)(?![0-9.])([^,]*)")
_WITH_DECIMAL_COMMA = re.compile(r"([+-]?(?:[0-9]+|[1-9][0-9]{0,2}(?:\.[0-9]{3})+),[0-9]+)(?![0-9./])([^,]*)")


@frozen
class Axis:
    """The values that one input is swept through."""

    term: Term
    values: pa.Array
    unit: str | None = None
    """As the user wrote it; None for bare numbers and for words."""

    @property
    def header(self) -> str:
        unit = self.unit or self.term.unit_label
        return f"{self.term.name} ({unit})" if unit else self.term.name


def parse_axis(term: Term, text: str, notify: Callable[[str], None]) -> Axis:
    """`notify` is told of a list that may have been meant as one number."""
    if not is_numeric(term):
        return Axis(term, pa.array(_items(term, text)))
    if ".." in text:
        return _range(term, text)
    if _ONE_NUMBER.fullmatch(text):
        raise InputError(
            f"{term.name}={text} could be one number or a list. Write one number with a decimal point and no "
            "commas, or give a list's numbers their points, as in 1.0,234.0."
        )
    items = _items(term, text)
    if not all(map(_is_number, items)):
        return Axis(term, pa.array(items))  # Named values, such as materials.
    numbers, unit = _in_one_unit(term, items)
    if others := _as_one_number(term, text):
        notify(
            f"{term.name}={text} is read as a list of {len(items)} values. If it is one number, write "
            f"{' or '.join(f'{term.name}={each}' for each in others)}."
        )
    return Axis(term, pa.array(numbers), unit)


def _as_one_number(term: Term, text: str) -> list[str]:
    """What it would be if its commas parted thousands, and if its comma were the decimal mark."""
    readings = []
    if parts := _WITH_THOUSANDS.fullmatch(text):
        readings.append(parts[1].replace(",", "") + parts[2])
    if (parts := _WITH_DECIMAL_COMMA.fullmatch(text)) and term.kind != "count":
        readings.append(parts[1].replace(".", "").replace(",", ".") + parts[2])
    return readings


def _is_number(item: str) -> bool:
    return bool(re.match(r"\s*[+-]?\.?[0-9]", units.plain_number(item)))


def swept(table: Table | None, axes: list[Axis]) -> Table:
    """Every row of a table, or none, at every point of the grid. The last axis varies fastest."""
    points = math.prod(len(axis.values) for axis in axes)
    limits.enforce(points, limits.SWEEP_POINTS, "The sweep", "points")
    headers = [axis.header for axis in axes]
    if table is None:
        return Table(headers, _blocks(None, axes, points), points)
    if not axes:
        return table
    blocks = (part for block in table.blocks for part in _blocks(block, axes, points))
    rows = table.rows and table.rows * points
    return evolve(table, headers=table.headers + headers, blocks=blocks, rows=rows)


def _blocks(block: Block | None, axes: list[Axis], points: int) -> Iterator[Block]:
    total = points if block is None else points * len(block)
    for start in range(0, max(total, 1), BLOCK_ROWS):
        rows, point = np.divmod(np.arange(start, min(start + BLOCK_ROWS, total)), points)
        places = np.unravel_index(point, [len(axis.values) for axis in axes])
        grid = [axis.values.take(place) for axis, place in zip(axes, places, strict=True)]
        yield Block(grid) if block is None else block.take(rows).beside(grid)


def _items(term: Term, text: str) -> list[str]:
    items = [item.strip() for item in text.split(",")]
    if "" in items:
        raise InputError(f"The list {term.name}={text} has an empty item.")
    return items


def _range(term: Term, text: str) -> Axis:
    parts = _RANGE.fullmatch(text.strip())
    if parts is None or "," in text or "..." in text or not all(map(_is_number, parts.group(1, 2))):
        raise InputError(
            f"{term.name}={text} is not a range. Write FIRST..LAST:POINTS, as in 1..30:50, 10..80degC:8 "
            "or 1e3..1e6:40:log."
        )
    (first, last), unit = _in_one_unit(term, [parts[1], parts[2]])
    points = int(parts[3])
    limits.enforce(points, limits.SWEEP_POINTS, "The sweep", "points")
    if points < 2:
        raise InputError(f"The range {term.name}={text} needs at least two points.")
    if parts[4] and min(first, last) <= 0:
        raise InputError(f"The logarithmic range {term.name}={text} needs both its ends above zero.")
    spaced = np.geomspace if parts[4] else np.linspace
    return Axis(term, pa.array(rounded(spaced(first, last, points), 14)), unit)


def _in_one_unit(term: Term, items: list[str]) -> tuple[list[float], str | None]:
    """The numbers, and their unit. That of the last item serves those that have none."""
    last_unit = units.split(items[-1], term.name)[1]
    in_inches = term.unit == "m" and are_one_unit(term, last_unit or "m", "in")
    pairs = [units.split(item, term.name, in_inches=in_inches) for item in items]
    if not last_unit and any(unit for _, unit in pairs):
        raise InputError(f"In the sweep of {term.name}, give every value a unit, or the last one alone.")
    if not all(math.isfinite(number) for number, _ in pairs):
        raise InputError(f"The sweep of {term.name} has a value that is not finite.")
    conversions = {_conversion(term, unit) for _, unit in pairs if unit}
    if len({each[:2] for each in conversions}) <= 1 and len({each.T_standard for each in conversions}) <= 1:
        return [number for number, _ in pairs], last_unit or None
    if any(each.assumption for each in conversions):
        raise InputError(f"In the sweep of {term.name}, give gauge pressures or standard volumes one unit.")
    in_si = [_conversion(term, unit or last_unit)(number) for number, unit in pairs]
    return rounded(np.array(in_si), 14).tolist(), term.unit_label


def _conversion(term: Term, unit: str) -> units.Conversion:
    try:
        return units.conversion_for(unit, term)
    except units.AmbiguousUnitError as error:
        raise InputError(f"In the sweep of {term.name}, {error}") from None
    except InputError:
        raise InputError(f"In the sweep of {term.name}, '{unit}' is not a unit of {term.name}.") from None
