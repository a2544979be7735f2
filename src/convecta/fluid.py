"""The user's own fluid: constant properties, or a table of them against temperature."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import Any

import numpy as np

from convecta.errors import InputError, OutOfRangeError, suggestion
from convecta.labels import labels_of, shared_index
from convecta.records.formula import Array
from convecta.records.glossary import GLOSSARY
from convecta.records.interval import number
from convecta.values import read_number, refuse_impossible

PROPERTIES = ("rho", "mu", "nu", "k", "cp", "beta", "Pr", "alpha")
CONSTANTS = (*PROPERTIES, "mu_surface", "Pr_surface")
MOST_DISAGREEMENT = 0.1
"""How far nu may lie from mu over rho. A book that rounds each to two digits stays within it."""


def _read_properties(values: Mapping[str, Any], known: tuple[str, ...]) -> dict[str, Array]:
    read = {}
    for name, value in values.items():
        if name not in known:
            raise InputError(f"A fluid has no '{name}'.{suggestion(name, known)} Known: {', '.join(known)}.")
        if value is not None:
            read[name] = read_number(value, GLOSSARY[name])[0]
            refuse_impossible(read[name], GLOSSARY[name])
    if not read:
        raise InputError(f"A fluid needs some of its properties: {', '.join(known)}.")
    return read


class Fluid:
    """Constant properties, as a textbook lists them. Any subset that answers the question will do.

    It takes `rho`, `mu`, `nu`, `k`, `cp`, `beta`, `Pr` and `alpha`, and `mu_surface` and `Pr_surface` at the
    wall. What is stated is used as stated. `name` matters to a correlation made for one fluid, such as air.
    """

    __slots__ = ("_labels", "_name", "_values")

    def __init__(self, *, name: str = "", **properties: Any) -> None:
        self._name = str(name).strip().lower()
        self._values = _read_properties(properties, CONSTANTS)
        self._labels = labels_of(properties)
        shared_index(self._labels)

    @property
    def name(self) -> str:
        """The name that it was given, if any."""
        return self._name

    @property
    def values(self) -> Mapping[str, Array]:
        """The stated properties, in SI."""
        return MappingProxyType(self._values)

    def __repr__(self) -> str:
        stated = ({"name": self._name} if self._name else {}) | self._values
        return f"Fluid({', '.join(f'{name}={value!r}' for name, value in stated.items())})"


class FluidTable:
    """Properties against temperature: `FluidTable(T=[300, 320], nu=[...], k=[...], Pr=[...])`.

    Each is interpolated in its logarithm, which suits viscosity (`beta` linearly). Nothing is extrapolated.
    """

    def __init__(self, *, T: Any, name: str = "", **properties: Any) -> None:
        self.name = str(name).strip().lower()
        shared_index(labels_of({"T": T, **properties}))
        temperatures, bare = read_number(T, GLOSSARY["T"])
        refuse_impossible(temperatures, GLOSSARY["T"])
        if np.ndim(temperatures) != 1 or len(temperatures) < 2 or np.isnan(temperatures).any():
            raise InputError("A fluid table needs T as a list of two or more temperatures, with no blank.")
        if bare and temperatures.min() < 200:
            raise InputError(
                f"A fluid table's T of {number(temperatures.min())} may be Celsius. Give the unit, "
                'as in T=["20 degC", "40 degC"] or T=["70 K", "80 K"].'
            )
        order = np.argsort(temperatures)
        self.T = temperatures[order]
        if not np.diff(self.T).all():
            raise InputError("A fluid table lists one T twice.")
        self._columns = {}
        for key, column in _read_properties(properties, PROPERTIES).items():
            if np.shape(column) not in ((), self.T.shape) or np.isnan(column).any():
                raise InputError(f"A fluid table needs one {key} for each of its {len(order)} temperatures.")
            column = np.broadcast_to(column, self.T.shape)[order]
            self._columns[key] = column if key == "beta" else np.log(column)
        self.gives = tuple(self._columns)
        self.has_density_maximum = bool(np.min(self._columns.get("beta", 0.0)) < 0)
        if {"nu", "mu", "rho"} <= self._columns.keys():
            self._refuse_other_viscosity()

    def _refuse_other_viscosity(self) -> None:
        """Every row off is a slip of the unit. One row off is refused only where it is used."""
        nu, mu, rho = (np.exp(self._columns[key]) for key in ("nu", "mu", "rho"))
        if (np.abs(nu * rho / mu - 1) > MOST_DISAGREEMENT).all():
            raise InputError(
                f"nu contradicts mu and rho. At {number(self.T[0], 5)} K, nu is {number(nu[0])} m^2/s, but "
                f"mu over rho is {number(mu[0] / rho[0])} m^2/s. Check the unit of each, or leave one out."
            )

    def state(self, T: Array) -> tuple[Array, ...]:
        """The values of `gives`, and NaN beyond the table."""
        columns = {k: np.interp(T, self.T, v, left=np.nan, right=np.nan) for k, v in self._columns.items()}
        return tuple(value if key == "beta" else np.exp(value) for key, value in columns.items())

    def refusal(self, T: float) -> OutOfRangeError:
        """Why there is no state here."""
        span = f"{number(self.T[0], 5)} to {number(self.T[-1], 5)} K"
        return OutOfRangeError(f"Properties are needed at {number(T, 5)} K, and the table runs from {span}.")

    def __repr__(self) -> str:
        return f"FluidTable({self.name!r}, {', '.join(self.gives)} from {self.T[0]:g} to {self.T[-1]:g} K)"
