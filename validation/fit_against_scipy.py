"""Fits Antoine's equation to every series of the source data, and checks that multi-start SciPy never finds a lower objective.

Usage: fit_against_scipy.py PATH_TO_TENSIO [--quick]

A series is one source's points for one substance, at five or more temperatures. Both fitters keep the pole below the data.
It also counts how often each warning is given.
"""

import argparse
import csv
import json
import os
import subprocess
import sys
from collections import defaultdict
from pathlib import Path
from typing import Any

import numpy as np
from scipy.optimize import least_squares

ROOT = Path(__file__).resolve().parent.parent
SOURCES = Path(os.environ.get("TENSIO_SOURCE_DATA", ROOT.parent / "shared" / "data"))
# Where the pole starts below the data, in widths of the data.
STARTS = [0.03, 0.3, 1.5, 6.0, 60.0]
# Relative, on the sum of squares. The second allows for rounding where a series was sampled from Antoine's equation itself.
TOLERANCE = 1e-5
ROUNDING = 1e-8
# In one run of the command, whose limit is 1,000 data sets.
MOST_SERIES = 1000
WARNINGS = ["outlier at", "trend", "too narrow", "not monotonic", "entropy", "change of phase"]

Points = list[tuple[float, float]]


def read() -> dict[tuple[str, str, str], Points]:
    series: dict[tuple[str, str, str], Points] = defaultdict(list)
    with open(SOURCES / "properties" / "vapor-pressure.csv", newline="", encoding="utf-8") as file:
        for row in csv.DictReader(file):
            series[row["kind"], row["inchikey"], row["source"]].append((float(row["T_K"]), float(row["value"])))
    # Tensio counts a repeated row once.
    return {key: list(dict.fromkeys(points)) for key, points in series.items()}


def temperatures(points: Points) -> int:
    return len({kelvin for kelvin, _ in points})


def fit_all(tensio: str, series: list[Points], objective: str = "log") -> list[dict[str, Any] | None]:
    """Tensio's fit of each series, or None where it refused with a reason."""
    if len(series) > MOST_SERIES:
        return fit_all(tensio, series[:MOST_SERIES], objective) + fit_all(tensio, series[MOST_SERIES:], objective)
    rows = [f"s{index},{kelvin!r},{value!r}" for index, points in enumerate(series) for kelvin, value in points]
    command = [tensio, "fit", "-", "--model", "antoine", "--objective", objective, "--json"]
    run = subprocess.run(command, input="\n".join(["substance,T_K,P_Pa", *rows]), capture_output=True, encoding="utf-8", check=False)
    if run.returncode not in (0, 1) or not run.stdout:
        sys.exit(f"tensio ended with status {run.returncode}: {run.stderr[-500:]}")
    fits = {fit["dataset"]: fit for fit in json.loads(run.stdout)}
    for index in range(len(series)):
        if f"s{index}" not in fits and f"'s{index}' was not fitted" not in run.stderr:
            sys.exit(f"Series {index} was neither fitted nor refused.")
    return [fits.get(f"s{index}") for index in range(len(series))]


def scipy_minimum(points: Points, objective: str) -> float:
    kelvin, pascals = np.array(points).T
    above, width, logs = kelvin - kelvin.min(), np.ptp(kelvin), np.log(pascals)

    # ln P = a + b x/(1 + x/d), with x above the lowest point and the pole d = exp(q) below it: Antoine's curve, better conditioned.
    def residuals(p: np.ndarray) -> np.ndarray:
        fitted = p[0] + p[1] * above / (1 + above * np.exp(-p[2]))
        return logs - fitted if objective == "log" else (pascals - np.exp(fitted)) / pascals.max()

    def descend(widths: float) -> float:
        slope, level = np.polyfit(above / (1 + above / (widths * width)), logs, 1)
        found = least_squares(residuals, [level, slope, np.log(widths * width)], method="lm", xtol=1e-14, ftol=1e-14, max_nfev=400)
        # Tensio's pole lies within a million widths, and no nearer than a millionth.
        limited = [*found.x[:2], np.clip(found.x[2], np.log(1e-6 * width), np.log(1e6 * width))]
        return float(np.nan_to_num(np.sum(residuals(np.array(limited)) ** 2), nan=np.inf))

    with np.errstate(all="ignore"):
        return min(descend(widths) for widths in STARTS)


def tensio_minimum(points: Points, fit: dict[str, Any]) -> float:
    kelvin, pascals = np.array(points).T
    a, b, c = (fit["parameters"][name] for name in "ABC")
    if kelvin.min() + c <= 0:
        return np.inf
    fitted = a - b / (kelvin + c)
    return float(np.sum((np.log(pascals) - fitted if fit["objective"] == "log" else (pascals - np.exp(fitted)) / pascals.max()) ** 2))


def compare(series: list[Points], fits: list[dict[str, Any] | None], label: str) -> int:
    worse = better = 0
    for points, fit in zip(series, fits):
        if fit is not None:
            ours, theirs = tensio_minimum(points, fit), scipy_minimum(points, fit["objective"])
            better += ours < theirs * (1 - 1e-3) - len(points) * ROUNDING**2
            if not ours <= theirs * (1 + TOLERANCE) + len(points) * ROUNDING**2:
                worse += 1
                print(f"  worse: {ours:.9g} against {theirs:.9g}, with {fit['parameters']}, for {points[:3]}...")
    print(f"{label}: {len(series)} series, {fits.count(None)} refused, {worse} worse than SciPy, {better} better")
    return worse


def share(fits: list[dict[str, Any] | None], words: str) -> str:
    count = sum(any(words in warning for warning in fit["warnings"]) for fit in fits if fit)
    return f"{count} of {len(fits)} ({100 * count / len(fits):.1f} %)"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tensio")
    parser.add_argument("--quick", action="store_true", help="every fortieth series")
    arguments = parser.parse_args()
    every = 40 if arguments.quick else 1

    liquids = read()
    worse = 0
    for kind in ("measured", "compiled", "reference"):
        series = [points for key, points in liquids.items() if key[0] == kind and temperatures(points) >= 5][::every]
        fits = fit_all(arguments.tensio, series)
        worse += compare(series, fits, f"{kind}, log")
        print("  warnings: " + "; ".join(f"{words} {share(fits, words)}" for words in WARNINGS))
        if kind == "measured":
            worse += compare(series, fit_all(arguments.tensio, series, "absolute"), f"{kind}, absolute")

    return 1 if worse else 0


if __name__ == "__main__":
    sys.exit(main())
