"""From the names that a question gives to the graph that answers it."""

import math
from collections.abc import Collection, Iterable, Iterator, Mapping

from attrs import evolve, frozen

from convecta.errors import InputError
from convecta.named_fluid import NamedFluid
from convecta.records.formula import Array
from convecta.records.rules import Check, refuses
from convecta.selection.choice import Choice, Chosen, choices_behind
from convecta.selection.graph import Column, Constant, Given, Node
from convecta.selection.resolver import Resolver, Setting
from convecta.solving import phase, properties
from convecta.solving.balances import BALANCES, Posed, convection
from convecta.solving.question import Kind
from convecta.solving.roots import Root
from convecta.solving.vocabulary import outputs_of

_STILL = (
    "is 0, and this geometry is for forced flow. For still fluid use one that has it, such as "
    "horizontal-cylinder, vertical-plate or sphere."
)


@refuses(f"velocity {_STILL}")
def _no_flow(velocity: Array) -> Array:
    return velocity == 0


@refuses(f"Re {_STILL}")
def _no_reynolds(Re: Array) -> Array:
    return Re == 0


@frozen
class Graph:
    """A question's nodes, with its unknown temperatures solved for."""

    kind: Kind
    resolver: Resolver
    checks: tuple[Check, ...]
    roots: tuple[Root, ...]
    lead: Node
    """The quantity asked for; or h, or failing that whatever a correlation gives."""
    needed: tuple[Node, ...]

    @property
    def choice(self) -> Choice | None:
        """The choice behind the lead."""
        return next(iter(choices_behind([self.lead])), None)

    def output(self, name: str) -> Node | None:
        """A result. A group or a property is as the leading correlation takes it."""
        if name in self.resolver.given or (choice := self.choice) is None:
            return self.resolver.node(name)
        return self.resolver.following(choice, lambda frame: self.resolver.node(name, frame))

    def outputs(self) -> Iterator[tuple[str, Node]]:
        """Each result that the inputs allow."""
        for name in outputs_of(self.kind.catalogue, self.kind.geometry, self.kind.quantity):
            node = self.output(name)
            if node and not (isinstance(node, Constant) and node.value == math.inf):
                yield name, node

    def tests(self) -> Iterator[tuple[Check, Node]]:
        """Each check that the inputs allow, with its node."""
        for check in self.checks:
            source = f"A check of geometry '{self.kind.geometry.name}'"
            if node := self.resolver.test(check.formula, source):
                yield check, node


def bears_on(choices: Iterable[Choice], test: Node) -> bool:
    """Whether a check takes no quantity, or one that the answer uses whichever candidates are chosen."""
    certain = list(choices)
    for choice in certain:
        first, *others = choice.candidates
        certain += [part for part in first.parts if all(part in each.parts for each in others)]
    taken = choices_behind([test])
    return not taken or any(each in certain for each in taken)


def leaves(kind: Kind, names: Collection[str]) -> dict[str, Node]:
    """A node for each of the question's words, and for these numbers."""
    terms = kind.catalogue.terms(kind.geometry.name)
    given: dict[str, Node] = {name: Given(name, terms[name]) for name in names}
    has_wall = kind.quantity is None and kind.geometry.balance != "gap"
    if has_wall and "heat_flux" in (*kind.names, kind.find):
        given["wall"] = Constant("wall", terms["wall"], "uniform-flux", assumed=True)
    return given | {name: Constant(name, terms[name], word, assumed=False) for name, word in kind.words}


def posed(kind: Kind, names: Collection[str]) -> tuple[Setting, Posed]:
    """The rules that apply where these names are given."""
    geometry = kind.geometry
    setting = Setting(catalogue=kind.catalogue, geometry=geometry, pinned=kind.pinned)
    forced = geometry.flow == "forced"
    if kind.quantity is not None:
        return setting, Posed(checks=(*([_no_reynolds] if forced else []), *geometry.checks))
    balance = BALANCES[geometry.balance](geometry)
    own = balance.pose(names)
    if isinstance(kind.fluid, NamedFluid):
        phases = phase.ways_of(kind.fluid, own.temperatures["surface"], bulk_on_trial=kind.bulk_on_trial)
        own = evolve(
            own,
            ways=(*own.ways, *phases),
            checks=(*phase.checks_of(kind.fluid, names, _advice(kind)), *own.checks),
            temperatures={**own.temperatures, "surface": "T_wall_state"},
        )
    checks = (
        *([_no_flow] if forced and "velocity" in names else []),
        *geometry.checks,
        *properties.checks_of(kind.fluid, names, buoyant=not forced),
        *own.checks,
        *convection.CHECKS,
    )
    setting = evolve(
        setting,
        ways=(*convection.WAYS, *own.ways, *properties.ways_of(kind.fluid, names)),
        frame=balance.frame,
        temperatures=own.temperatures,
        terms={term.name: term for term in convection.TERMS},
    )
    return setting, evolve(own, checks=checks)


def _advice(kind: Kind) -> phase.Advice:
    def sentence(name: str) -> str:
        if name in kind.catalogue.geometry_names:
            return f" Use the geometry {name}."
        return f" This needs the geometry {name}, which no installed plugin has." if name else ""

    return phase.Advice(sentence(kind.geometry.boiling_geometry), sentence(kind.geometry.condensing_geometry))


def graph_of(kind: Kind, given: Mapping[str, Node]) -> Graph | None:
    """None where too little is given. Too much is an InputError."""
    setting, own = posed(kind, given)
    given, held, roots = dict(given), None, []
    for unknown in own.unknowns:
        term = Resolver(setting, given).terms[unknown.name]
        trial, trial_held = Given(unknown.name, term), Given("held", None)
        trying = Resolver(setting, given | {unknown.name: trial}, trial_held)
        imbalance, start = trying.node(unknown.imbalance), trying.node(unknown.start)
        if imbalance is None or start is None:
            if unknown.optional:
                continue
            return None
        roots.append(root := Root(trial, trial_held, imbalance, start, falls=unknown.falls))
        given[unknown.name] = Column(unknown.name, term, root, 0)
        held = Column("held", None, root, 1) if root.choice else held
    resolver = Resolver(setting, given, held)
    for name, message in own.forbidden.items():
        if resolver.node(name):
            raise InputError(message)
    needed = [node for name in own.needed if (node := resolver.node(name))]
    if len(needed) < len(own.needed) or (lead := _lead(kind, resolver)) is None:
        return None
    return Graph(kind, resolver, own.checks, tuple(roots), lead, (lead, *needed))


def _lead(kind: Kind, resolver: Resolver) -> Node | None:
    if kind.quantity is not None:
        return resolver.node(kind.quantity)
    if coefficient := resolver.node("h_any"):
        return coefficient
    nodes = (resolver.node(name) for name in outputs_of(kind.catalogue, kind.geometry, None))
    return next((node for node in nodes if isinstance(node, Chosen)), None)
