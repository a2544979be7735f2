"""The values of a question as a graph, and its evaluation on arrays of points."""

from collections.abc import Iterable, Iterator, Mapping
from operator import itemgetter
from typing import Any

import numpy as np

from convecta.errors import ConvectaError, InputError, PluginError
from convecta.records.formula import Array, Formula
from convecta.records.glossary import GLOSSARY
from convecta.records.interval import number
from convecta.records.term import Term


class Node:
    """One named value. Over a set of points it is an array, or a scalar where all points share it."""

    def __init__(self, name: str, term: Term | None, needs: Iterable["Node"] = ()) -> None:
        self.name = name
        self.term = term or GLOSSARY.get(name)
        self.needs = tuple(needs)
        self.upstream: frozenset[Node] = frozenset([self]).union(*(need.upstream for need in self.needs))
        """Itself, and every node on which its value may depend."""

    def compute(self, points: "Points") -> Any:
        """Its value at each point."""
        raise NotImplementedError

    def used(self, point: "Points") -> Iterable["Node"]:
        """The nodes from which its value came at one point."""
        return self.needs

    def failure(self, point: "Points") -> ConvectaError:
        """Why it has no value at one point, although all that it used has."""
        values = ", ".join(f"{need.name} = {need.show(point[need])}" for need in self.needs)
        return InputError(f"{self.name} cannot be computed from {values}.")

    def show(self, value: Any, digits: int = 4) -> str:
        """One value, with its unit."""
        value = value.item() if isinstance(value, np.generic | np.ndarray) else value
        if isinstance(value, bool):
            return str(value).lower()
        if self.term is not None:
            return self.term.show(value, digits)
        return number(value, digits) if isinstance(value, int | float) else str(value)

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.name}>"


class Given(Node):
    """A number from the user, or a solver's trial value."""


class Constant(Node):
    """A word, or a default."""

    def __init__(self, name: str, term: Term | None, value: Any, *, assumed: bool) -> None:
        super().__init__(name, term)
        self.value = value
        self.assumed = assumed

    def compute(self, points: "Points") -> Any:
        # NumPy scalars give infinity or NaN where Python's numbers would raise or turn complex.
        if isinstance(self.value, bool):
            return np.bool_(self.value)
        return np.float64(self.value) if isinstance(self.value, int | float) else self.value


class Derived(Node):
    """A formula applied to other nodes. `source` names it in an error."""

    def __init__(
        self, name: str, term: Term | None, formula: Formula, needs: Iterable[Node], source: str
    ) -> None:
        super().__init__(name, term, needs)
        self.formula = formula
        self.source = source

    def compute(self, points: "Points") -> Any:
        arguments = [points[need] for need in self.needs]
        try:
            value = self.formula(*arguments)
            if isinstance(value, str | tuple):
                return value
            array = np.asarray(value)
        except ConvectaError:
            raise
        except Exception as error:
            advice = ""
            if "truth value" in str(error) or "scalar" in str(error):
                advice = " It must work on arrays: use np.where for `if`, and NumPy's functions for math's."
            elif "read-only" in str(error):
                advice = " It must not change its inputs: write `Re = 2 * Re` for `Re *= 2`."
            raise PluginError(
                f"{self.source} failed with {type(error).__name__}: {error}.{advice}"
            ) from error
        if array.dtype.kind not in "fiub" or array.shape not in ((), (points.size,)):
            raise PluginError(f"{self.source} must give one real number a point, and gave {value!r:.80}.")
        return _read_only(array) if array.ndim else array[()]


class Several(Derived):
    """A formula whose value is a tuple, of which each `Column` takes one part."""


class Column(Derived):
    """One part of a node whose value is a tuple."""

    def __init__(self, name: str, term: Term | None, whole: Node, position: int) -> None:
        super().__init__(name, term, itemgetter(position), [whole], name)

    def compute(self, points: "Points") -> Any:
        return self.formula(points[self.needs[0]])


class Points:
    """The values of nodes at a set of points, each computed when first needed."""

    def __init__(self, size: int, values: Mapping[Node, Any]) -> None:
        self.size = size
        self._values = dict(values)
        self._parent: Points | None = None
        self._index: Array = None
        self._varied: frozenset[Node] = frozenset()

    def subset(self, index: Array, varied: Mapping[Node, Any] | None = None) -> "Points":
        """Some of the points (all, for None), with other values for the nodes in `varied`."""
        child = Points(self.size if index is None else len(index), varied or {})
        child._parent, child._index, child._varied = self, index, frozenset(varied or ())
        return child

    def one(self, position: int) -> "Points":
        """One of the points, whose values are scalars."""
        child = Points(1, {})
        child._parent, child._index = self, int(position)
        return child

    def __getitem__(self, node: Node) -> Any:
        value = self._known(node)
        if value is None:
            value = self._values[node] = node.compute(self)
        return value

    def _known(self, node: Node) -> Any:
        value = self._values.get(node)
        if value is None and self._parent is not None and self._varied.isdisjoint(node.upstream):
            # What no trial value affects is worked out once, in the parent, for all the trials.
            value = self._parent[node] if self._varied else self._parent._known(node)
            if value is not None:
                value = self._values[node] = take(value, self._index)
        return value


def take(value: Any, index: Array) -> Any:
    """A node's value at some of its points."""
    if index is None:
        return value
    if isinstance(value, tuple):
        parts = [take(part, index) for part in value]
        return type(value)(*parts) if hasattr(value, "_fields") else tuple(parts)
    if not isinstance(value, np.ndarray):
        return value
    return value[index] if isinstance(index, int) else _read_only(value[index])


def _read_only(array: Array) -> Array:
    """Many formulas share one array, so none may work in it."""
    array.setflags(write=False)
    return array


def scalar(value: Any) -> Any:
    """A node's value at a single point, as a Python number or word."""
    return value.item() if isinstance(value, np.generic | np.ndarray) else value


def trace(nodes: Iterable[Node], point: Points, seen: set[Node] | None = None) -> Iterator[Node]:
    """Every node behind these at one point, each after those that it used."""
    seen = set() if seen is None else seen
    for node in nodes:
        if node not in seen:
            seen.add(node)
            yield from trace(node.used(point), point, seen)
            yield node


def diagnose(node: Node, point: Points) -> ConvectaError:
    """Why a node has no finite value at one point: the failure of the first node behind it that has none."""
    overflowed = node
    for each in trace([node], point):
        value = point[each]
        value = scalar(value[0] if isinstance(value, tuple) else value)
        if isinstance(value, float) and np.isnan(value):
            return each.failure(point)
        if isinstance(value, float) and np.isinf(value) and overflowed is node and each.needs:
            overflowed = each
    return overflowed.failure(point)
