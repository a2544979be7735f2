"""A user's own properties against temperature, read from a file."""

import os
import warnings
from collections.abc import Callable, Collection, Sequence
from pathlib import Path

import numpy as np
import pyarrow as pa
from attrs import evolve

from convecta.errors import InputError, InputWarning
from convecta.fluid import PROPERTIES, FluidTable
from convecta.records.glossary import GLOSSARY
from convecta.tables.cells import NumberColumn, Numbers
from convecta.tables.decimal_marks import DecimalMark
from convecta.tables.headers import Meaning, Vocabulary, split_unit
from convecta.tables.matching import by_name, mistyped
from convecta.tables.reading import open_table
from convecta.tables.rows import Table, holds_numbers
from convecta.tables.spelling import is_unit_of
from convecta.values import InSI

_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".parquet")
_WORDS = {
    "T": "temperature temp",
    "rho": "density dens \N{GREEK SMALL LETTER RHO}",
    "mu": "dynamic_viscosity absolute_viscosity dyn_viscosity viscosity_dynamic viscosity visc "
    "\N{GREEK SMALL LETTER MU} \N{GREEK SMALL LETTER ETA}",
    "nu": "kinematic_viscosity kin_viscosity viscosity_kinematic \N{GREEK SMALL LETTER NU}",
    "k": "conductivity thermal_conductivity therm_cond thermal_cond lambda \N{GREEK SMALL LETTER LAMDA}",
    "cp": "specific_heat specific_heat_capacity heat_capacity spec_heat c_p",
    "beta": "expansion_coefficient thermal_expansion thermal_expansion_coefficient "
    "\N{GREEK SMALL LETTER BETA}",
    "alpha": "thermal_diffusivity",
    "Pr": "Prandtl_number Prandtl",
}
_IN_WORDS = {word: name for name, words in _WORDS.items() for word in words.split()}
_EITHER_VISCOSITY = ("viscosity", "visc")
_VOCABULARY = Vocabulary(
    {name: GLOSSARY[name] for name in ("T", *PROPERTIES)} | {a: GLOSSARY[b] for a, b in _IN_WORDS.items()},
    f"A fluid's table needs the column 'T (degC)' or 'T (K)', and some of {', '.join(PROPERTIES)}.",
)


def names_a_file(fluid: str) -> bool:
    return fluid.strip().lower().endswith(_SUFFIXES)


def _warn(message: str) -> None:
    warnings.warn(message, InputWarning, stacklevel=2)


def read_fluid_table(path: str | os.PathLike[str], *, notify: Callable[[str], None] = _warn) -> FluidTable:
    """The fluid in a CSV, TSV, XLSX or Parquet file, with columns like `T (degC)` and `mu [mPa s]`."""
    try:
        with open_table(Path(path), _VOCABULARY, sheet=None, encoding=None, notify=notify) as table:
            columns = _columns(table, notify)
        # It is left unnamed: a file called air.csv must not unlock the correlations made for air.
        return FluidTable(T=InSI(columns.pop("T")), name="", **columns)
    except InputError as error:
        raise InputError(f"In the fluid table '{path}': {error}") from None


def _columns(table: Table, notify: Callable[[str], None]) -> dict[str, Numbers]:
    meanings = _meanings(table.headers)
    places = by_name(meanings, table.headers)
    if "T" not in places:
        raise InputError(_VOCABULARY.advice)
    readers = {
        name: evolve(
            NumberColumn.of(table.headers[place], GLOSSARY[name], meanings[place].unit, {}), can_map=False
        )
        for name, place in places.items()
    }
    marks = DecimalMark(point_is_usual=table.separator != ";", can_state=False)
    parts: dict[str, list[Numbers]] = {name: [] for name in places}
    notices: dict[str, None] = {}
    for block in table.blocks:
        for place, header in enumerate(table.headers):
            if place not in meanings and (notice := _unused(header, block.columns[place], places)):
                notices[notice] = None
        for name, reader in readers.items():
            values = reader.read(block.cells(places[name]), marks)
            if faults := values.faults | block.faults:
                raise InputError(faults[min(faults)])
            parts[name].append(values.numbers)
    for notice in notices:
        notify(notice)
    marks.settle()
    return {name: np.concatenate(values) for name, values in parts.items()}


def _meanings(headers: Sequence[str]) -> dict[int, Meaning]:
    """A property in words gives way to its own symbol. A plain "viscosity" is told by its unit."""
    found = _VOCABULARY.meanings(headers)
    symbols = {name for name, _ in found.values()}
    meanings = {}
    for place, (word, unit) in found.items():
        name = _IN_WORDS.get(word, word)
        if word in _EITHER_VISCOSITY and unit and is_unit_of(GLOSSARY["nu"], unit):
            name = "nu"
        if (word == name or name not in symbols) and (unit or word not in _EITHER_VISCOSITY):
            meanings[place] = Meaning(name, unit)
    return meanings


def _unused(header: str, cells: pa.Array, given: Collection[str]) -> str | None:
    """A notice, if the column may hold a property that the table lacks."""
    opening = f"The column '{header}' of the fluid table is not used."
    if (meaning := _VOCABULARY.meaning(header)) and meaning.name in _EITHER_VISCOSITY and not meaning.unit:
        return f"{opening} Give it a unit, such as (cP) or (cSt)."
    unit = split_unit(header)[1]
    lacking = [name for name in PROPERTIES if name not in given and GLOSSARY[name].unit]
    by_unit = (name for name in lacking if unit and holds_numbers(cells) and is_unit_of(GLOSSARY[name], unit))
    name = mistyped(header, _VOCABULARY.terms, given) or next(by_unit, None)
    return name and f"{opening} Did you mean '{_IN_WORDS.get(name, name)}'?"
