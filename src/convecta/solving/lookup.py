"""A fluid's properties on their own, outside any geometry."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np
from attrs import evolve

from convecta.errors import ConvectaError, ConvectaWarning, InputError, InputWarning, OutOfRangeWarning
from convecta.fluid import PROPERTIES, Fluid, FluidTable
from convecta.labels import labels_of, shared_index
from convecta.named_fluid import NamedFluid, read_fluid
from convecta.records.formula import Array, as_numpy, parameters_of
from convecta.records.glossary import GLOSSARY
from convecta.records.rules import Check
from convecta.records.term import Term
from convecta.registry import current
from convecta.selection.graph import scalar, take
from convecta.solving.phase import FROZEN, TWO_PHASE, is_vapour
from convecta.solving.properties import agreement_checks, doubt_check, relations
from convecta.solving.question import MAYBE_CELSIUS, flatten
from convecta.solving.remarks import filled, for_points, maybe_celsius, warn
from convecta.solving.result import Result, result_of
from convecta.values import read_number, refuse_impossible
from convecta.version import __version__

_TERMS = {
    **GLOSSARY,
    "phase": Term("phase", "liquid or gas", kind="word"),
    "provider": Term("provider", "where the properties come from", kind="word"),
}


class _Lookup:
    """The values of one call, and what there is to say about them."""

    def __init__(self, values: dict[str, Array], shape: tuple[int, ...], notes: Iterable[str]) -> None:
        self.values, self.shape = values, shape
        self.said: list[tuple[type[ConvectaWarning] | None, str]] = [(None, note) for note in notes]

    def warn(self, category: type[ConvectaWarning], mask: Array, sentence: str) -> None:
        self.said.append((category, for_points(sentence, mask, self.shape)))

    def refuse(self, mask: Array, error: ConvectaError) -> None:
        """Raise, unless the points are some of an array's that merely have no state."""
        if not self.shape or isinstance(error, InputError):
            raise type(error)(" ".join([str(error), *(sentence for _, sentence in self.said)]))
        self.warn(OutOfRangeWarning, mask, f"The properties are NaN. {error}")

    def check(self, checks: Iterable[Check], numbers: Mapping[str, Array]) -> Array:
        """Apply each check whose inputs are there. Return a mask of the points refused."""
        refused = np.False_
        for check, mask in failed_checks(checks, numbers):
            if not (mask := mask & ~refused).any():
                continue
            sentence = sentence_at(check, numbers, int(np.argmax(mask)))
            if issubclass(check.raises, ConvectaWarning):
                self.warn(check.raises, mask, sentence)
            else:
                self.refuse(mask, check.raises(sentence))
                refused = refused | mask
        return refused

    def read_table(self, table: FluidTable) -> None:
        T = self.values["T"]
        state = table.state(T)
        if (beyond := np.isnan(state[0]) & ~np.isnan(T)).any():
            self.refuse(beyond, table.refusal(_first(T, beyond)))
        self.values |= dict(zip(table.gives, state, strict=True))

    def ask_providers(self, fluid: NamedFluid) -> list[Any]:
        """Return the providers that answered, each with its model."""
        T, pressure = self.values["T"], self.values["pressure"]
        boundaries = fluid.boundaries(pressure, T)
        liquid = fluid.is_liquid(T, boundaries)
        numbers = boundaries._asdict() | {"T_bulk": T, "T_state": T, "pressure": pressure, "liquid": liquid}
        frozen = evolve(FROZEN, details=lambda *_: f"({fluid.coverage()}.)")
        refused = self.check([frozen, TWO_PHASE, *([is_vapour] if fluid.usually_liquid else [])], numbers)
        where = (np.where(refused, np.nan, T)[()] if refused.any() else T, pressure, liquid)
        state = fluid.state(*where)
        if (uncovered := np.isnan(state[0]) & ~np.isnan(where[0] + pressure)).any():
            self.refuse(uncovered, fluid.refusal(*(_first(each, uncovered) for each in where)))
        answered = np.where(np.isnan(state[0]), np.nan, T)[()]
        numbers |= {"rho": state[0], "T_bulk": answered, "T_state": answered}
        self.check([doubt_check(fluid, fluid.gives)], numbers)
        self.values |= dict(zip(fluid.gives, state, strict=True))
        self.values["phase"] = np.where(np.isnan(state[0]), "", np.where(liquid, "liquid", "gas"))
        return list(fluid.answering(*where))

    def derive(self) -> None:
        """Add the properties that follow from those known, and check those that were stated."""
        checks = agreement_checks(self.values)
        for rule in relations(self.values):
            self.values[rule.gives] = rule.formula(*(self.values[n] for n in parameters_of(rule.formula)))
        self.check(checks, self.values)

    def shaped(self) -> dict[str, Any]:
        if not self.shape:
            return {name: scalar(value) for name, value in self.values.items()}
        return {
            name: np.broadcast_to(value.reshape(self.shape) if np.ndim(value) else value, self.shape)
            for name, value in self.values.items()
        }


def properties_of(fluid: Any, T: Any, pressure: Any) -> Result:
    """The state at each temperature and pressure. A state that no provider covers is NaN in an array."""
    source = read_fluid(current(), fluid)
    if T is None and not isinstance(source, Fluid):
        raise InputError("Properties need a temperature, T.")
    given = {name: value for name, value in {"T": T, "pressure": pressure}.items() if value is not None}
    notes: list[str] = []
    read = {name: read_number(value, GLOSSARY[name], notes=notes) for name, value in given.items()}
    index = shared_index(labels_of(given | {"fluid": source}))
    stated = source.values if isinstance(source, Fluid) else {}
    numbers, shape = flatten(
        {"pressure": 101325.0, **{n: v for n, (v, _) in read.items()}, **stated}, GLOSSARY
    )
    lookup = _Lookup({name: as_numpy(value) for name, value in numbers.items()}, shape, notes)
    for name, value in lookup.values.items():
        refuse_impossible(value, GLOSSARY[name])
    if "T" in read and read["T"][1] and (cold := lookup.values["T"] < MAYBE_CELSIUS).any():
        lookup.warn(InputWarning, cold, maybe_celsius("T", _first(lookup.values["T"], cold)))
    with np.errstate(all="ignore"):
        answering = lookup.ask_providers(source) if isinstance(source, NamedFluid) else []
        if isinstance(source, FluidTable):
            lookup.read_table(source)
        lookup.derive()
    shaped = lookup.shaped()
    shaped["provider"] = ", ".join(provider.name for provider, _ in answering) or "the user's own"
    shown = [name for name in ("T", "pressure", "phase", *PROPERTIES, "provider") if name in shaped]
    owners = [current().owner(provider) for provider, _ in answering]
    warn(lookup.said)
    return result_of(
        shaped,
        geometry=source.name or "fluid",
        quantity=next(name for name in (*PROPERTIES, *shaped) if name in shaped),
        terms={name: _TERMS[name] for name in shaped},
        shown=shown,
        explanation=f"The properties of {source.name or 'the fluid'} are from: {shaped['provider']}.",
        warnings=[sentence for _, sentence in lookup.said],
        references=[model.reference for _, model in answering],
        plugins={"convecta": __version__} | {plugin.name: plugin.version for plugin in owners},
        index=index,
    )


def failed_checks(checks: Iterable[Check], numbers: Mapping[str, Array]) -> Iterator[tuple[Check, Array]]:
    """Each check whose inputs are among these flat arrays, with where it is true."""
    for check in checks:
        if numbers.keys() >= set(names := parameters_of(check.formula)):
            yield check, check.formula(*(numbers[name] for name in names))


def sentence_at(check: Check, numbers: Mapping[str, Array], position: int) -> str:
    """A check's message at one position of flat arrays."""
    return filled(
        check,
        lambda name: scalar(take(numbers[name], position)),
        lambda name, value: GLOSSARY.get(name, GLOSSARY["T"]).show(value),
    )


def _first(value: Array, mask: Array) -> Any:
    return scalar(take(value, int(np.argmax(mask))))
