"""A plan written out as one straight function, for a single point at which nothing is amiss.

It calls the same formulas and makes the same checks as the array engine, to which it leaves every point
that is out of range, doubtful or impossible. So it has nothing to explain, and no message to build.
"""

import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import lru_cache
from typing import Any

import numpy as np

from convecta.records.correlation import STANDINGS
from convecta.selection.choice import Candidate, Choice, Chosen, Following
from convecta.selection.graph import Column, Derived, Given, Node, Points, Several
from convecta.solving.plan import Plan
from convecta.solving.properties import State
from convecta.solving.question import doubtful_below
from convecta.solving.result import Result
from convecta.solving.roots import Root
from convecta.solving.working import Working

Shortcut = Callable[[Mapping[str, Any]], Result | None]
"""From the numbers by name. None means that the array engine must answer."""

_MOST_CANDIDATES = 24
"""Each is nested in the last one's `else`, and Python limits the depth."""


@lru_cache(maxsize=512)
def shortcut_for(plan: Plan) -> Shortcut | None:
    """None for a plan with `find`, or one that always has something to say."""
    if plan.found or plan.ignored:
        return None
    try:
        return _Writer(plan).function()
    except Exception:  # The array engine meets the same fault, and names it.
        return None


def _contenders(choice: Choice) -> tuple[Candidate, ...]:
    """The leading candidates, which cover the ordinary cases."""
    best = min((each.correlation.standing for each in choice.candidates), key=STANDINGS.index)
    last = max(place for place, each in enumerate(choice.candidates) if each.correlation.standing == best)
    return choice.candidates[: min(last + 1, _MOST_CANDIDATES)]


class _Writer:
    """Only names made here go into the source. All else is passed to it as an object."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self._lines: list[str] = []
        self._depth = 2
        self._scope: dict[Node, str] = {}
        self._objects: dict[str, Any] = {
            "float64": np.float64,
            "SCALARS": frozenset({np.float64, np.bool_}),
            "isfinite": math.isfinite,
            "inf": math.inf,
            "NUMBERS": frozenset({int, np.float64, np.int64}),
            "Result": Result,
            "Working": Working,
        }
        self._count = 0

    def function(self) -> Shortcut:
        plan = self._plan
        values = {name: self._object(word) for name, word in plan.words.items()}
        values |= {name: self._input(name, node) for name, node in plan.given.items()}
        for _, node in plan.tests:
            self._write(f"if {self._value(node)}: return None")
        outputs = {name: self._value(node) for name, node in plan.outputs.items()}
        for name, codes in plan.passed_over.items():
            self._write(
                f"if {self._value(plan.choices[0])}_code in {codes} and {values[name]} != 1: return None"
            )
        self._write(f"if not isfinite({' + '.join(outputs.values())}): return None")
        values |= {
            name: f"{'bool' if plan.terms[name].kind == 'flag' else 'float'}({variable})"
            for name, variable in outputs.items()
        }
        self._write(
            f"values = {{{', '.join(f'{self._object(name)}: {values[name]}' for name in plan.terms)}}}"
        )
        codes_chosen = "".join(f"{self._value(choice)}_code, " for choice in plan.choices)
        self._write(f"return Result(values, Working({self._object(plan)}, values, ({codes_chosen})))")
        source = ["def shortcut(given):", " try:", *self._lines, " except Exception:", "  return None"]
        exec(
            compile("\n".join(source), f"<shortcut for {plan.graph.kind.geometry.name}>", "exec"),
            self._objects,
        )
        return np.errstate(all="ignore")(self._objects["shortcut"])  # type: ignore[no-any-return]

    def _write(self, line: str) -> None:
        self._lines.append(" " * self._depth + line)

    def _name(self) -> str:
        self._count += 1
        return f"v{self._count}"

    def _object(self, value: Any) -> str:
        self._objects[name := self._name()] = value
        return name

    @contextmanager
    def _block(self, opening: str) -> Iterator[None]:
        outer = dict(self._scope)
        self._write(opening)
        self._depth += 1
        yield
        self._depth -= 1
        self._scope = outer

    def _input(self, name: str, node: Node) -> str:
        term, plain = self._plan.terms[name], self._name()
        self._scope[node] = variable = self._name()
        self._write(f"{plain} = given[{self._object(name)}]")
        if term.kind == "flag":
            self._write(f"if {plain} is not True and {plain} is not False:")
            self._write(f" if type({plain}) is not float or {plain} not in (0, 1): return None")
            self._write(f" {plain} = bool({plain})")
            self._write(f"{variable} = {self._object((np.False_, np.True_))}[{plain}]")
            return plain
        self._write(f"if type({plain}) is not float:")
        self._write(f" if type({plain}) not in NUMBERS: return None")
        self._write(f" {plain} = float({plain})")
        lowest = max(doubtful_below(term), term.bounds.lowest, -1e308)
        whole = f" or {plain} % 1" if term.kind == "count" else ""
        self._write(
            f"if not {lowest!r} <= {plain} <= {min(term.bounds.highest, 1e308)!r}{whole}: return None"
        )
        self._write(f"{variable} = float64({plain})")
        return plain

    def _value(self, node: Node) -> str:
        """The variable that holds a node's value, after writing whatever that takes."""
        if node not in self._scope:
            self._scope[node] = self._compute(node)
        return self._scope[node]

    def _compute(self, node: Node) -> str:
        if not any(isinstance(each, Given | Choice) for each in node.upstream):
            with np.errstate(all="ignore"):
                return self._object(Points(1, {})[node])
        if isinstance(node, Chosen):
            return self._value(node.choice)
        variable = self._name()
        if isinstance(node, Choice):
            self._choose(variable, _contenders(node), 0)
            self._write(f"if not (isinstance({variable}, float) and 0 <= {variable} < inf): return None")
        elif isinstance(node, Following):
            self._follow(variable, node)
        elif isinstance(node, Root):
            self._root(variable, node)
        elif isinstance(node, Derived):
            arguments = ", ".join([self._value(need) for need in node.needs])
            self._write(f"{variable} = {self._object(node.formula)}({arguments})")
            if isinstance(node, State):
                self._write(f"if not isfinite({variable}[0]): return None")
            elif not isinstance(node, Column | Several):
                self._write(
                    f"if type({variable}) not in SCALARS: {variable} = {self._object(_single)}({variable})"
                )
        else:
            raise TypeError(node)
        return variable

    def _choose(self, variable: str, candidates: tuple[Candidate, ...], code: int) -> None:
        if code == len(candidates):
            self._write("return None")
            return
        candidate = candidates[code]
        misses = [
            f"{self._value(node)} not in {self._object(item.allowed)}" for item, node in candidate.conditions
        ]
        for limit, node in candidate.limits:
            value, interval = self._value(node), limit.interval
            misses += [f"{value} < {interval.lowest!r}"] if interval.lowest > -math.inf else []
            misses += [f"{value} > {interval.highest!r}"] if interval.highest < math.inf else []
        with self._block(f"if {' or '.join(misses) or 'False'}:"):
            self._choose(variable, candidates, code + 1)
        with self._block("else:"):
            self._write(f"{variable}, {variable}_code = {self._value(candidate.value)}, {code}")

    def _root(self, variable: str, root: Root) -> None:
        earlier = (node for node in self._plan.solved if node is not root and node in root.upstream)
        known = [
            f"{self._object(node)}: {self._value(node)}" for node in (*self._plan.given.values(), *earlier)
        ]
        with self._block(f"def {variable}_imbalance(trial):"):
            self._scope[root.trial] = self._name()
            self._write(f"{self._scope[root.trial]} = float64(trial)")
            self._write(f"return {self._value(root.imbalance)}")
        self._write(f"{variable} = {self._object(root.single)}({variable}_imbalance, {{{', '.join(known)}}})")
        self._write(f"if {variable} is None: return None")

    def _follow(self, variable: str, node: Following) -> None:
        chosen = self._value(node.choice)
        branches = node.branches[: len(_contenders(node.choice))]
        if len(set(branches)) == 1:
            self._write(f"{variable} = {self._value(branches[0])}")
            return
        for branch in dict.fromkeys(branches):
            codes = tuple(code for code, each in enumerate(branches) if each is branch)
            with self._block(f"if {chosen}_code in {codes}:"):
                self._write(f"{variable} = {self._value(branch)}")


def _single(value: Any) -> Any:
    """A formula's value as the array engine would pass it on."""
    if isinstance(value, str):
        return value
    array = np.asarray(value)
    if array.ndim or array.dtype.kind not in "fiub":
        raise TypeError(value)
    return array[()]
