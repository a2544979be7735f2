"""The names that every geometry shares. Plugins add their own through `terms`."""

import math
from collections.abc import Mapping
from types import MappingProxyType

from convecta.records.interval import ANY, FRACTION, NOT_NEGATIVE, OPEN_FRACTION, POSITIVE, Interval
from convecta.records.term import Term

_ANGLE = Interval(0, 180)
_COEFFICIENT = "W/(m**2*K)"

_FLUID = (
    Term("fluid", "a fluid's name, or its properties", kind="word"),
    Term("pressure", "absolute pressure", "Pa", default=101325.0, symbol="p"),
    Term("T", "temperature", "K"),
    Term("rho", "density", "kg/m**3", symbol=r"\rho"),
    Term("mu", "dynamic viscosity", "Pa*s", symbol=r"\mu"),
    Term("mu_surface", "dynamic viscosity at the wall temperature", "Pa*s", symbol=r"\mu_s"),
    Term("nu", "kinematic viscosity", "m**2/s", symbol=r"\nu"),
    Term("k", "thermal conductivity", "W/(m*K)"),
    Term("cp", "specific heat at constant pressure", "J/(kg*K)", symbol="c_p"),
    Term("beta", "volumetric expansion coefficient", "1/K", ANY, symbol=r"\beta"),
    Term("alpha", "thermal diffusivity", "m**2/s", symbol=r"\alpha"),
)

_SHAPE = (
    Term("length", "length of a tube, or along the flow or the slope", "m", symbol="L"),
    Term("width", "width, across the flow or the length", "m", symbol="W"),
    Term("height", "height", "m", symbol="H"),
    Term("diameter", "diameter of the wetted surface", "m", symbol="D"),
    Term("inner_diameter", "diameter of the inner wall", "m", symbol="D_i"),
    Term("outer_diameter", "diameter of the outer wall", "m", symbol="D_o"),
    Term("coil_diameter", "diameter of the helix, on the tube's centre line", "m", symbol="D_c"),
    Term("particle_diameter", "a particle's volume over its surface, times six", "m", symbol="D_p"),
    Term("gap", "clear distance between two walls", "m", symbol="S"),
    Term("x", "distance from the leading edge, for local values", "m"),
    Term("unheated_length", "unheated length from the leading edge", "m", NOT_NEGATIVE, default=0.0),
    Term("roughness", "equivalent sand roughness", "m", NOT_NEGATIVE, default=0.0, symbol=r"\epsilon"),
    Term("fin_depth", "how far a fin stands out from its base", "m"),
    Term("fin_thickness", "thickness of a fin or board", "m", NOT_NEGATIVE),
    Term("transverse_pitch", "distance between tube centres across the flow", "m", symbol="S_T"),
    Term("longitudinal_pitch", "distance between tube rows along the flow", "m", symbol="S_L"),
    Term("rows", "tube rows along the flow; left out means many", "", Interval(1), kind="count"),
    Term("tubes_per_row", "tubes in each row", "", Interval(1), kind="count"),
    Term("porosity", "void fraction", "", OPEN_FRACTION, symbol=r"\varepsilon"),
    Term("angle", "angle from the front stagnation point", "deg", _ANGLE, symbol=r"\theta"),
    Term("tilt", "angle from the horizontal", "deg", _ANGLE, symbol=r"\theta"),
    Term("area", "area that exchanges heat", "m**2", symbol="A"),
    Term("flow_area", "cross-section on which a stream's velocity is taken", "m**2"),
    Term("hydraulic_diameter", "four times the flow area over the wetted perimeter", "m", symbol="D_h"),
    Term("section", "shape of the cross-section", kind="word"),
    Term("arrangement", "layout of the tubes", kind="word"),
    Term("facing", "which way the active face looks", kind="word"),
    Term("direction", "which way the forced flow goes", kind="word"),
    Term("heated", "which surface exchanges heat", kind="word"),
)

_FLOW = (
    Term("velocity", "velocity of the free stream, or at the inlet", "m/s", NOT_NEGATIVE, symbol="V"),
    Term("mass_flow", "mass flow", "kg/s", symbol=r"\dot{m}"),
    Term("volume_flow", "volume flow at the inlet", "m**3/s"),
    Term("mean_velocity", "a stream's velocity at the reference temperature", "m/s"),
    Term("reference_length", "length in the groups", "m"),
    Term("reference_velocity", "velocity in the groups", "m/s", NOT_NEGATIVE),
    Term("tripped", "whether the layer is turbulent from the leading edge", kind="flag", default=False),
    Term("pressure_drop", "pressure lost to friction", "Pa"),
    Term("pumping_power", "volume flow times pressure drop", "W"),
    Term("drag_force", "force on the body along the flow", "N", NOT_NEGATIVE),
)

_HEAT = (
    Term("T_fluid", "temperature far from a body, or a stream's bulk temperature", "K"),
    Term("T_surface", "wall temperature; its mean under uniform flux", "K"),
    Term("T_surface_max", "wall temperature furthest from the fluid's, under uniform flux", "K"),
    Term("T_surface_x", "wall temperature at x, under uniform flux", "K"),
    Term("T_surroundings", "temperature of what the surface radiates to", "K", NOT_NEGATIVE),
    Term("T_inlet", "bulk temperature at the inlet", "K"),
    Term("T_outlet", "bulk temperature at the outlet", "K"),
    Term("T_hot", "temperature of the hot wall", "K"),
    Term("T_cold", "temperature of the cold wall", "K"),
    Term("T_inner", "temperature of the inner wall", "K"),
    Term("T_outer", "temperature of the outer wall", "K"),
    Term("T_film", "mean of the surface and fluid temperatures, or of a gap's two walls", "K"),
    Term("T_reference", "temperature at which the properties are taken", "K"),
    Term("T_boiling", "boiling point at the pressure", "K", ANY),
    Term(
        "delta_T",
        "surface less fluid, hot less cold, or inner less outer",
        "delta_K",
        ANY,
        symbol=r"\Delta T",
    ),
    Term("delta_T_log_mean", "log-mean difference between wall and stream", "delta_K", ANY),
    Term("wall", "thermal condition of the wall", kind="word", default="uniform-temperature"),
    Term("heat_rate", "heat in all: surface to fluid, hot to cold, inner to outer", "W", ANY, symbol="Q"),
    Term("heat_rate_convection", "the part of the heat rate that convection carries", "W", ANY),
    Term("heat_rate_radiation", "the part of the heat rate that radiation carries", "W", ANY),
    Term("heat_flux", "heat rate over area", "W/m**2", ANY, symbol="q"),
    Term("heat_flux_radiation", "the part of the heat flux that radiation carries", "W/m**2", ANY),
    Term("emissivity", "emissivity of the surface, or of both walls of a gap", "", FRACTION),
    Term("emissivity_hot", "emissivity of the hot wall", "", FRACTION),
    Term("emissivity_cold", "emissivity of the cold wall", "", FRACTION),
    Term("emissivity_inner", "emissivity of the inner wall", "", FRACTION),
    Term("emissivity_outer", "emissivity of the outer wall", "", FRACTION),
    Term("h", "mean convective heat-transfer coefficient", _COEFFICIENT),
    Term("h_x", "local convective heat-transfer coefficient", _COEFFICIENT),
    Term("h_radiation", "radiative flux over the temperature difference that drives it", _COEFFICIENT),
    Term("NTU", "number of transfer units, h A over mass flow times cp"),
)

_GROUPS = (
    Term("Re", "Reynolds number", "", NOT_NEGATIVE),
    Term("Re_x", "Reynolds number on x"),
    Term("Re_critical", "Reynolds number on x at which the layer turns turbulent"),
    Term("Pr", "Prandtl number"),
    Term("Pr_surface", "Prandtl number at the wall temperature", symbol=r"\mathrm{Pr}_s"),
    Term("Pe", "Peclet number, Re Pr", "", NOT_NEGATIVE),
    Term("Pe_x", "Peclet number on x"),
    Term("Gz", "Graetz number, Re Pr over length_ratio", "", NOT_NEGATIVE),
    Term("Gr", "Grashof number, on the size of the temperature difference", "", NOT_NEGATIVE),
    Term("Gr_x", "Grashof number on x", "", NOT_NEGATIVE),
    Term("Ra", "Rayleigh number, Gr Pr", "", NOT_NEGATIVE),
    Term("Ra_x", "Rayleigh number on x", "", NOT_NEGATIVE),
    Term("Ri", "Richardson number, Gr over Re squared", "", NOT_NEGATIVE),
    Term("Mach", "Mach number of a gas", "", NOT_NEGATIVE),
    Term("El", "Elenbaas number: Ra on the gap, times gap over height", "", NOT_NEGATIVE),
    Term("length_ratio", "L/D; left out means fully developed", default=math.inf, symbol="(L/D)"),
    Term(
        "relative_roughness",
        "roughness over the length in Re",
        "",
        FRACTION,
        default=0.0,
        symbol=r"(\epsilon/D)",
    ),
    Term(
        "viscosity_ratio", "viscosity of the fluid over that at the wall", default=1.0, symbol=r"(\mu/\mu_s)"
    ),
    Term(
        "prandtl_ratio",
        "Prandtl number of the fluid over that at the wall",
        default=1.0,
        symbol=r"(\mathrm{Pr}/\mathrm{Pr}_s)",
    ),
    Term("heating", "whether the surface heats the fluid", kind="flag", default=True),
    Term("rising", "whether fluid rises at the surface, or at a gap's first wall", kind="flag"),
    Term("side_ratio", "a duct's short side over its long side", "", FRACTION),
    Term("diameter_ratio", "inner diameter over outer", "", OPEN_FRACTION, symbol="(D_i/D_o)"),
    Term("aspect_ratio", "an enclosure's height over its gap", symbol="(H/S)"),
    Term("transverse_pitch_ratio", "transverse pitch over tube diameter", symbol="(S_T/D)"),
    Term("longitudinal_pitch_ratio", "longitudinal pitch over tube diameter", symbol="(S_L/D)"),
)

_QUANTITIES = tuple(
    Term(name, meaning, "", POSITIVE, kind="quantity")
    for name, meaning in {
        "Nu": "mean Nusselt number",
        "Nu_x": "local Nusselt number",
        "Nu_forced": "mean Nusselt number that the forced flow alone would give",
        "Nu_natural": "mean Nusselt number that buoyancy alone would give",
        "f_darcy": "Darcy friction factor, four times Fanning's",
        "Cf": "mean skin-friction coefficient",
        "Cf_x": "local skin-friction coefficient",
        "Cd": "drag coefficient, on the frontal area",
        "Eu": "a bank's pressure drop per row, over half of rho times the maximum velocity squared",
    }.items()
)

GLOSSARY: Mapping[str, Term] = MappingProxyType(
    {term.name: term for term in (*_FLUID, *_SHAPE, *_FLOW, *_HEAT, *_GROUPS, *_QUANTITIES)}
)


def is_absolute_pressure(term: Term) -> bool:
    """Whether a term is the fluid's `pressure`, under that name or another, as a circuit's `pressure_1`."""
    return (term.meaning, term.unit) == (GLOSSARY["pressure"].meaning, "Pa")
