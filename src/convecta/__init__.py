"""Convective heat-transfer coefficients that an engineer can defend.

The public names are those in `__all__` here and in `convecta.plugin`. All else is private.
"""

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from convecta.api import best, correlation, correlations, geometries, properties, solve
    from convecta.errors import (
        ConvectaError,
        ConvectaWarning,
        InputError,
        InputWarning,
        NoSolutionError,
        OutOfRangeError,
        OutOfRangeWarning,
        PhysicsWarning,
        PluginError,
    )
    from convecta.fluid import Fluid, FluidTable
    from convecta.plots import plot
    from convecta.solving import Alternative, Result
    from convecta.sums import Film, Layer, circuit, convert, exchanger, glazing, lumped, window
    from convecta.tables import batch
    from convecta.validation import validate
    from convecta.version import __version__

_MODULES = {
    "api": ("best", "correlation", "correlations", "geometries", "properties", "solve"),
    "errors": (
        *("ConvectaError", "InputError", "NoSolutionError", "OutOfRangeError", "PluginError"),
        *("ConvectaWarning", "InputWarning", "OutOfRangeWarning", "PhysicsWarning"),
    ),
    "fluid": ("Fluid", "FluidTable"),
    "plots": ("plot",),
    "solving": ("Alternative", "Result"),
    "sums": ("Film", "Layer", "circuit", "convert", "exchanger", "glazing", "lumped", "window"),
    "tables": ("batch",),
    "validation": ("validate",),
    "version": ("__version__",),
}
"""Each is imported when first used. The command can then take over Ctrl-C before NumPy loads."""

__all__ = [
    "Alternative",
    "ConvectaError",
    "ConvectaWarning",
    "Film",
    "Fluid",
    "FluidTable",
    "InputError",
    "InputWarning",
    "Layer",
    "NoSolutionError",
    "OutOfRangeError",
    "OutOfRangeWarning",
    "PhysicsWarning",
    "PluginError",
    "Result",
    "__version__",
    "batch",
    "best",
    "circuit",
    "convert",
    "correlation",
    "correlations",
    "exchanger",
    "geometries",
    "glazing",
    "lumped",
    "plot",
    "properties",
    "solve",
    "validate",
    "window",
]


def __getattr__(name: str) -> Any:
    for module, names in _MODULES.items():
        if name in names:
            globals()[name] = getattr(importlib.import_module(f"convecta.{module}"), name)
            return globals()[name]
    raise AttributeError(f"module 'convecta' has no attribute '{name}'")


def __dir__() -> list[str]:
    return __all__
