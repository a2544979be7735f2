"""The account of a result from a plan. Nothing here is worked out until it is read."""

import math
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any

import numpy as np

from convecta.named_fluid import NamedFluid
from convecta.records.correlation import Correlation
from convecta.records.fluids import FluidModel, PropertyProvider
from convecta.records.formula import Array, as_numpy
from convecta.records.reference import Reference
from convecta.records.term import Term
from convecta.selection.choice import NONE, Choice
from convecta.selection.graph import Column, Constant, Node, Points, scalar, take
from convecta.solving.evaluation import evaluate
from convecta.solving.lacking import describe, lacking
from convecta.solving.plan import Plan
from convecta.solving.properties import State
from convecta.solving.result import Alternative
from convecta.solving.vocabulary import PROPERTY_OUTPUTS, outputs_of
from convecta.version import __version__


class Working:
    """What a plan did with one set of numbers. The class's own values are those of a clean single point."""

    shape: tuple[int, ...] = ()
    answered: Array = None
    """The positions that have an answer; None for all."""
    solved: Mapping[Node, Any] = {}
    in_range: Any = True
    warnings: tuple[str, ...] = ()
    index: Any = None
    left_out: tuple[str, ...] = ()
    """The outputs of a single point that have no value."""

    def __init__(self, plan: Plan, numbers: Mapping[str, Any], codes: tuple[Array, ...]) -> None:
        self.plan = plan
        self.numbers = numbers
        self.codes = codes
        """For each of the plan's choices, the position of the candidate chosen."""

    @property
    def geometry(self) -> str:
        return self.plan.graph.kind.geometry.name

    @property
    def quantity(self) -> str:
        return self.plan.graph.lead.name

    @property
    def terms(self) -> Mapping[str, Term]:
        return self.plan.terms

    @cached_property
    def size(self) -> int:
        return math.prod(self.shape)

    @cached_property
    def inputs(self) -> dict[Node, Any]:
        """The given nodes' values, and those that took a search."""
        return leaf_values(self.plan, self.numbers) | dict(self.solved)

    def points(self, positions: Array) -> Points:
        """Some of the points, to be worked out afresh."""
        return Points(len(positions), {node: take(value, positions) for node, value in self.inputs.items()})

    def point(self, position: int) -> Points:
        """One point, to be worked out afresh."""
        return Points(1, {node: take(value, int(position)) for node, value in self.inputs.items()})

    def evaluate(self, node: Node, blank: Any) -> Array:
        """One more node at every answered point, flat."""
        return evaluate({node: blank}, self.inputs, self.size, self.answered)[node]

    def shaped(self, flat: Array) -> Any:
        """Flat values as the user gets them: a read-only array of the inputs' shape, or a Python value."""
        if not self.shape:
            return scalar(flat)
        return np.broadcast_to(flat.reshape(self.shape) if np.ndim(flat) else flat, self.shape)

    @cached_property
    def shown(self) -> tuple[str, ...]:
        """The outputs worth a line of a short table."""
        outputs = self.plan.outputs
        radiates = "h_radiation" in outputs
        hidden = {
            *PROPERTY_OUTPUTS,
            "Gr",
            *(() if radiates else ("heat_rate_convection", "heat_rate_radiation")),
        }
        hidden -= {self.plan.graph.kind.find}
        names = [
            name for name, node in outputs.items() if name not in hidden and not isinstance(node, Constant)
        ]
        return tuple(name for name in names if name not in self.left_out)

    def _by_code(self, choice: Choice, codes: Array, read: Any, blank: Any) -> Any:
        table = [*(read(each.correlation) for each in choice.candidates), blank]
        if not self.shape:
            return table[scalar(codes)]
        kind = object if isinstance(blank, str) else float
        return self.shaped(np.asarray(np.array(table, kind)[codes], kind))

    @cached_property
    def correlation(self) -> Any:
        if not self.codes:
            return ""
        return self._by_code(self.plan.choices[0], self.codes[0], lambda each: each.id, "")

    @cached_property
    def uncertainty(self) -> Any:
        if not self.codes:
            return None
        return self._by_code(
            self.plan.choices[0], self.codes[0], lambda each: each.uncertainty.value, math.nan
        )

    @cached_property
    def _chosen(self) -> dict[Choice, Array]:
        """The codes of the outputs' choices, and of the choices that the winners rest on."""
        chosen = dict(zip(self.plan.choices, self.codes, strict=True))
        waiting = list(chosen)
        while waiting:
            choice = waiting.pop(0)
            for code in _distinct(chosen[choice]):
                for part in choice.candidates[code].parts:
                    if part not in self.plan.choices:
                        codes = self.evaluate(Column("code", None, part, 1), np.int16(NONE))
                        chosen[part] = np.where(chosen[choice] == code, codes, chosen.get(part, NONE))[()]
                        waiting.append(part)
        return chosen

    @cached_property
    def correlations(self) -> dict[str, Any]:
        ids: dict[str, Any] = {}
        for choice, codes in self._chosen.items():
            if _distinct(codes):
                owner = choice.candidates[0].correlation.geometry
                name = choice.name if choice.name not in ids else f"{owner}.{choice.name}"
                ids[name] = self._by_code(choice, codes, lambda each: each.id, "")
        return ids

    @cached_property
    def _correlations_used(self) -> list[Correlation]:
        used = (
            c.candidates[code].correlation for c, codes in self._chosen.items() for code in _distinct(codes)
        )
        return list(dict.fromkeys(used))

    @cached_property
    def _providers_used(self) -> list[tuple[PropertyProvider, FluidModel]]:
        fluid = self.plan.graph.kind.fluid
        return list(dict.fromkeys(self._providers(fluid))) if isinstance(fluid, NamedFluid) else []

    def _providers(self, fluid: NamedFluid) -> Iterator[tuple[PropertyProvider, FluidModel]]:
        for choice, codes in self._chosen.items():
            for code in _distinct(codes):
                among = np.broadcast_to(codes == code, self.size)
                for state in _states(choice.candidates[code].value):
                    T, pressure, liquid = (self.evaluate(need, math.nan) for need in state.needs)
                    yield from fluid.answering(*(take(each, among) for each in (T, pressure, liquid == 1)))

    @cached_property
    def references(self) -> tuple[Reference, ...]:
        cited = [each.reference for each in self._correlations_used]
        return tuple(dict.fromkeys([*cited, *(model.reference for _, model in self._providers_used)]))

    @cached_property
    def plugins(self) -> dict[str, str]:
        kind = self.plan.graph.kind
        records = [kind.geometry, *self._correlations_used, *(each for each, _ in self._providers_used)]
        owners = [kind.catalogue.owner(record) for record in records]  # type: ignore[arg-type]
        return {"convecta": __version__} | {plugin.name: plugin.version for plugin in owners}

    @cached_property
    def alternatives(self) -> tuple[Alternative, ...]:
        from convecta.solving.rivals import alternatives_of

        return tuple(alternatives_of(self))

    def explain(self) -> str:
        from convecta.solving.explanation import explanation_of

        return explanation_of(self)

    def lacks(self, name: str) -> str:
        """A sentence on what would give this output, with a leading space."""
        kind = self.plan.graph.kind
        if kind.find or name not in outputs_of(kind.catalogue, kind.geometry, kind.quantity):
            return ""
        wanted = lacking(kind, kind.names, lambda graph: graph.output(name))
        return f" It needs {describe(kind, kind.names, wanted)}." if wanted else " It does not apply here."


class Deferred(Mapping[str, Any]):
    """A large result's values. Fresh memory costs as much as the formulas, so minor ones wait until read."""

    def __init__(self, working: Working, ready: dict[str, Any]) -> None:
        self._working, self._ready = working, ready

    def __getitem__(self, name: str) -> Any:
        working = self._working
        if name not in self._ready and name in working.terms:
            waiting = {key: node for key, node in working.plan.outputs.items() if key not in self._ready}
            done = evaluate(
                dict.fromkeys(waiting.values(), math.nan), working.inputs, working.size, working.answered
            )
            self._ready = self._ready | {key: working.shaped(done[node]) for key, node in waiting.items()}
        return self._ready[name]

    def __contains__(self, name: object) -> bool:
        return name in self._working.terms

    def __iter__(self) -> Iterator[str]:
        return iter(self._working.terms)

    def __len__(self) -> int:
        return len(self._working.terms)


def leaf_values(plan: Plan, numbers: Mapping[str, Any]) -> dict[Node, Any]:
    """The user's numbers as formulas take them: NumPy's floats, and its booleans for flags."""
    values = {node: as_numpy(numbers[name]) for name, node in plan.given.items()}
    return {
        node: value == 1 if plan.terms[node.name].kind == "flag" else value for node, value in values.items()
    }


def _distinct(codes: Array) -> list[int]:
    return [int(code) for code in np.flatnonzero(np.bincount(np.ravel(codes) + 1)[1:])]


def _states(node: Node) -> Iterator[State]:
    """The properties that a formula takes, leaving aside those of other choices and of searches."""
    if isinstance(node, State):
        yield node
    elif hasattr(node, "formula"):
        for need in node.needs:
            yield from _states(need)
