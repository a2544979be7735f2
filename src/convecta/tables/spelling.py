"""Whether a piece of a header or a cell is a unit, and not a label."""

import math
import re

from convecta import units
from convecta.errors import InputError
from convecta.records.term import Term

# Units, but at the end of a name more often "right", "indicated", "theoretical", "heat pump" and the like.
_LABELS = re.compile(r"r|at|in[dsh]|t[hdsr]|rt|hp|m[idb]|[lg]d|dk|rev|turn", re.IGNORECASE)


def is_numeric(term: Term) -> bool:
    return term.kind not in ("word", "flag")


def is_unit_of(term: Term, written: str) -> bool:
    """Whether a text is a unit of this input."""
    return is_numeric(term) and units.is_unit_of(written, term)


def unit_at_end(term: Term, suffix: str) -> str | None:
    """The unit that the end of a header with no brackets gives, if it is one."""
    if not term.unit:
        return suffix if is_numeric(term) and suffix.casefold() in ("%", "percent", "pct") else None
    if suffix.casefold() == "lbs" and term.unit == "kg/s":
        return "lb/s"
    return suffix if not _LABELS.fullmatch(suffix) and is_unit_of(term, suffix) else None


def are_one_unit(term: Term, first: str, second: str) -> bool:
    """Whether two spellings give an input the same values."""
    try:
        one, other = (units.conversion_for(each, term) for each in (first, second))
    except InputError:
        return first == second
    return one.T_standard == other.T_standard and all(math.isclose(one(x), other(x)) for x in (1.0, 2.0))
