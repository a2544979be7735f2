"""What a geometry is: its inputs, how its areas and groups follow from them, and its balance."""

import re
from collections.abc import Iterable, Mapping
from typing import Any, Literal, get_args

from attrs import field, frozen

from convecta.errors import PluginError
from convecta.records.correlation import Flow, PropertiesAt
from convecta.records.fields import require, require_one_of, several
from convecta.records.formula import Formula
from convecta.records.rules import Borrowed, Check, Rule
from convecta.records.term import TERM_ADVICE, Term

BalanceName = Literal["body", "stream", "gap"]


def _as_rules(rules: Iterable[Rule | Borrowed | Formula]) -> tuple[Rule | Borrowed, ...]:
    return tuple(rule if isinstance(rule, Rule | Borrowed) else _as_rule(rule) for rule in several(rules))


def _as_rule(function: Formula) -> Rule:
    if not (name := getattr(function, "__name__", "")).isidentifier():
        raise PluginError(
            f"The rule {function!r:.60} does not say what it gives. Write a function that bears that name, "
            "as in def area(diameter), and put a test of the inputs under checks."
        )
    return Rule(name, function)


def _as_choices(choices: Mapping[str, tuple[str, ...]]) -> Mapping[str, tuple[str, ...]]:
    return {name: several(words) for name, words in choices.items()}


@frozen(kw_only=True, eq=False)
class Geometry:
    """A shape in a flow. Its balance brings the fluid, the temperatures, radiation and the common groups."""

    name: str
    summary: str = field(repr=False)
    balance: BalanceName
    flow: Flow
    """With "mixed", the fluid is still unless a velocity is given."""
    inputs: tuple[str, ...] = field(converter=several, repr=False)
    """Its own inputs, the most needed first."""
    length: str = field(repr=False)
    """The name of the length in Re, Gr and Nu."""
    velocity: str | None = field(default=None, repr=False)
    """The name of the velocity in Re, where it is not a body's `velocity` or a stream's `mean_velocity`."""
    properties_at: PropertiesAt | None = field(default=None, repr=False)
    """The reference temperature, where it is not the film (body, gap) or the mean bulk (stream)."""
    walls: tuple[str, str] = field(default=("hot", "cold"), repr=False)
    """A gap's two walls, as in `T_hot` and `emissivity_hot`. Heat from the first is positive."""
    rules: tuple[Rule | Borrowed, ...] = field(default=(), converter=_as_rules, repr=False)
    """A plain function gives the name that it bears. These come before the balance's own rules."""
    checks: tuple[Check, ...] = field(default=(), converter=several, repr=False)
    outputs: tuple[str, ...] = field(default=(), converter=several, repr=False)
    """What `solve` reports beside the balance's outputs, each where the inputs allow."""
    choices: Mapping[str, tuple[str, ...]] = field(factory=dict, converter=_as_choices, repr=False)
    """The words that each of its word inputs takes."""
    defaults: Mapping[str, float | bool | str] = field(factory=dict, repr=False)
    """These come before the glossary's."""
    named_values: Mapping[str, Mapping[str, float]] = field(factory=dict, repr=False)
    """Words that a number may be given as, such as a material for `roughness`."""
    terms: tuple[Term, ...] = field(default=(), converter=several, repr=False)
    """Names that it adds to the glossary."""
    example: Mapping[str, Any] = field(factory=dict, repr=False)
    """An ordinary question for `solve`, for help and the reference."""
    example_groups: Mapping[str, Any] = field(factory=dict, repr=False)
    """An ordinary question for `best`. Plots and sweeps vary its first name."""
    sketch: str = field(default="", repr=False)
    """An SVG drawing, with the dimensions named as the inputs are."""
    boiling_geometry: str = field(default="", repr=False)
    condensing_geometry: str = field(default="", repr=False)
    """With `boiling_geometry`, the name that a warning offers where the wall changes the fluid's phase."""

    def __attrs_post_init__(self) -> None:
        if not re.fullmatch(r"[a-z][a-z0-9-]*", self.name):
            raise PluginError(f"Geometry {self.name!r} needs a lower-case name, such as 'rotating-disk'.")
        who = f"Geometry {self.name!r}"
        require_one_of(who, "balance", self.balance, get_args(BalanceName))
        require_one_of(who, "flow", self.flow, get_args(Flow))
        require_one_of(who, "properties_at", self.properties_at or "film", get_args(PropertiesAt))
        names = (self.length, self.velocity or "", *self.inputs, *self.outputs)
        require(who, "a name", names, str, 'Give the name alone, as in "diameter"; a Term goes under terms.')
        texts = (self.summary, self.sketch, self.boiling_geometry, self.condensing_geometry)
        require(who, "a text", texts, str, "Give a string.")
        require(who, "a term", self.terms, Term, TERM_ADVICE)
        require(who, "a check", self.checks, Check, "Put @refuses(message) or @warns(message) above it.")
        tables = (self.defaults, self.named_values, self.example, self.example_groups)
        require(who, "a table", tables, Mapping, "Give a dict by name.")
