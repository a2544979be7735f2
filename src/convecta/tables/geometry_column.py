"""A column `geometry`, which sets the geometry by row."""

from collections.abc import Callable, Sequence

import numpy as np
from attrs import define

from convecta.errors import InputError, suggestion
from convecta.registry import current
from convecta.tables.headers import listed
from convecta.tables.inputs import Rows, Words
from convecta.tables.matching import by_name
from convecta.tables.request import GEOMETRY, Request
from convecta.tables.rows import Block


@define
class GeometryColumn:
    place: int | None
    """None where the table has no such column."""
    header: str
    usual: str
    """The geometry of a row that names none. It may be empty."""
    is_used: bool
    """False until a cell names a geometry, since a lab's own labels may stand under that header too."""
    _has_warned: bool = False

    @classmethod
    def of(cls, request: Request, headers: Sequence[str]) -> "GeometryColumn":
        vocabulary = request.vocabulary
        own = {
            place: each for place, each in vocabulary.meanings(headers).items() if each.name == GEOMETRY.name
        }
        if not own:
            if not request.geometry:
                raise InputError(
                    f"Name a geometry. The table has no column 'geometry', only {listed(headers)}."
                )
            return cls(None, "", request.geometry, False)
        place = by_name(own, headers, request.mapping)[GEOMETRY.name]
        is_used = not request.geometry or place in vocabulary.mapped_places(headers)
        return cls(place, headers[place], request.geometry, is_used)

    def split(self, block: Block, notify: Callable[[str], None]) -> list[tuple[Rows, str | InputError]]:
        """The rows of each geometry, and those that name none with the reason."""
        if self.place is None:
            return [(np.arange(len(block)), self.usual)]
        codes, words = Words.of(block.cells(self.place))
        known = set(current().geometry_names)
        self.is_used = self.is_used or any(current().usual_name(word) in known for word in words)
        if not self.is_used:
            if not self._has_warned and (label := next(filter(None, words), None)):
                self._has_warned = True
                notify(
                    f"The column '{self.header}' is not used, since '{label[:60]}' is no geometry."
                    f"{suggestion(label, known)} The rows are taken as {self.usual}."
                )
            return [(np.arange(len(block)), self.usual)]
        order = np.argsort(codes, kind="stable")
        found: dict[str | InputError, list[Rows]] = {}
        for rows in np.split(order, np.flatnonzero(np.diff(codes[order])) + 1) if len(order) else ():
            found.setdefault(_geometry(words[codes[rows[0]]] or self.usual), []).append(rows)
        return [(np.sort(np.concatenate(parts)), name) for name, parts in found.items()]


def _geometry(word: str) -> str | InputError:
    try:
        return current().geometry(word).name if word else InputError("This row names no geometry.")
    except InputError as error:
        return error
