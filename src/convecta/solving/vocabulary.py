"""Which names a question takes, and which its result may hold."""

from collections.abc import Iterator, Mapping
from functools import lru_cache

from convecta.errors import InputError, nearest, suggestion
from convecta.fluid import CONSTANTS
from convecta.records.formula import parameters_of
from convecta.records.geometry import Geometry
from convecta.records.rules import Rule
from convecta.records.term import Term
from convecta.registry import Catalogue
from convecta.selection import groups
from convecta.solving.balances import BALANCES, convection

_ALWAYS_GROUPS = ("Pr", "viscosity_ratio", "prandtl_ratio", "heating", "wall")
GROUP_OUTPUTS = ("Nu", "Nu_x", "Re", "Re_x", "Gr", "Ra", "Ra_x", "Pr")
PROPERTY_OUTPUTS = ("T_film", "T_reference", "rho", "mu", "nu", "k", "cp", "beta")


@lru_cache(maxsize=512)
def inputs_of(catalogue: Catalogue, geometry: Geometry, quantity: str | None) -> dict[str, Term]:
    """The names that `solve` takes, for a quantity of None, or that `best` takes. The most needed first."""
    terms = catalogue.terms(geometry.name)
    if quantity is None:
        own = BALANCES[geometry.balance](geometry).inputs
        names = ["fluid", *geometry.inputs, *added_inputs(catalogue, geometry), *own, "pressure", *CONSTANTS]
    else:
        names = [*geometry.example_groups, *_groups_of(catalogue, geometry), *_ALWAYS_GROUPS]
    return {name: terms[name] for name in names if name in terms and name != quantity}


def added_inputs(catalogue: Catalogue, geometry: Geometry) -> list[str]:
    """The names that its correlations declare, and that only the user can give."""
    terms = (term for correlation in catalogue.correlations(geometry.name) for term in correlation.terms)
    derived = {rule.gives for rule in (*geometry.rules, *groups.RULES, *convection.WAYS)}
    return [term.name for term in terms if term.kind != "quantity" and term.name not in derived]


def _groups_of(catalogue: Catalogue, geometry: Geometry) -> list[str]:
    """What its correlations name, and what those names follow from."""
    names = [
        name
        for correlation in catalogue.correlations(geometry.name)
        for name in (*correlation.inputs, *(item.name for item in correlation.domain))
    ]
    names = list(dict.fromkeys(names))
    for name in names:
        for rule in (*geometry.rules, *groups.RULES):
            if rule.gives == name:
                own = isinstance(rule, Rule)
                takes = (*parameters_of(rule.formula), *rule.words) if own else rule.groups.values()  # type: ignore[union-attr]
                names += [each for each in takes if each not in names]
    return names


@lru_cache(maxsize=512)
def outputs_of(catalogue: Catalogue, geometry: Geometry, quantity: str | None) -> dict[str, Term]:
    """The names that a result holds where the inputs allow, the most wanted first."""
    terms = catalogue.terms(geometry.name)
    if quantity is not None:
        return {quantity: terms[quantity]}
    own = BALANCES[geometry.balance](geometry).outputs
    names = ("h", "h_x", *own, *geometry.outputs, *GROUP_OUTPUTS, *PROPERTY_OUTPUTS)
    needless = set(_needless(catalogue, geometry)) - set(geometry.outputs)
    return {name: terms[name] for name in names if name not in needless}


def _needless(catalogue: Catalogue, geometry: Geometry) -> Iterator[str]:
    """The common outputs that this geometry never has, or that mean nothing for it."""
    given = {each.gives for each in catalogue.correlations(geometry.name)} | {r.gives for r in geometry.rules}
    stream, along = geometry.balance == "stream", "x" in geometry.inputs
    for names, absent in {
        ("Gr", "Ra", "Ra_x", "beta"): geometry.flow == "forced",
        ("Re", "Re_x"): geometry.flow == "natural",
        ("Re_x", "Ra_x"): not along,
        ("Nu_x", "h_x", "T_surface_x"): "Nu_x" not in given or (stream and not along),
        ("T_surface_max",): not stream and "h_min" not in given,
        ("f_darcy",): "f_darcy" not in given,
        ("T_film",): stream,
    }.items():
        yield from names if absent else ()


@lru_cache(maxsize=512)
def check_quantity(catalogue: Catalogue, geometry: Geometry, quantity: str) -> None:
    """Refuse a quantity that no correlation of the geometry gives."""
    known = list(dict.fromkeys(each.gives for each in catalogue.correlations(geometry.name)))
    if quantity not in known:
        raise InputError(
            f"No correlation of {geometry.name} gives '{quantity}'.{suggestion(quantity, known)} "
            f"Its quantities are: {', '.join(known) or 'none yet'}."
        )


def unknown_name(catalogue: Catalogue, geometry: Geometry, quantity: str | None, name: str) -> InputError:
    """The error for a name that a question does not take."""
    taken = inputs_of(catalogue, geometry, quantity)
    if name in ("using", "strict", "find", "explain", "json", "units"):
        return InputError(f"{name} is no input. On the command line it is the option --{name}.")
    if name in outputs_of(catalogue, geometry, quantity):
        groups_hint = " For a question in groups, use best." if name in GROUP_OUTPUTS and not quantity else ""
        return InputError(
            f"{name} is a result. To aim at it, name an input to solve for with find.{groups_hint}"
        )
    if name in inputs_of(catalogue, geometry, "" if quantity is None else None):
        here, there = ("solve", "best") if quantity is None else ("best", "solve")
        return InputError(f"{name} is an input of {there}, and not of {here}.{suggestion(name, taken)}")
    known = [each for each in taken if quantity or each not in CONSTANTS]
    return InputError(
        f"{geometry.name} has no input '{name[:60]}'.{input_suggestion(name, taken)} "
        f"It takes: {', '.join(known)}."
    )


def input_suggestion(name: str, terms: Mapping[str, Term]) -> str:
    """As `suggestion`, with what the name means, since a like name may be another thing."""
    meant = nearest(name, terms)
    return f" Did you mean '{meant}'? ({meant}: {terms[meant].meaning}.)" if meant else ""
