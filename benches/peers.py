"""Times three pieces of work in Cutbench and in what its users would otherwise script.

The two sides take turns, so that a busy spell of the machine falls on both. Each peer's answer is checked against ours.
"""

import itertools
import json
import math
import re
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import statsmodels.formula.api as smf
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from scipy.optimize import linprog
from statsmodels.stats.anova import anova_lm

PROGRAM, SPEED = sys.argv[1:]
ROUNDS = 5
SECONDS = {"ns": 1e-9, "µs": 1e-6, "ms": 1e-3, "s": 1.0}

Work = Callable[[], object]


def output(*command: str) -> str:
    return subprocess.run(command, check=True, capture_output=True, encoding="utf-8").stdout


def answer(*arguments: str) -> Any:
    return json.loads(output(PROGRAM, *arguments, "--json"))


def plan() -> Work:
    """The peer is handed the nine half-planes ready-made, which Cutbench derives within its own time."""
    ours = answer("plan", "projects/shaft-x18n9t.ron")["operations"][0]
    limits = list(ours["limits"].values())
    left, right = np.array([[it["a1"], it["a2"]] for it in limits]), np.array([it["b"] for it in limits])

    def work() -> Any:
        return linprog([-1, -1], A_ub=left, b_ub=right, bounds=(None, None), method="highs")

    assert len(limits) == 9 and np.allclose(np.exp(work().x), [ours["optimum"]["n"], ours["optimum"]["s"]])
    return work


def quadratic() -> Work:
    """The 20 runs of the TiAlN study, for Ra on SS 316."""
    rows = re.findall(r"^\s*\[([-\d., ]+)\],$", Path("projects/tialn-study.ron").read_text("utf-8"), re.MULTILINE)
    runs = pd.DataFrame([[float(cell) for cell in row.split(",")[:4]] for row in rows], columns=["v", "s", "t", "y"])

    def work() -> Any:
        fit = smf.ols("y ~ (v + s + t)**2 + I(v**2) + I(s**2) + I(t**2)", runs).fit()
        return fit, anova_lm(fit)

    with tempfile.TemporaryDirectory() as folder:
        runs.to_csv(f"{folder}/runs.csv", index=False)
        ours = answer("fit", f"{folder}/runs.csv", "--response", "y", "--factors", "v,s,t")
    assert len(runs) == 20 and math.isclose(work()[0].rsquared, ours["r2"], rel_tol=1e-9)
    return work


def surface() -> Work:
    """64×64 cells with axes and a colour bar in 1280×720 pixels, turned by a degree and drawn again."""
    figure = Figure(figsize=(12.8, 7.2), dpi=100)
    canvas: Any = FigureCanvasAgg(figure)
    axes: Any = figure.add_subplot(projection="3d")
    v, s = np.meshgrid(np.linspace(1, 100, 65), np.linspace(0.02, 1, 65))
    heat = 800 * (v / 56.87) ** 0.71 * (s / 0.5962) ** 0.45
    figure.colorbar(axes.plot_surface(v, s, heat, cmap="viridis", rstride=1, cstride=1))
    axes.set(xlabel="v, m/min", ylabel="s, mm/rev", zlabel="Temperature")
    angles = itertools.count()

    def work() -> None:
        axes.view_init(azim=next(angles))
        canvas.draw()

    return work


def theirs(work: Work) -> float:
    times: list[float] = []
    while sum(times) < 2:
        started = time.perf_counter()
        work()
        times.append(time.perf_counter() - started)
    return statistics.median(times)


def ours(name: str) -> float:
    if name == "window":
        return float(output(SPEED, "--window"))
    line = next(it for it in output(SPEED, "--bench", f"time::{name}$").splitlines() if f" {name} " in it)
    _fastest, _slowest, (median, unit), _mean = re.findall(r"([\d.]+) (ns|µs|ms|s)\b", line)
    return float(median) * SECONDS[unit]


def main() -> None:
    turning = surface()
    cases = [("plan", plan()), ("quadratic_of_20_runs", quadratic()), ("surface", turning), ("window", turning)]
    print(f"{'Work':<22}{'Cutbench, ms':>14}{'Peer, ms':>10}{'Times faster':>14}   Least and most")
    for name, work in cases:
        pairs = [(ours(name), theirs(work)) for _ in range(ROUNDS)]
        one, other = (1000 * statistics.median(side) for side in zip(*pairs))
        ratios = sorted(peer / own for own, peer in pairs)
        print(f"{name:<22}{one:>14.3g}{other:>10.3g}{other / one:>14.1f}   {ratios[0]:.1f}, {ratios[-1]:.1f}")


main()
