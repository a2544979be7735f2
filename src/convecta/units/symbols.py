"""The units that engineers write. A spelling that is not here is not read, even if pint knows it."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

DEFINITIONS = (
    "delta_K = kelvin",
    "lbm = pound",
    "psia = psi",
    "bara = bar",
    "gpm = gallon / minute",
    "cfm = foot ** 3 / minute",
    "fpm = foot / minute",
    # A standard volume is an amount of gas: a volume times the molar density at the standard state.
    "at_0_degC = atm / (molar_gas_constant * 273.15 * kelvin)",
    "at_15_degC = atm / (molar_gas_constant * 288.15 * kelvin)",
    "at_60_degF = atm / (molar_gas_constant * 519.67 * 5 / 9 * kelvin)",
)
"""What pint is told beside its own definitions."""

STANDARD_STATES = {
    "at_0_degC": (273.15, "0 degC"),
    "at_15_degC": (288.15, "15 degC"),
    "at_60_degF": (519.67 * 5 / 9, "60 degF"),
}

# Each line has pint's name for a unit, then its symbols, then after a bar its names. pint's name is a name
# too. A name may be plural, and an underscore in it may be a space, a dot, a hyphen or nothing.
# Letter case does not matter, except in a symbol that starts with "=".
_UNITS = """
meter: m mtr mtrs | metre
kilometer: km | kilometre
decimeter: dm | decimetre
centimeter: cm cms | centimetre
millimeter: mm mms | millimetre
micrometer: um | micrometre micron
nanometer: =nm | nanometre
inch: in ins | inches
foot: ft | feet
yard: yd yds
mile: mi
thou: mil mils
microinch: uin | micro_inch microinches micro_inches
hectare: ha
liter: L lt lts ltr ltrs lit | litre
hectoliter: hL | hectolitre
deciliter: dL | decilitre
centiliter: cL | centilitre
kiloliter: kL | kilolitre
milliliter: =mL =ml | millilitre
microliter: uL | microlitre
megaliter: | megalitre
cubic_centimeter: cc
foot ** 3: cf cft acf
meter ** 3: cbm
gallon: gal gals usg | US_gal US_gallon US_liquid_gallon
kilogallon: kgal
imperial_gallon: igal | imperial_gal imp_gal imp_gallon UK_gal UK_gallon
quart: qt
fluid_ounce: | fl_oz
oil_barrel: bbl bbls | barrel
second: s sec secs
millisecond: =ms msec
minute: min mins
hour: h hr hrs
day: d
week: wk
year: y yr yrs
kilogram: kg kgs | kilo
gram: g gm gms | gramme
milligram: mg
megagram: Mg
microgram: ug
pound: lb lbs lbm | pound_mass lb_mass
kilopound: klb klbs
megapound: MMlb
ounce: oz
grain:
slug:
metric_ton: t te =mt =Mt =MT | tonne metric_tonne
short_ton: | US_ton
long_ton: | UK_ton imperial_ton
mole: mol gmol
kilomole: kmol kgmol kgmole
millimole: mmol
453.59237 * mole: lbmol lbmole
kelvin: K degK oK
degree_Celsius: C degC oC | Celsius centigrade
degree_Fahrenheit: F degF oF | Fahrenheit
degree_Rankine: R degR oR | Rankine
delta_K: =dK | delta_kelvin
delta_degree_Celsius: | delta_degC delta_C delta_Celsius
delta_degree_Fahrenheit: | delta_degF delta_F delta_Fahrenheit
millikelvin: =mK
meter_per_second:
kilometer_per_hour: kph
mile_per_hour: mph
foot_per_second: fps
foot / minute: fpm lfm sfpm
inch / second: ips
knot: kn kt kts
liter / minute: alpm
gallon / second: gps
milliliter / minute: mlpm ccm
megaliter / day: MLD
gallon / minute: gpm usgpm | US_gpm
gallon / hour: gph usgph | US_gph
gallon / day: gpd
megagallon / day: MGD
imperial_gallon / minute: igpm | imp_gpm UK_gpm
imperial_gallon / hour: igph | imp_gph UK_gph
foot ** 3 / second: cfs cusec cusecs acfs
foot ** 3 / minute: cfm acfm
foot ** 3 / hour: cfh acfh
meter ** 3 / second: cms cumec cumecs
meter ** 3 / minute: cmm
meter ** 3 / hour: cmh acmh
oil_barrel / day: bpd bopd bwpd
oil_barrel / hour: bph
oil_barrel / minute: bpm
gram / second: gps
metric_ton / hour: mtph
metric_ton / day: mtpd
short_ton / hour: stph
short_ton / day: stpd
pound / hour: pph
kilopound / hour: kpph
pound / foot ** 3: pcf
pound / gallon: ppg
at_0_degC: | at_normal_state
at_15_degC: | at_metric_standard_state
at_60_degF: | at_US_standard_state
at_0_degC * liter / minute: nlpm nlm slpm slm
at_0_degC * liter / hour: nlph slph
at_0_degC * liter / second: nlps slps
at_0_degC * centimeter ** 3 / minute: sccm nccm
at_0_degC * meter ** 3 / hour: ncmh
at_15_degC * meter ** 3 / hour: scmh
at_15_degC * meter ** 3 / minute: scmm
at_15_degC * meter ** 3 / day: scmd
1e6 * at_15_degC * meter ** 3 / day: MMSCMD
at_60_degF * foot ** 3: scf
1e3 * at_60_degF * foot ** 3: kscf Mscf
1e6 * at_60_degF * foot ** 3: MMscf
at_60_degF * foot ** 3 / second: scfs
at_60_degF * foot ** 3 / minute: scfm
at_60_degF * foot ** 3 / hour: scfh
at_60_degF * foot ** 3 / day: scfd
1e3 * at_60_degF * foot ** 3 / hour: kscfh Mscfh
1e3 * at_60_degF * foot ** 3 / day: kscfd Mscfd
1e6 * at_60_degF * foot ** 3 / hour: MMscfh
1e6 * at_60_degF * foot ** 3 / day: MMscfd
newton: N
kilonewton: kN
millinewton: mN
meganewton: MN
micronewton: uN
dyne: dyn
force_pound: lbf | pound_force lb_force
force_ounce: ozf | ounce_force
force_kilogram: kgf kp | kilogram_force kilopond
force_gram: gf | gram_force
kip:
poundal: pdl
pascal: Pa
hectopascal: hPa
kilopascal: kPa
megapascal: =MPa =Mpa =MPA =mpa
gigapascal: GPa
millipascal: =mPa
micropascal: uPa
bar: bars
millibar: mbar mb
standard_atmosphere: atm atms | atmosphere
technical_atmosphere: at ksc
pound_force_per_square_inch: psi
kip_per_square_inch: ksi kpsi
force_pound / foot ** 2: psf
torr:
millitorr: mtorr
millimeter_Hg: | mm_Hg mm_of_Hg mm_of_mercury
centimeter_Hg: | cm_Hg
inch_Hg: | in_Hg in_of_Hg inches_Hg inch_of_mercury inches_of_mercury
0.1 * centimeter_H2O: | millimeter_H2O mm_H2O mm_WC mm_WS mm_CE mm_Aq
centimeter_H2O: | cm_H2O cm_WC
100 * centimeter_H2O: | meter_H2O m_H2O m_WC m_WS m_CE m_Aq
2.54 * centimeter_H2O: iwc | inch_H2O in_H2O in_WC in_Aq inches_H2O inch_WC inches_WC
foot_H2O: | ft_H2O ft_WC feet_H2O
joule: J
kilojoule: kJ
millijoule: mJ
megajoule: MJ
gigajoule: GJ
erg:
electron_volt: =eV
calorie: cal | cal_th thermochemical_calorie
millicalorie: =mcal
kilocalorie: kcal
megacalorie: Mcal
gigacalorie: Gcal
international_calorie: | cal_it
kilointernational_calorie: | kcal_it
british_thermal_unit: Btu Btus | Btu_iso
international_british_thermal_unit: | Btu_it
thermochemical_british_thermal_unit: | Btu_th
kiloBtu: kBtu
megaBtu: MMBtu
therm:
watt_hour: Wh
kilowatt_hour: kWh
megawatt_hour: MWh
gigawatt_hour: GWh
watt: W
kilowatt: kW kWt kWth
milliwatt: mW
microwatt: uW
megawatt: MW MWt MWth
gigawatt: GW
Btu / hour: Btuh
kiloBtu / hour: kBtuh MBH
megaBtu / hour: MMBtuh MMBH
horsepower: hp | brake_horsepower
metric_horsepower:
boiler_horsepower: BoHP
refrigeration_ton: TR RT | ton_of_refrigeration tons_of_refrigeration
poise: =P
centipoise: cP cPs cPo
millipoise: =mP
micropoise: uP
reyn:
stokes: St | stoke
centistokes: cSt cS | centistoke
degree: deg degs
radian: rad rads
milliradian: mrad
turn: rev revs | revolution
revolutions_per_minute: rpm
revolutions_per_second: rps
hertz: Hz
kilohertz: kHz
percent: pct | per_cent
ppm:
dimensionless: none
"""

# Read only where the usual meaning does not fit, as in lb/in2, kg/cm2 and "10 tons" of cooling.
_SECOND_MEANINGS = {
    "force_pound": "lb lbs pound pounds",
    "force_kilogram": "kg",
    "refrigeration_ton": "ton tons",
    "millipascal": "MPa Mpa MPA mpa",
}

_TONS = ("t (a metric tonne, 1000 kg)", "short_ton (a US ton, 2000 lb)")
AMBIGUOUS = {
    "mbtu": ("kBtu (a thousand Btu)", "MMBtu (a million Btu)"),
    "mbtuh": ("kBtu/h (a thousand Btu an hour)", "MMBtu/h (a million Btu an hour)"),
    "mlb": ("klb (a thousand pounds)", "MMlb (a million pounds)"),
    "mlbs": ("klb (a thousand pounds)", "MMlb (a million pounds)"),
    "ton": _TONS,
    "tons": _TONS,
    "tph": ("t/h (metric tonnes an hour)", "stph (US short tons an hour)"),
    "tpd": ("t/d (metric tonnes a day)", "stpd (US short tons a day)"),
    "ml": ("mL (a millilitre)", "megalitre (a million litres)"),
    "gr": ("g (a gram)", "grain (1/7000 lb)"),
    "bhp": ("hp (brake horsepower, 746 W)", "BoHP (boiler horsepower, 9811 W)"),
}
"""In lower case, each spelling that has two readings, with what to write for each."""

# Only these may be run together, as in W/mK, and no two of one kind: "min" is not a metre times an inch.
_JOINABLE = {
    "length": "m cm mm km ft in",
    "time": "s sec min h hr d day",
    "mass": "kg g lb lbm t",
    "temperature": "K C F R degK degC degF degR oK oC oF",
    "power": "W kW mW",
    "energy": "J kJ cal kcal Btu",
    "force": "N mN uN lbf kgf dyn dyne",
    "pressure": "Pa mPa kPa uPa",
    "volume": "L mL gal",
    "amount": "mol kmol lbmol",
}
JOINABLE = {symbol.casefold(): kind for kind, line in _JOINABLE.items() for symbol in line.split()}

ALSO_TWO_SYMBOLS = frozenset({"ms", "mk", "cms", "cmh", "kgs", "lbf", "gm"})
"""Any other word that is a unit is not split: "500 lbs" is no pound a second, and kW has no kelvin."""

RATIOS = {
    ("length", "time"),
    ("volume", "time"),
    ("mass", "time"),
    ("mass", "length"),
    ("mass", "volume"),
    ("power", "length"),
    ("power", "length", "temperature"),
    ("energy", "time"),
    ("energy", "mass"),
    ("energy", "mass", "temperature"),
}
"""The kinds of symbols that are written with no slash after the first, as in m3h, kgm3 and Wm2K."""

USUAL_SIZES = {
    "Pa*s": (1e-9, 1e4),
    "W/(m*K)": (1e-6, 1e4),
    "J/kg": (1e-2, 1e9),
    "J/(kg*K)": (1e-2, 1e7),
}
"""The smallest and largest units in use for these. Outside them, m and M were typed for each other."""


class Meaning(NamedTuple):
    """One thing that a word may stand for."""

    expression: str
    """As pint reads it."""
    rank: int
    """0 for the word as it is written, and more for each liberty taken with it."""
    symbol: str
    """The spelling that has this meaning first."""


def _lines() -> Iterator[tuple[str, list[str], list[str]]]:
    for line in _UNITS.strip().splitlines():
        expression, _, spellings = line.partition(":")
        symbols, _, names = spellings.partition("|")
        own = [expression] if expression.isidentifier() and not expression.startswith("at_") else []
        yield expression, symbols.split(), [*own, *names.split()]


def as_one_word(name: str) -> str:
    """A name in lower case with letters alone, so that "mm H2O" and "mmh2o" are one."""
    return re.sub(r"[^a-z]", "", name.lower().replace("h2o", "water"))


@cache
def names_of_several_words() -> re.Pattern[str]:
    """A pattern for any name that has more than one word."""
    names = [name.lower().replace("h2o", "water") for *_, names in _lines() for name in names if "_" in name]
    patterns = (name.replace("_", r"[\s_.-]*") for name in sorted(names, key=len, reverse=True))
    return re.compile(rf"(?<![a-z])(?:{'|'.join(patterns)})s?(?![a-z])", re.IGNORECASE)


@cache
def _index() -> tuple[dict[str, list[Meaning]], dict[str, list[Meaning]]]:
    """The meanings of each word as it is written, and of each in lower case."""
    exact: dict[str, list[Meaning]] = defaultdict(list)
    folded: dict[str, list[Meaning]] = defaultdict(list)
    for expression, symbols, names in _lines():
        for written in symbols:
            symbol = written.removeprefix("=")
            exact[symbol].append(Meaning(expression, 0, symbol))
            if symbol == written:
                folded[symbol.casefold()].append(Meaning(expression, 1, symbol))
        for name in names:
            for word in (as_one_word(name), as_one_word(name) + "s"):
                folded[word].append(Meaning(expression, 0, name))
    for expression, words in _SECOND_MEANINGS.items():
        for word in words.split():
            folded[word.casefold()].append(Meaning(expression, 2, word))
    return dict(exact), dict(folded)


def meanings_of(word: str) -> list[Meaning]:
    """All that one word may stand for, the likeliest first."""
    exact, folded = _index()
    found = [*exact.get(word, ()), *folded.get(word.casefold(), ())]
    if word not in exact:
        for advice in AMBIGUOUS.get(word.casefold(), ()):
            symbol, _, divisor = advice.split()[0].partition("/")
            names = (meanings_of(each.replace("_", ""))[0].expression for each in (symbol, divisor) if each)
            found.append(Meaning(" / ".join(names), 0, advice))
    return list({each.expression: each for each in sorted(found, key=lambda m: -m.rank)}.values())[::-1]
