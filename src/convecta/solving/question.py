"""The door: named values as a user gives them, checked and converted once."""

import math
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np
from attrs import frozen

from convecta.errors import InputError, suggestion
from convecta.fluid import CONSTANTS, Fluid
from convecta.labels import labels_of, shared_index
from convecta.named_fluid import read_fluid
from convecta.records.correlation import Correlation
from convecta.records.formula import Array
from convecta.records.geometry import Geometry
from convecta.records.glossary import is_absolute_pressure
from convecta.records.term import Term
from convecta.registry import Catalogue, current
from convecta.solving.properties import Source
from convecta.solving.standard_flow import with_mass_flow
from convecta.solving.vocabulary import check_quantity, inputs_of, outputs_of, unknown_name
from convecta.values import normal_word, read_number, refuse_impossible

MOST_POINTS = 100_000_000
MAYBE_CELSIUS = 200.0
_MAYBE_KILOPASCALS = 500.0
WALLS = ("uniform-temperature", "uniform-flux")


def doubtful_below(term: Term) -> float:
    """A bare number under this may well be in another unit than SI's."""
    if term.unit == "K":
        return MAYBE_CELSIUS
    return _MAYBE_KILOPASCALS if is_absolute_pressure(term) else -math.inf


class Kind(NamedTuple):
    """All of a question but its numbers. Questions of one kind share a plan."""

    catalogue: Catalogue
    geometry: Geometry
    quantity: str | None
    """What `best` is asked for; None for `solve`."""
    names: frozenset[str]
    words: tuple[tuple[str, str], ...]
    fluid: Source
    pinned: tuple[Correlation, ...]
    find: str
    only: tuple[str, ...] = ()
    """The outputs that are wanted; empty for all."""
    bulk_on_trial: bool = False
    """Whether the caller is searching for the bulk temperature, so that it must not decide the phase."""


@frozen
class Question:
    """A question in SI. Each number is a float, or a flat array with one value a point."""

    kind: Kind
    numbers: dict[str, Array]
    terms: dict[str, Term]
    shape: tuple[int, ...]
    bare: tuple[str, ...]
    """The temperatures and the pressure that came with no unit."""
    index: Any
    """That of the pandas Series among the inputs, if any."""
    notes: tuple[str, ...] = ()
    """What reading the units assumed."""


def read_question(
    geometry: str, values: Mapping[str, Any], quantity: str | None, using: Any, find: str | None
) -> Question:
    """Refuse what is wrong with the question as a whole. Impossible points of an array are left in."""
    catalogue = current()
    shape = catalogue.geometry(geometry)
    if quantity is not None:
        check_quantity(catalogue, shape, str(quantity))
    inputs, outputs = inputs_of(catalogue, shape, quantity), outputs_of(catalogue, shape, quantity)
    numbers: dict[str, Array] = {}
    terms, words, bare, fluid = {}, {}, [], None
    notes: list[str] = []
    if "mass_flow" in inputs and "volume_flow" in inputs:
        values = with_mass_flow(values, notes)
    for name, value in values.items():
        if value is None:
            continue
        if (term := inputs.get(name) or (outputs.get(name) if find else None)) is None:
            raise unknown_name(catalogue, shape, quantity, name)
        if name == "fluid" and quantity is None:
            fluid = read_fluid(catalogue, value)
        elif term.kind == "word":
            words[name] = _read_word(value, term, shape)
        else:
            numbers[name], unitless = read_number(value, term, shape.named_values.get(name, {}), notes)
            terms[name] = term
            if unitless and doubtful_below(term) > 0:
                bare.append(name)
    if fluid is not None:
        stated = fluid.values if isinstance(fluid, Fluid) else {}
        if twice := [n for n in CONSTANTS if n in numbers and (n in stated or not isinstance(fluid, Fluid))]:
            raise InputError(f"The fluid has its own {twice[0]}. Give either a fluid or its properties.")
        numbers |= stated
        terms |= {name: inputs[name] for name in stated}
        words |= {"fluid": fluid.name} if fluid.name else {}
    kind = Kind(
        catalogue,
        shape,
        quantity,
        frozenset(numbers),
        tuple(sorted(words.items())),
        None if isinstance(fluid, Fluid) else fluid,
        _read_pinned(catalogue, shape, using),
        _read_find(find, inputs, numbers),
    )
    index = shared_index(labels_of(values))
    numbers, size = flatten(numbers, terms)
    return Question(kind, numbers, terms, size, tuple(bare), index if size else None, tuple(notes))


def _read_word(value: Any, term: Term, geometry: Geometry) -> str:
    allowed = geometry.choices.get(term.name, WALLS if term.name == "wall" else ())
    known = f" Use one of: {', '.join(allowed)}." if allowed else ""
    if not isinstance(value, str):
        raise InputError(f"{term.name} must be one word for all the points, not {value!r:.60}.{known}")
    word = normal_word(value[:200])
    for each in allowed:
        if normal_word(each).replace("-", "") == word.replace("-", ""):
            return each
    if allowed:
        raise InputError(f"{term.name} cannot be '{value:.60}'.{suggestion(word, allowed)}{known}")
    return word


def _read_pinned(catalogue: Catalogue, geometry: Geometry, using: Any) -> tuple[Correlation, ...]:
    if using is None:
        return ()
    many = isinstance(using, Iterable) and not isinstance(using, str)
    ids = [str(getattr(each, "id", each)) for each in (using if many else [using])]
    full = [
        id if "." in id else f"{geometry.name}.{id}" for each in ids for id in each.replace(",", " ").split()
    ]
    return tuple(catalogue.correlation(id) for id in sorted(set(full)))


def _read_find(find: Any, inputs: Mapping[str, Term], numbers: Mapping[str, Array]) -> str:
    if not find:
        return ""
    numeric = [name for name, term in inputs.items() if term.kind not in ("word", "flag")]
    if find not in numeric:
        hint = suggestion(str(find), numeric) or f" These are: {', '.join(numeric)}."
        raise InputError(f"find takes one numeric input, not {find!r:.60}.{hint}")
    if find in numbers:
        raise InputError(f"{find} is both given and to be found. Leave its value out.")
    return str(find)


def flatten(
    numbers: Mapping[str, Array], terms: Mapping[str, Term]
) -> tuple[dict[str, Array], tuple[int, ...]]:
    """Each array broadcast and made flat, and their common shape. A single impossible number is refused."""
    arrays = {name: value for name, value in numbers.items() if isinstance(value, np.ndarray)}
    for name in numbers:
        if name not in arrays:
            refuse_impossible(numbers[name], terms[name])
    if not arrays:
        return dict(numbers), ()
    try:
        shape = np.broadcast_shapes(*(value.shape for value in arrays.values()))
    except ValueError:
        shapes = ", ".join(f"{name} has shape {value.shape}" for name, value in arrays.items())
        raise InputError(f"The arrays do not broadcast: {shapes}.") from None
    if math.prod(shape) > MOST_POINTS:
        raise InputError(
            f"The arrays broadcast to {math.prod(shape):,} points. The limit is {MOST_POINTS:,}."
        )
    flat = {name: np.broadcast_to(value, shape).reshape(-1) for name, value in arrays.items()}
    for value in flat.values():
        value.setflags(write=False)
    return {**numbers, **flat}, shape
