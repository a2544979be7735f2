"""Where a property model disagrees with other sources, as `make_weak_models.py` found."""

import csv
from collections import defaultdict
from functools import cache
from pathlib import Path

from convecta.plugin import DoubtfulRange

TABLE = Path(__file__).with_name("weak_models.csv")


@cache
def rows_by_fluid() -> dict[str, list[dict[str, str]]]:
    """The rows of the table, by CoolProp's code or by our own name for the fluid."""
    rows = defaultdict(list)
    with TABLE.open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            rows[row["fluid"]].append(row)
    return dict(rows)


def doubtful_ranges(fluid: str, fraction: float | None = None) -> tuple[DoubtfulRange, ...]:
    """Those of one fluid. A solution takes those of the nearest strength that was compared."""
    return tuple(
        DoubtfulRange(
            row["property"],
            "liquid" if row["phase"] == "liquid" else "gas",
            (float(row["T_from"]), float(row["T_to"])),
            _reason(row),
        )
        for row in rows_by_fluid().get(fluid, ())
        if row["outcome"] == "warn"
        and (fraction is None or float(row["percent_from"]) <= 100 * fraction <= float(row["percent_to"]))
    )


def _reason(row: dict[str, str]) -> str:
    least, most = float(row["least_ratio"]), float(row["most_ratio"])
    ratios = " to ".join(dict.fromkeys(f"{each:g}" for each in (least, most)))
    how = "another value, in places of the other sign" if least <= 0 else f"{ratios} times as much"
    return (
        f"From {float(row['T_from']):.0f} to {float(row['T_to']):.0f} K, {row['source']} gives {how}. "
        "If it matters, pass your own properties."
    )
