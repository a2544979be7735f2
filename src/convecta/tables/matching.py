"""Checks on which column holds which input."""

import difflib
import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence

from convecta.errors import InputError
from convecta.tables.headers import Meaning, key, split_unit


def by_name(
    meanings: Mapping[int, Meaning], headers: Sequence[str], mapping: Callable[[str, str], str] | None = None
) -> dict[str, int]:
    """The place of each input's column, of which there may be only one. `mapping` writes a --column."""
    places: dict[str, int] = {}
    for place, (name, _) in meanings.items():
        if name in places:
            first = places[name]
            advice = ""
            if mapping and headers[first] == headers[place]:
                advice = f", or pick one by its position, as in {mapping(str(first + 1), name)}"
            raise InputError(
                f"Two columns give {name}: '{headers[first]}' and '{headers[place]}'. "
                f"Remove or rename one{advice}."
            )
        places[name] = place
    return places


def mistyped(header: str, names: Iterable[str], given: Collection[str]) -> str | None:
    """The input that an unused header looks like."""
    label = key(split_unit(header[:200])[0])
    keys = {key(name): name for name in names}
    # The second form is for a unit after an underscore, as in diamter_mm.
    for form in (label, label.rpartition("_")[0]):
        near = difflib.get_close_matches(form, keys, n=1, cutoff=0.8)
        if near and (keys[near[0]] not in given or (form == label and not label.startswith(near[0] + "_"))):
            return keys[near[0]]
    label = re.sub(r"temp(erature)?", "t", label).replace("wall", "surface")
    joined = re.sub("^tw$", "ts", label.replace("_", ""))
    for known, name in keys.items():
        shortened = len(joined) >= 3 - known.startswith("t_") and known.replace("_", "").startswith(joined)
        lengthened = len(known) >= 4 and f"_{known}_" in f"_{label}_"
        reordered = sorted(label.split("_")) == sorted(known.split("_"))
        if name not in given and (shortened or lengthened or reordered):
            return name
    return None
