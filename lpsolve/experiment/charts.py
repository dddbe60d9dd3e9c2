"""The experiment's plots. None has a title drawn in: each returns its caption instead."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.ticker import (
    LogLocator,
    MaxNLocator,
    NullFormatter,
    PercentFormatter,
    StrMethodFormatter,
)

from lpsolve.experiment import figures, noise
from lpsolve.experiment.records import Experiment
from lpsolve.experiment.rule_sets import STANDARD, label
from lpsolve.formats.output import atomic_write
from lpsolve.plots.style import BLUE, GREEN, GREY, ORANGE, WIDTH, label_point, name_text, tidy

_COLOURS = GREY, ORANGE, BLUE, GREEN, "#cc79a7", "#e69f00", "#56b4e9", "black"
_MARKERS = "P^osDv<>"
_LINES = ":", "--", "-", "-."
_PLAIN = "{x:g}"
_EMBEDDED_FONTS: Any = {"pdf.fonttype": 42}  # TrueType, since publishers refuse Type 3


def presolve_time(experiment: Experiment, figure: Figure) -> str:
    axes, records = tidy(figure.subplots()), experiment.comparable()
    for name in figures.presolving(experiment):
        times = [(r.total(name), r.runs[name].seconds["presolve"]) for r in records]
        _scatter(axes, experiment, name, 1000 * np.maximum(times, 1e-6))
    _diagonals(axes, {1: "100%", 0.1: "10%", 0.01: "1%", 0.001: "0.1%"})
    axes.set(xlabel="total time (ms)", ylabel="presolve time (ms)")
    return "Presolve time against total time. The diagonals give presolve's share of the total."


def with_and_without(experiment: Experiment, figure: Figure) -> str:
    axes, records = tidy(figure.subplots()), experiment.comparable()
    baseline, *others = experiment.rule_sets
    for name in others:
        times = [(record.total(baseline), record.total(name)) for record in records]
        _scatter(axes, experiment, name, 1000 * np.array(times))
    _diagonals(axes, {2: "twice as slow", 1: "no change", 0.5: "twice as fast"})
    ranked = [record for record, _ in figures.ranked(records, others[-1], baseline)]
    for record, side in ((ranked[-1], 1), (ranked[0], -1))[: len(ranked)]:
        point = 1000 * record.total(baseline), 1000 * record.total(others[-1])
        label_point(axes, record.name, point, side)
    axes.set(
        xlabel=f"time with {_legend(experiment, baseline)} (ms)",
        ylabel="time with the rule set (ms)",
    )
    return (
        f"Each LP's time against its time with {label(baseline)}. A rule set pays on the LPs "
        "below the solid line."
    )


def speed_up_and_flops(experiment: Experiment, figure: Figure) -> str:
    baseline, name = experiment.baseline, experiment.rule_sets[-1]
    found = [
        (ratio, speed_up)
        for record, speed_up in figures.ranked(experiment.comparable(), name, baseline)
        if (ratio := figures.flop_ratio([record], name, baseline)) and speed_up.has_interval
    ]
    if not found:
        return ""
    axes = tidy(figure.subplots())
    for verdict, colour, marker in (
        ("faster", BLUE, "^"),
        ("within the noise", GREY, "o"),
        ("slower", ORANGE, "v"),
    ):
        if points := [(r, s.value, s.low, s.high) for r, s in found if s.verdict == verdict]:
            x, y, low, high = np.transpose(points)
            axes.vlines(x, low, high, color=colour, linewidth=0.8)
            axes.loglog(x, y, marker, color=colour, markersize=4, label=verdict)
    axes.axhline(1, color=GREY, linewidth=0.8)
    axes.axvline(1, color=GREY, linewidth=0.8)
    _plain_ticks(axes)
    _subdivide(axes.xaxis)
    _subdivide(axes.yaxis, (1, 1.5, 2, 3, 5, 7))
    axes.set(xlabel="flop ratio", ylabel="speed-up")
    axes.legend()
    return (
        f"Speed-up against saved arithmetic, from {label(baseline)} to {experiment.title(name)}. "
        f"Each LP has its {noise.CONFIDENCE:.0%} interval. The flop ratio says how many times less "
        "arithmetic its factorisations take."
    )


def performance_profile(experiment: Experiment, figure: Figure) -> str:
    """Dolan and Moré's: a failed solve is within no factor of the fastest."""
    axes = tidy(figure.subplots())
    ratios = {name: profile_ratios(experiment, name) for name in experiment.rule_sets}
    end = 1.1 * max(1.9, *(ratio for each in ratios.values() for ratio in each))
    for name, each in ratios.items():
        shares = np.minimum(np.arange(len(each) + 2), len(each)) / len(experiment.records)
        line, colour = _pick(_LINES, experiment, name), _pick(_COLOURS, experiment, name)
        axes.step(
            [1, *each, end],
            shares,
            line,
            where="post",
            c=colour,
            lw=2,
            label=_legend(experiment, name),
        )
    axes.set_xscale("log", base=2)
    if end < 12:
        axes.set_xticks([1, 1.25, 1.5, 2, 3, 4, 6, 8, 12])
    axes.xaxis.set_major_formatter(StrMethodFormatter(_PLAIN))
    axes.yaxis.set_major_formatter(PercentFormatter(1))
    axes.set(xlim=(1, end), ylim=(0, 1.02), ylabel="LPs solved within that factor")
    axes.set_xlabel("time, as a factor of the fastest rule set's")
    axes.legend(loc="lower right")
    return (
        "Performance profile. A curve's height at 1 is the share of the LPs on which that rule "
        "set is the fastest. A failed run is within no factor."
    )


def profile_ratios(experiment: Experiment, name: str) -> list[float]:
    names = experiment.rule_sets
    return sorted(
        record.total(name) / min(record.total(other) for other in names if record.right(other))
        for record in experiment.records
        if record.right(name)
    )


def reduction_by_rule(experiment: Experiment, figure: Figure) -> str:
    records = experiment.comparable()
    names = figures.valid(experiment, figures.presolving(experiment))

    def shares(name: str, size: str) -> list[float]:
        return [figures.rule_share(records, name, rule, size) for rule in rules]

    rules = list({rule: None for name in names for rule in figures.rule_totals(records, name)})
    if not rules:
        return ""
    weight = sum(np.array(shares(name, size)) for name in names for size in figures.DIMENSIONS)
    rules = [rules[k] for k in np.argsort(weight)]
    places, height = np.arange(len(rules)), 0.8 / len(names)
    figure.set_figheight(min(1.4 + (0.1 + 0.055 * len(names)) * len(rules), 9))
    panels = figure.subplots(1, 3, sharex=True, sharey=True)
    for axes, size in zip(panels, figures.DIMENSIONS, strict=True):
        for k, name in enumerate(names):
            style = {"color": _pick(_COLOURS, experiment, name), "label": _legend(experiment, name)}
            axes.barh(places + 0.4 - (k + 0.5) * height, shares(name, size), height, **style)
        tidy(axes).set_xlabel(f"{size} removed")
        axes.grid(visible=False, axis="y")
        axes.margins(y=0.01)
        axes.xaxis.set_major_locator(MaxNLocator(3, steps=[1, 2, 4, 5, 10]))
        axes.xaxis.set_major_formatter(lambda share, _: f"{100 * share:g}%")
    panels[0].set_yticks(places, [name_text(rule, 32) for rule in rules])
    figure.legend(*panels[0].get_legend_handles_labels(), loc="outside lower center", ncols=3)
    return (
        "What each rule removes. The shares are means over the LPs. A rule gets the credit for "
        "what it removes itself, also where another rule made that possible."
        + " Invalid rule sets are left out."
        * (names != figures.presolving(experiment))
    )


# A chart's name, how to draw it, and whether it needs two rule sets. No caption means no chart.
CHARTS: dict[str, tuple[Callable[[Experiment, Figure], str], bool]] = {
    "presolve-time": (presolve_time, False),
    "with-and-without": (with_and_without, True),
    "speed-up-and-flops": (speed_up_and_flops, True),
    "performance-profile": (performance_profile, True),
    "reduction-by-rule": (reduction_by_rule, False),
}


def write_charts(experiment: Experiment, out: Path, formats: Sequence[str]) -> dict[str, str]:
    """The caption of each chart that there is something to draw in. Stale files are removed."""
    captions = {}
    is_solved = any(r.right(name) for r in experiment.records for name in experiment.rule_sets)
    for name, (draw, compares) in CHARTS.items():
        figure = Figure(figsize=(WIDTH, 4.3), layout="constrained")
        has_data = is_solved if draw is performance_profile else experiment.comparable()
        is_due = has_data and (
            experiment.rule_sets[1:] if compares else figures.presolving(experiment)
        )
        if is_due and (caption := draw(experiment, figure)):
            captions[name] = caption
        for ending in formats:
            path = out / f"{name}.{ending}"
            if name in captions:
                with atomic_write(path) as file, matplotlib.rc_context(_EMBEDDED_FONTS):
                    figure.savefig(file, format=ending, dpi=130)
            else:
                path.unlink(missing_ok=True)
    return captions


def _pick(styles: Sequence[str], experiment: Experiment, name: str) -> str:
    """The three standard rule sets look the same in every experiment."""
    order = list(dict.fromkeys([*STANDARD, *experiment.rule_sets]))
    return styles[order.index(name) % len(styles)]


def _legend(experiment: Experiment, name: str) -> str:
    """Matplotlib leaves out a label that starts with an underscore."""
    mark = experiment.title(name).removeprefix(label(name))
    return " " * name.startswith("_") + name_text(label(name), 32) + mark


def _scatter(axes: Axes, experiment: Experiment, name: str, points: Any) -> None:
    marker, colour = _pick(_MARKERS, experiment, name), _pick(_COLOURS, experiment, name)
    axes.loglog(
        *points.T, marker, c=colour, ms=4.5, alpha=0.75, mew=0, label=_legend(experiment, name)
    )
    axes.legend(loc="upper left")
    _plain_ticks(axes)


def _plain_ticks(axes: Axes) -> None:
    for axis in axes.xaxis, axes.yaxis:
        axis.set_major_formatter(StrMethodFormatter(_PLAIN))
        axis.set_minor_formatter(NullFormatter())


def _subdivide(axis: Axis, subs: Sequence[float] = (1, 2, 5)) -> None:
    """Label a logarithmic axis within each decade, unless the labels would run together."""
    least, greatest = axis.get_view_interval()
    if greatest / least < 200:
        axis.set_major_locator(LogLocator(subs=subs))


def _diagonals(axes: Axes, labels: dict[float, str]) -> None:
    """Lines y = factor * x, labelled along the right edge. The axes span a decade at least."""
    left, bottom, right, top = np.multiply(axes.dataLim.extents, [0.5, 0.5, 2, 2])
    right = max(right, 10 * left)
    top = max(top, right * max(labels))
    axes.set(xlim=(left, right), ylim=(bottom, top))
    _subdivide(axes.xaxis)
    _subdivide(axes.yaxis)
    for factor, text in labels.items():
        line = [factor * left, factor * right]
        axes.plot(
            [left, right], line, color=GREY, linewidth=0.8, linestyle="-" if factor == 1 else "--"
        )
        axes.annotate(text, (right, line[1]), (4, -3), textcoords="offset points", color=GREY)
