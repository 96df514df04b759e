"""Fits a seeded sample of 200 sets of bubble points, and checks that multi-start SciPy never finds a lower sum of squares.

Usage: pair_fit_against_scipy.py PATH_TO_PAIR_DRIVER [--quick] [--seed N]

A set is one source and block with five or more mixtures. Sets that Tensio refuses with a reason are counted, and others take their
place. SciPy frees the same parameters within the same limits, and both sums come from the formulas in this file.
It also times NRTL on sets of 20 points, by processor time.
"""

import argparse
import csv
import json
import os
import random
import subprocess
import sys
import time
from collections import Counter, defaultdict
from pathlib import Path
from typing import Any, Callable

import numpy as np
from scipy.optimize import least_squares

ROOT = Path(__file__).resolve().parent.parent
SOURCES = Path(os.environ.get("TENSIO_SOURCE_DATA", ROOT.parent / "shared" / "data"))
SETS, TIMED, LEAST_SPEED_RATIO, TOLERANCE = 200, 8, 20, 1e-4
# Of an interaction at the mean temperature.
LIMITS = {"nrtl": (-6, 16), "wilson": (-16, 4), "uniquac": (-8, 3), "margules": (-30, 30)}
STARTS = [(0, 0), (1, 1), (2.5, -1), (-1, 2.5), (5, 1), (1, 5)]
SCALES = {"nrtl": 1, "wilson": -0.7, "uniquac": -0.4, "margules": 1}

Json = dict[str, Any]
Array = np.ndarray


def read() -> list[Json]:
    sets: dict[tuple[str, ...], list[list[float | None]]] = defaultdict(list)
    with open(SOURCES / "mixtures" / "vapor-liquid.csv", newline="", encoding="utf-8") as file:
        for row in csv.DictReader(file):
            point = [float(row[key]) if row[key] else None for key in ("T_K", "P_Pa", "x1", "y1")]
            sets[row["inchikey1"], row["inchikey2"], row["source"], row["block"]].append(point)
    return [{"first": key[0], "second": key[1], "name": " ".join(key[2:]), "points": points, "timed": False}
            for key, points in sets.items() if sum(point[2] not in (0, 1) for point in points) >= 5]


def logs(model: str, x1: Array, t12: Array, t21: Array, alpha: float, sizes: Json) -> tuple[Array, Array]:
    x2 = 1 - x1
    if model == "margules":
        return x2**2 * (t12 + 2 * (t21 - t12) * x1), x1**2 * (t21 + 2 * (t12 - t21) * x2)
    if model == "nrtl":
        g12, g21 = np.exp(-alpha * t12), np.exp(-alpha * t21)
        s1, s2 = x1 + x2 * g21, x2 + x1 * g12
        return x2**2 * (t21 * (g21 / s1) ** 2 + t12 * g12 / s2**2), x1**2 * (t12 * (g12 / s2) ** 2 + t21 * g21 / s1**2)
    g12, g21 = np.exp(t12), np.exp(t21)
    if model == "wilson":
        d = g12 / (x1 + x2 * g12) - g21 / (x2 + x1 * g21)
        return x2 * d - np.log(x1 + x2 * g12), -x1 * d - np.log(x2 + x1 * g21)
    r1, q1, r2, q2 = (sizes[key] for key in ("r1", "q1", "r2", "q2"))
    f1, a1 = x1 * r1 / (x1 * r1 + x2 * r2), x1 * q1 / (x1 * q1 + x2 * q2)
    f2, a2, l1, l2 = 1 - f1, 1 - a1, 5 * (r1 - q1) - r1 + 1, 5 * (r2 - q2) - r2 + 1
    d = g21 / (a1 + a2 * g21) - g12 / (a2 + a1 * g12)
    return (np.log(f1 / x1) + 5 * q1 * np.log(a1 / f1) + f2 * (l1 - r1 / r2 * l2) + q1 * (a2 * d - np.log(a1 + a2 * g21)),
            np.log(f2 / x2) + 5 * q2 * np.log(a2 / f2) + f1 * (l2 - r2 / r1 * l1) - q2 * (a1 * d + np.log(a2 + a1 * g12)))


def sums(fit: Json, points: list[list[float | None]]) -> tuple[float, Callable[[int], float]]:
    """Tensio's sum of squares, and a search for SciPy's from so many starts."""
    kelvin, pascals, x1, y1, pure1, pure2 = np.array([point for point in points if point[2] not in (0, 1)], dtype=float).T
    model, own, has_y = fit["model"], fit["parameters"], ~np.isnan(y1)

    def residuals(t12: Array, t21: Array, alpha: float) -> Array:
        first, second = logs(model, x1, t12, t21, alpha, own)
        partial, other = x1 * np.exp(first) * pure1, (1 - x1) * np.exp(second) * pure2
        return 100 * np.concatenate([np.log((partial + other) / pascals), (partial / (partial + other) - y1)[has_y]])

    def interaction(ij: str) -> Array:
        return own["a" + ij] + own["b" + ij] / kelvin + own.get("e" + ij, 0) * np.log(kelvin)

    ratio = 1 / np.mean(1 / kelvin) / kelvin
    sloped = not {"a12", "b12"} & set(fit["held"])
    shapes = [ratio if model != "margules" else np.ones_like(ratio), *[5 * (ratio - 1)] * sloped, *[25 * (ratio - 1 - np.log(ratio))] * ("e12" in own)]
    offset = own["a12"] * (1 - ratio) if model == "wilson" and not sloped else 0
    n, frees_alpha = len(shapes), "alpha" in own and "alpha" not in fit["held"]
    basis = np.array(shapes)
    low, high = np.array(([LIMITS[model]] + [(-4, 4)] * (n - 1)) * 2 + [(0.1, 0.8)] * frees_alpha).T

    def of_vector(p: Array) -> Array:
        return residuals(p[:n] @ basis + offset, p[n:2 * n] @ basis - offset, p[-1] if frees_alpha else own.get("alpha", 0))

    def search(count: int) -> float:
        starts = [[SCALES[model] * a, *[0] * (n - 1), SCALES[model] * b, *[0] * (n - 1), *[0.3] * frees_alpha] for a, b in STARTS[:count]]
        return min(2 * least_squares(of_vector, start, bounds=(low, high)).cost for start in starts)

    return float(np.sum(residuals(interaction("12"), interaction("21"), own.get("alpha", 0)) ** 2)), search


def answers(driver: str, sets: list[Json], wanted: int, refusals: Counter[str]) -> list[tuple[Json, Json]]:
    found = []
    with subprocess.Popen([driver], stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8") as process:
        assert process.stdin and process.stdout
        for one in sets:
            print(json.dumps(one), file=process.stdin, flush=True)
            answer = json.loads(process.stdout.readline() or sys.exit(f"The fit of {one['name']} crashed."))
            if "refusal" in answer:
                reason = next((words for words in ("supercritical", "need the vapor pressure", "is a salt", "not in the databank") if words in answer["refusal"]), None)
                refusals[reason or "other: " + answer["refusal"]] += 1
            else:
                found.append((one, answer))
            if len(found) == wanted:
                break
    return found


def has_pure_pressures(answer: Json) -> bool:
    return all(point[4] and point[5] for point in answer["points"])


def speed(driver: str, sets: list[Json]) -> float:
    ratios = []
    for _, answer in answers(driver, [one | {"timed": True} for one in sets if len(one["points"]) == 20], TIMED, Counter()):
        if has_pure_pressures(answer):
            search = sums(next(fit for fit in answer["fits"] if fit["model"] == "nrtl"), answer["points"])[1]
            start = time.process_time()
            search(len(STARTS))
            ratios.append((time.process_time() - start, answer["seconds"]))
    theirs, ours = np.array(ratios).T
    print(f"NRTL on {len(ours)} sets of 20 points: Tensio {1e3 * np.median(ours):.2f} ms, SciPy from {len(STARTS)} starts {1e3 * np.median(theirs):.0f} ms; "
          f"ratio {np.median(theirs / ours):.0f} (median), {np.min(theirs / ours):.0f} (least)")
    return float(np.median(theirs / ours))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("driver")
    parser.add_argument("--quick", action="store_true", help="SciPy takes every tenth set")
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    sets = read()
    random.Random(arguments.seed).shuffle(sets)
    refusals: Counter[str] = Counter()
    fitted = answers(arguments.driver, sets, SETS, refusals)
    failures = sum(not answer["finite"] for _, answer in fitted) + sum(count for reason, count in refusals.items() if reason.startswith("other"))
    print(f"{len(fitted)} sets fitted, {failures} failures; refused on the way: {dict(refusals)}")
    for title, key in (("warnings", "notices"), ("failed tests", "failed")):
        print(f"  {title}: {dict(Counter(word for _, answer in fitted for word in answer[key]))}")
    print(f"  best model: {dict(Counter(answer['best'] for _, answer in fitted))}", flush=True)

    tally: Counter[str] = Counter()
    for one, answer in fitted[::10 if arguments.quick else 1]:
        for fit in answer["fits"] if has_pure_pressures(answer) else []:
            ours, search = sums(fit, answer["points"])
            theirs = search(len(STARTS))
            verdict = "worse" if not ours <= theirs * (1 + TOLERANCE) + 1e-8 else "better" if ours < theirs * (1 - TOLERANCE) else "equal"
            tally[verdict] += 1
            if verdict == "worse":
                print(f"  worse: {ours:.7g} against {theirs:.7g}, for {one['name']}, with {fit}", flush=True)
    print(f"Fits beside SciPy's best: {dict(tally)}; {sum(not has_pure_pressures(answer) for _, answer in fitted)} sets lie beyond a vapor pressure curve and were not compared")
    return int(speed(arguments.driver, sets) < LEAST_SPEED_RATIO or failures + tally["worse"] > 0)


if __name__ == "__main__":
    with np.errstate(all="ignore"):
        sys.exit(main())
