"""The errors and warnings that convecta raises."""

import difflib
from collections.abc import Iterable


class ConvectaError(Exception):
    """The base of every error that convecta raises."""


class InputError(ConvectaError, ValueError):
    """An input is impossible, unknown, missing or at odds with another."""


class OutOfRangeError(ConvectaError):
    """A point lies outside a domain, and there is no number to give or `strict` forbids one."""


class NoSolutionError(ConvectaError):
    """No value of the unknown meets the other inputs."""


class PluginError(ConvectaError):
    """A plugin declared something wrongly, or gave an answer that cannot be right."""


class ConvectaWarning(UserWarning):
    """The base of every warning that convecta gives."""


class OutOfRangeWarning(ConvectaWarning):
    """The answer comes from a correlation outside its domain."""


class InputWarning(ConvectaWarning):
    """An input was ignored, or may not be what was meant."""


class PhysicsWarning(ConvectaWarning):
    """The answer leaves out something that matters here, such as boiling or buoyancy."""


_SYNONYMS = {
    "T_surface": "t_wall t_w tw t_s ts",
    "T_fluid": "t_inf t_infinity t_ambient t_amb t_air t_bulk t_b ta",
    "T_inlet": "t_in t_i ti",
    "T_outlet": "t_out t_exit t_o",
    "T_surroundings": "t_sur t_surr t_rad t_radiant t_sky t_room t_env tmrt mrt",
    "diameter": "d bore",
    "length": "l len",
    "width": "w",
    "velocity": "v u vel speed wind windspeed wind_speed airspeed air_speed u_inf v_inf ws",
    "pressure": "p p_abs pabs p_atm patm p_amb pamb press pres baro barometer",
    "roughness": "e eps epsilon k ks rough",
    "emissivity": "e eps epsilon emittance emiss",
    "mass_flow": "mdot m_dot",
    "volume_flow": "vdot v_dot",
    "heat_rate": "q power heat",
    "relative_roughness": "e/d eps/d k/d ks/d",
    "length_ratio": "l/d x/d",
    "tilt": "inclination slope",
    "pipe": "tube",
}
"""What people type for a name that looks nothing like it."""

_NARROW = ("angle",)
"""Names that mean less than they say. With another word, as in wind_angle, something else is meant."""


def known_as(word: str, known: Iterable[str]) -> list[str]:
    """The known names for which people also write this word."""
    return [name for name in known if word.casefold() in _SYNONYMS.get(name, "").split()]


def nearest(name: str, known: Iterable[str]) -> str | None:
    """The known name that was most likely meant, if any is near."""
    by_folded = {candidate.casefold(): candidate for candidate in sorted(known)}
    typed = name.casefold()[:100]

    def likeness(candidate: str) -> float:
        ratio = difflib.SequenceMatcher(None, typed, candidate).ratio()
        if candidate.startswith(typed.replace(" ", "-")):
            return ratio + 0.2
        # A slip of the finger hardly changes the length: "aer" is nearer to "air" than to "water".
        return ratio - 0.05 * abs(len(candidate) - len(typed))

    near = [each.casefold() for each in known_as(typed, by_folded.values())]
    if not near:
        # One letter is a symbol of its own, and no slip: P is not Pr.
        near = difflib.get_close_matches(typed, by_folded, 5, 0.65 if len(typed) > 1 else 1)
        near = [each for each in near if each not in _NARROW or len(typed) <= len(each) + 1]
    return by_folded[max(near, key=likeness)] if near else None


def suggestion(name: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known name, with a leading space; empty if none is near."""
    return f" Did you mean '{meant}'?" if (meant := nearest(name, known)) else ""
