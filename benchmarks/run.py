"""Runs every benchmark beside its peer and prints the ratios. Usage: run.py [library] [start] [batch]

It needs Linux or macOS, and NumPy, SciPy and pandas in the Python that runs it.
"""

import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent


class Usage(NamedTuple):
    seconds: float
    processor_seconds: float
    megabytes: float


def output_of(*command: object) -> str:
    # Settings that slow NumPy down on some machines would flatter Tensio.
    environment = {name: value for name, value in os.environ.items() if not name.startswith("OPENBLAS_")}
    done = subprocess.run([str(word) for word in command], cwd=ROOT, env=environment, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        sys.exit(f"{command} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


def figures(*command: object) -> dict[str, list[float]]:
    return {name: [float(number) for number in numbers] for name, *numbers in map(str.split, output_of(*command).splitlines())}


def measure(*command: object, output: object = os.devnull, statuses: tuple[int, ...] = (0,)) -> Usage:
    with open(str(output), "wb") as sink:
        began = time.perf_counter()
        child = subprocess.Popen([str(word) for word in command], stdout=sink, stderr=subprocess.DEVNULL)
        _, status, used = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - began
    if os.waitstatus_to_exitcode(status) not in statuses:
        sys.exit(f"{command} failed.")
    return Usage(seconds, used.ru_utime + used.ru_stime, used.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6)


def duration(nanoseconds: float) -> str:
    scale, unit = next(pair for pair in [(1e9, "s"), (1e6, "ms"), (1e3, "µs"), (0, "ns")] if nanoseconds >= pair[0])
    return f"{nanoseconds / max(scale, 1):.3g} {unit}"


def row(work: str, ours: float, peer: str, theirs: float, more: str = "") -> None:
    ratio = f"{theirs / ours:.1f} times as fast" if ours < theirs else f"{ours / theirs:,.1f} times as long"
    print(f"| {work} | {duration(ours)}{more} | {peer}: {duration(theirs)} | {ratio} |", flush=True)


def library() -> None:
    output_of("dotnet", "build", "-c", "Release", "benchmarks/Tensio.Benchmarks")
    found = figures("dotnet", "artifacts/bin/Tensio.Benchmarks/release/Tensio.Benchmarks.dll") | figures(sys.executable, "benchmarks/peers.py")
    for work, ours, peer, theirs in [
        ("Antoine over 65,536 temperatures", "AntoineSpan", "a plain `Math.Exp` loop", "AntoinePlainLoop"),
        ("the same", "AntoineSpan", "NumPy", "NumPy"),
        ("the same", "AntoineSpan", "NumPy, in place", "NumPyInPlace"),
        ("A databank curve over 65,536 temperatures", "DatabankSpan", "its scalar loop", "DatabankScalarLoop"),
        ("One databank value", "OneValue", "one `Math.Exp`", "MathExp"),
        ("One boiling point", "OneBoilingPoint", "one value", "OneValue"),
        ("One whole `Answer`", "OneAnswer", "one value", "OneValue"),
        ("A ten-point Antoine fit", "TenPointFit", "SciPy's `least_squares`", "SciPy"),
        ("the same", "TenPointFit", "SciPy with a Jacobian and `method=\"lm\"`", "SciPyTuned"),
        ("A first answer from a SMILES string", "Prediction", "one whole `Answer`", "OneAnswer"),
        ("Both activity coefficients of a binary", "ActivityCoefficients", "one `Math.Exp`", "MathExp"),
        ("Its bubble temperature, tested for stability", "BubbleTemperature", "one `Math.Exp`", "MathExp"),
        ("Its flash into a vapor and a liquid", "VaporLiquidFlash", "one `Math.Exp`", "MathExp"),
        ("A flash into two liquids", "LiquidLiquidFlash", "one `Math.Exp`", "MathExp"),
        ("A binary's density", "MixtureDensity", "a pure viscosity", "PureViscosity"),
        ("A binary's viscosity", "MixtureViscosity", "a pure viscosity", "PureViscosity"),
        ("A first answer for a new pair, from a SMILES string", "NewPair", "the same for the pure liquid", "Prediction"),
    ]:
        row(work, found[ours][0], peer, found[theirs][0], f", {found[ours][1]:,.0f} B allocated")


def install(folder: Path) -> Path:
    if not (folder / "tool").exists():
        output_of("dotnet", "pack", "src/Tensio.Cli", "-o", folder / "feed")
        output_of("dotnet", "tool", "install", "Tensio.Cli", "--tool-path", folder / "tool", "--source", folder / "feed")
    return folder / "tool" / "tensio"


def start(folder: Path) -> None:
    tensio = install(folder)
    output_of("dotnet", "publish", "benchmarks/EmptyConsole", "-o", folder / "empty")
    commands = [(tensio, "psat", "toluene", "25C"), (folder / "empty" / "EmptyConsole",), (tensio, "mix", "ethanol=0.4", "water=0.6", "--at", "1atm")]
    rounds = [[measure(*command) for command in commands] for _ in range(61)][10:]
    pure, empty, mixed = (1e9 * statistics.median(usage.seconds for usage in side) for side in zip(*rounds))
    row("`tensio psat toluene 25C`, whole process", pure, "an empty console program", empty, f", {max(each[0].megabytes for each in rounds):.0f} MB")
    row("`tensio mix ethanol=0.4 water=0.6 --at 1atm`", mixed, "that `psat`", pure)


def write_questions(path: Path, rows: int) -> None:
    """Five properties of the 1,000 best-known substances, in random order, with the refusals that this brings."""
    with open(ROOT / "data/databank/substances.tsv", encoding="utf-8") as table:
        entries = [line.split("\t") for line in table if not line.startswith("#")]
    names = [entry[1] for entry in sorted(entries, key=lambda entry: -int(entry[6]))[:1000]]
    cells = [f'"{name}"' if "," in name else name for name in names]
    chance = random.Random(1)
    with open(path, "w", encoding="utf-8") as questions:
        questions.write("substance,property,T_K,P_Pa\n")
        for _ in range(rows):
            asked = chance.choice(["vapor-pressure", "boiling-point", "density", "surface-tension", "viscosity"])
            where = f",{10 ** chance.uniform(3, 5):.0f}" if asked == "boiling-point" else f"{chance.uniform(280, 380):.2f},"
            questions.write(f"{chance.choice(cells)},{asked},{where}\n")


def write_mixtures(path: Path, rows: int) -> None:
    """Six properties of the binaries of twenty solvents, at random compositions. Some of the feeds split."""
    solvents = ("water methanol ethanol 1-propanol 2-propanol 1-butanol acetone 2-butanone acetonitrile tetrahydrofuran 1,4-dioxane "
                "chloroform dichloromethane benzene toluene hexane heptane cyclohexane pyridine dimethylformamide").split()
    chance = random.Random(1)
    with open(path, "w", encoding="utf-8") as questions:
        questions.write("substance,property,T_K,P_Pa\n")
        for _ in range(rows):
            (first, second), share = chance.sample(solvents, 2), chance.randrange(1, 1000)
            asked = chance.choice(["bubble-pressure", "bubble-temperature", "vapor-fraction", "activity-coefficient", "density", "viscosity"])
            where = f",{chance.uniform(2e4, 2e5):.0f}" if asked == "bubble-temperature" else f"{chance.uniform(290, 350):.2f},"
            questions.write(f'"{first}={share / 1000} + {second}={(1000 - share) / 1000}",{asked},{where}\n')


def batch(folder: Path) -> None:
    tensio, questions, answers = install(folder), folder / "questions.csv", folder / "answers.csv"
    write_questions(questions, 1_000_000)
    runs = sorted(measure(tensio, "batch", questions, output=answers, statuses=(0, 1)) for _ in range(5))
    million = runs[2]._replace(megabytes=max(run.megabytes for run in runs))
    with open(answers, "rb") as written:
        if sum(1 for _ in written) != 1_000_001:
            sys.exit("The batch did not answer every row.")
    pandas = figures(sys.executable, "benchmarks/peers.py", questions, answers, folder / "copy.csv")["Pandas"][0]
    cores = million.processor_seconds / million.seconds
    row("`tensio batch`, a million rows", 1e9 * million.seconds, "pandas, only reading and writing", pandas, f", {cores:.1f} cores, {million.megabytes:.0f} MB")
    write_mixtures(questions, 1_000_000)
    mixed = sorted(measure(tensio, "batch", questions, output=answers, statuses=(0, 1)) for _ in range(3))[1]
    row("the same, a million mixtures", 1e9 * mixed.seconds, "a million pure rows", 1e9 * million.seconds, f", {mixed.megabytes:.0f} MB")
    write_questions(questions, 10_000_000)
    ten = measure(tensio, "batch", questions, statuses=(0, 1))
    row("the same, ten million pure rows", 1e9 * ten.seconds, "a million", 1e9 * million.seconds, f", {ten.megabytes:.0f} MB")


def main() -> None:
    parts = sys.argv[1:] or ["library", "start", "batch"]
    if set(parts) - {"library", "start", "batch"}:
        sys.exit(__doc__)
    print("| Work | Tensio | Beside | Ratio |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory(prefix="tensio-benchmarks-") as scratch:
        if "library" in parts:
            library()
        if "start" in parts:
            start(Path(scratch))
        if "batch" in parts:
            batch(Path(scratch))


if __name__ == "__main__":
    main()
