"""NumPy, SciPy and pandas doing the work that Tensio is compared with. Prints a name and a time in nanoseconds on each line."""

import statistics
import sys
import timeit
from collections.abc import Callable

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy.optimize import least_squares

Vector = NDArray[np.float64]
A, B, C = 20.9, 3096.5, -53.67


def report(name: str, work: Callable[[], object], number: int) -> None:
    print(name, 1e9 * min(timeit.repeat(work, number=number, repeat=31)) / number)


def antoine() -> None:
    kelvins = np.linspace(280, 410, 65_536)
    values = np.empty_like(kelvins)

    def in_place() -> None:
        np.add(kelvins, C, out=values)
        np.divide(B, values, out=values)
        np.subtract(A, values, out=values)
        np.exp(values, out=values)

    report("NumPy", lambda: np.exp(A - B / (kelvins + C)), 200)
    report("NumPyInPlace", in_place, 200)


def fit() -> None:
    steps = np.arange(10)
    kelvins = 290.0 + 12 * steps
    logs = A - B / (kelvins + C) + np.log(1 + 0.003 * np.sin(7 * steps))
    start = [20.0, 3000.0, -50.0]

    def residuals(p: Vector) -> Vector:
        return p[0] - p[1] / (kelvins + p[2]) - logs

    def jacobian(p: Vector) -> Vector:
        return np.column_stack([np.ones(10), -1 / (kelvins + p[2]), p[1] / (kelvins + p[2]) ** 2])

    report("SciPy", lambda: least_squares(residuals, start), 50)
    report("SciPyTuned", lambda: least_squares(residuals, start, jacobian, method="lm"), 50)


def read_and_write(questions: str, answers: str, copy: str) -> None:
    ready = pd.read_csv(answers, low_memory=False, float_precision="round_trip")

    def work() -> None:
        pd.read_csv(questions)
        ready.to_csv(copy, index=False)

    print("Pandas", 1e9 * statistics.median(timeit.repeat(work, number=1, repeat=5)))


if __name__ == "__main__":
    if len(sys.argv) > 1:
        read_and_write(*sys.argv[1:])
    else:
        antoine()
        fit()
