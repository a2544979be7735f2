"""A question's fluid as rules: its properties at any reference temperature, and checks on them."""

from collections.abc import Collection, Iterator
from functools import partial

import numpy as np

from convecta.discovery import declared_in
from convecta.errors import ConvectaError, InputWarning, PhysicsWarning
from convecta.fluid import MOST_DISAGREEMENT, FluidTable
from convecta.named_fluid import NamedFluid
from convecta.records.formula import Array, parameters_of
from convecta.records.glossary import GLOSSARY
from convecta.records.rules import Check, Rule, gives, refuses
from convecta.selection.graph import Column, Node, Points, Several, scalar
from convecta.selection.resolver import Alias, Lookup, Way

Source = NamedFluid | FluidTable | None
"""Where properties come from. Constants are inputs like any other, and need no source."""


class State(Several):
    """All the properties that a source gives at one temperature, as a tuple."""

    def __init__(self, fluid: NamedFluid | FluidTable, *needs: Node) -> None:
        super().__init__("properties", None, fluid.state, needs, f"The properties of {fluid.name}")
        self.fluid = fluid

    def failure(self, point: Points) -> ConvectaError:
        return self.fluid.refusal(*(scalar(point[need]) for need in self.needs))


@gives("nu")
def _nu(mu: Array, rho: Array) -> Array:
    return mu / rho


@gives("mu")
def _mu(nu: Array, rho: Array) -> Array:
    return nu * rho


@gives("rho")
def _rho(mu: Array, nu: Array) -> Array:
    return mu / nu


@gives("Pr")
def _prandtl(mu: Array, cp: Array, k: Array) -> Array:
    return mu * cp / k


@gives("cp")
def _cp(Pr: Array, k: Array, mu: Array) -> Array:
    return Pr * k / mu


@gives("k")
def _k(mu: Array, cp: Array, Pr: Array) -> Array:
    return mu * cp / Pr


@gives("mu")
def _mu_of_prandtl(Pr: Array, k: Array, cp: Array) -> Array:
    return Pr * k / cp


@gives("alpha")
def _alpha(nu: Array, Pr: Array) -> Array:
    return nu / Pr


@gives("alpha")
def _alpha_of_k(k: Array, rho: Array, cp: Array) -> Array:
    return k / (rho * cp)


@gives("Pr")
def _prandtl_of_alpha(nu: Array, alpha: Array) -> Array:
    return nu / alpha


@gives("nu")
def _nu_of_alpha(Pr: Array, alpha: Array) -> Array:
    return Pr * alpha


@gives("rho")
def _rho_of_alpha(k: Array, alpha: Array, cp: Array) -> Array:
    return k / (alpha * cp)


@gives("k")
def _k_of_alpha(alpha: Array, rho: Array, cp: Array) -> Array:
    return alpha * rho * cp


_RELATIONS = tuple(declared_in(__name__, Rule))


def relations(stated: Collection[str]) -> Iterator[Rule]:
    """One rule for each property that follows from those stated, in an order in which they can be applied."""
    known = set(stated)
    while rule := next(
        (r for r in _RELATIONS if r.gives not in known and known.issuperset(parameters_of(r.formula))), None
    ):
        known.add(rule.gives)
        yield rule


@gives("viscosity_ratio")
def _viscosity_ratio(mu_fluid: Array, mu_surface: Array) -> Array:
    return mu_fluid / mu_surface


@gives("prandtl_ratio")
def _prandtl_ratio(Pr_fluid: Array, Pr_surface: Array) -> Array:
    return Pr_fluid / Pr_surface


def ways_of(fluid: Source, stated: Collection[str]) -> tuple[Way, ...]:
    """The rules that give properties, from a source or from those stated."""
    ways: list[Way] = [_viscosity_ratio, _prandtl_ratio, Alias("k_film", "k", "film")]
    ways += [Alias("beta_film", "beta", "film")] if fluid else []
    for place in ("fluid", "inlet", *(("surface", "other", "outlet") if fluid else ())):
        ways += [Alias(f"{name}_{place}", name, place) for name in ("rho", "mu", "cp", "beta", "Pr")]
    if fluid is None:
        return (*ways, *relations(stated))
    takes = ("T_state", "pressure", "liquid") if isinstance(fluid, NamedFluid) else ("T_reference",)
    ways.append(Lookup("properties", takes, partial(State, fluid)))
    for position, name in enumerate(fluid.gives):
        ways.append(Lookup(name, ("properties",), partial(Column, name, GLOSSARY[name], position=position)))
    return (*ways, *relations(fluid.gives))


@refuses("nu is {nu}, but mu over rho ({mu} over {rho}) is not. Check the unit of each, or leave one out.")
def _viscosities_differ(nu: Array, mu: Array, rho: Array) -> Array:
    return np.abs(nu * rho / mu - 1) > MOST_DISAGREEMENT


def _far_from_one(ratio: Array) -> Array:
    """Books take Pr and alpha from other rows and sources than the rest, so these get more room than nu."""
    return (ratio > 1.25) | (ratio < 1 / 1.25)


def _prandtl_differs(Pr: Array, mu: Array, cp: Array, k: Array) -> Array:
    return _far_from_one(mu * cp / (k * Pr))


def _diffusivity_differs(alpha: Array, k: Array, rho: Array, cp: Array) -> Array:
    return _far_from_one(k / (rho * cp * alpha))


def _diffusivities_differ(Pr: Array, nu: Array, alpha: Array) -> Array:
    return _far_from_one(nu / (alpha * Pr))


_IN_SI = "is far from it. Is each in SI?"
_DIFFERENCES = (
    Check(_prandtl_differs, f"Pr is {{Pr}}, but mu cp / k ({{mu}}, {{cp}}, {{k}}) {_IN_SI}", InputWarning),
    Check(
        _diffusivity_differs,
        f"alpha is {{alpha}}, but k / (rho cp) ({{k}}, {{rho}}, {{cp}}) {_IN_SI}",
        InputWarning,
    ),
    Check(_diffusivities_differ, f"Pr is {{Pr}}, but nu / alpha ({{nu}}, {{alpha}}) {_IN_SI}", InputWarning),
)


def agreement_checks(stated: Collection[str]) -> tuple[Check, ...]:
    """Checks that the user's properties do not contradict one another."""
    known = set(stated) & {"rho", "mu", "nu", "k", "cp", "Pr", "alpha"}
    spare = (name for name in known if any(rule.gives == name for rule in relations(known - {name})))
    return (_viscosities_differ, *_DIFFERENCES) if any(spare) else ()


def _density_turns(beta_surface: Array, beta_other: Array) -> Array:
    return beta_surface * beta_other < 0


def _buoyancy_cancels(beta_surface: Array, beta_other: Array, beta_film: Array) -> Array:
    """The film's beta, on which the correlations rest, is then under a third of that at either end."""
    largest = np.maximum(np.abs(beta_surface), np.abs(beta_other))
    return (beta_surface * beta_other < 0) & (3 * np.abs(beta_film) < largest)


_DENSITY_TURNS = Check(
    _density_turns,
    "The fluid is densest between the two temperatures, so buoyancy acts both ways in the layer. No "
    "correlation here allows for that, and the answer is rough.",
    PhysicsWarning,
)
_BUOYANCY_CANCELS = Check(
    _buoyancy_cancels,
    "At the film temperature beta is {beta_film}, near zero, so h may be several times too low.",
    PhysicsWarning,
    out_of_range=True,
)


def _cp_swings(cp: Array, cp_surface: Array, cp_other: Array) -> Array:
    most = 1.6
    return (
        (cp > most * cp_surface) | (cp_surface > most * cp) | (cp > most * cp_other) | (cp_other > most * cp)
    )


def _density_swings(rho_surface: Array, rho_other: Array, T_first: Array, T_second: Array) -> Array:
    """It falls far faster than an ideal gas's. The peak of cp may then lie between the temperatures tried."""
    ratio = rho_other / rho_surface
    beyond_ideal = ratio * T_second / T_first
    return ((ratio > 2) & (beyond_ideal > 1.5)) | ((ratio < 1 / 2) & (beyond_ideal < 1 / 1.5))


_NO_CORRELATION = "No correlation here is made for properties that change so much, as near a critical point."
_SWINGS = (
    Check(
        _cp_swings,
        "cp is {cp_surface} at the wall, {cp_other} away from it and {cp} where the properties are taken. "
        + _NO_CORRELATION,
        PhysicsWarning,
        out_of_range=True,
    ),
    Check(
        _density_swings,
        "The density is {rho_surface} at the wall and {rho_other} away from it. " + _NO_CORRELATION,
        PhysicsWarning,
        out_of_range=True,
    ),
)


def doubt_check(fluid: NamedFluid, names: Collection[str]) -> Check:
    """A check that none of these properties is taken where its provider says that it is in doubt."""

    def in_doubt(rho: Array, T_state: Array, T_bulk: Array, pressure: Array, liquid: Array) -> Array:
        # It takes rho so that the providers have been asked first.
        found = np.False_
        for T in (T_state, T_bulk) if fluid.has_doubts else ():
            for _, inside in fluid.doubts(names, T, pressure, liquid):
                found = found | inside
        return found

    def reasons(rho: float, T_state: float, T_bulk: float, pressure: float, liquid: bool) -> str:
        sentences = {}
        for T in (T_bulk, T_state):
            for doubt, inside in fluid.doubts(names, np.float64(T), np.float64(pressure), np.bool_(liquid)):
                if inside:
                    what = f"The {GLOSSARY[doubt.name].meaning} of {fluid.name} as a {doubt.phase}"
                    sentences[doubt.name] = f"{what} at {GLOSSARY['T'].show(T)} is doubtful. {doubt.reason}"
        return " ".join(sentences.values())

    return Check(in_doubt, "", PhysicsWarning, details=reasons)


def checks_of(fluid: Source, stated: Collection[str], *, buoyant: bool) -> tuple[Check, ...]:
    """What may be wrong with the properties in a question."""
    if fluid is None:
        return agreement_checks(stated)
    checks = list(_SWINGS)
    if buoyant and fluid.has_density_maximum:
        checks += [_DENSITY_TURNS, *([] if "velocity" in stated else [_BUOYANCY_CANCELS])]
    if isinstance(fluid, FluidTable):
        return (*agreement_checks(fluid.gives), *checks)
    return (*checks, doubt_check(fluid, fluid.gives if buoyant else ("rho", "mu", "k", "cp")))
