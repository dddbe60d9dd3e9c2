"""The experiment's four plots, sized to be read at the width of a README."""

from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import (
    LogLocator,
    MaxNLocator,
    NullFormatter,
    PercentFormatter,
    StrMethodFormatter,
)

from lpsolve.experiment import figures
from lpsolve.experiment.records import WAYS, Experiment, Record
from lpsolve.experiment.tables import PRESOLVED_WAYS
from lpsolve.formats.output import atomic_write
from lpsolve.plots.style import BLUE, GREY, ORANGE, WIDTH, label_point, tidy

_COLOURS = {"none": GREY, "paper": ORANGE, "all": BLUE}
_MARKERS = {"paper": "^", "all": "o"}
_LINES = {"none": ":", "paper": "--", "all": "-"}
_PLAIN = "{x:g}"


def presolve_time(experiment: Experiment, figure: Figure) -> None:
    axes, records = tidy(figure.subplots()), experiment.comparable()
    for way in PRESOLVED_WAYS:
        presolve = [record.runs[way].seconds["presolve"] for record in records]
        _scatter(axes, way, [record.total(way) for record in records], presolve)
    _diagonals(axes, {1: "100%", 0.1: "10%", 0.01: "1%", 0.001: "0.1%"})
    axes.set(xlabel="total time (ms)", ylabel="presolve time (ms)")


def with_and_without(experiment: Experiment, figure: Figure) -> None:
    axes, records = tidy(figure.subplots()), experiment.comparable()
    without = [record.total("none") for record in records]
    for way in PRESOLVED_WAYS:
        _scatter(axes, way, without, [record.total(way) for record in records])
    _diagonals(axes, {2: "twice as slow", 1: "no change", 0.5: "twice as fast"})
    ranked = sorted(records, key=lambda record: record.total("all") / record.total("none"))
    for record, side in ((ranked[0], 1), (ranked[-1], -1))[: len(ranked)]:
        point = 1000 * record.total("none"), 1000 * record.total("all")
        label_point(axes, record.name, point, side)
    axes.set(xlabel="time without presolve (ms)", ylabel="time with presolve (ms)")


def reduction_by_rule(experiment: Experiment, figure: Figure) -> None:
    records = experiment.comparable()

    def shares(way: str, size: str) -> list[float]:
        return [figures.rule_share(records, way, rule, size) for rule in rules]

    rules = list(figures.rule_totals(records, "paper") | figures.rule_totals(records, "all"))
    weight = sum(np.array(shares(w, size)) for w in PRESOLVED_WAYS for size in figures.DIMENSIONS)
    rules = [rules[k] for k in np.argsort(weight)]
    places = np.arange(len(rules))
    figure.set_figheight(1.8 + 0.22 * len(rules))
    panels = figure.subplots(1, 3, sharex=True, sharey=True)
    for axes, size in zip(panels, figures.DIMENSIONS, strict=True):
        for way, shift in ("paper", 0.2), ("all", -0.2):
            axes.barh(places + shift, shares(way, size), 0.4, color=_COLOURS[way], label=WAYS[way])
        tidy(axes).set_title(size)
        axes.grid(visible=False, axis="y")
        axes.margins(y=0.01)
        axes.xaxis.set_major_locator(MaxNLocator(3, steps=[1, 2, 4, 5, 10]))
        axes.xaxis.set_major_formatter(lambda share, _: f"{100 * share:g}%")
    panels[0].set_yticks(places, rules)
    panels[1].set_xlabel("share removed, mean over the LPs")
    figure.legend(*panels[0].get_legend_handles_labels(), loc="outside lower center", ncols=2)


def performance_profile(experiment: Experiment, figure: Figure) -> None:
    """Dolan and Moré's: a failed solve is within no factor of the fastest."""
    axes = tidy(figure.subplots())
    ratios = {way: profile_ratios(experiment.records, way) for way in WAYS}
    end = 1.1 * max(1.9, *(ratio for each in ratios.values() for ratio in each))
    for way, each in ratios.items():
        shares = np.minimum(np.arange(len(each) + 2), len(each)) / len(experiment.records)
        x = [1, *each, end]
        axes.step(x, shares, _LINES[way], where="post", color=_COLOURS[way], lw=2, label=WAYS[way])
    axes.set_xscale("log", base=2)
    if end < 12:
        axes.set_xticks([1, 1.25, 1.5, 2, 3, 4, 6, 8, 12])
    axes.xaxis.set_major_formatter(StrMethodFormatter(_PLAIN))
    axes.yaxis.set_major_formatter(PercentFormatter(1))
    axes.set(xlim=(1, end), ylim=(0, 1.02), ylabel="LPs solved within that factor")
    axes.set_xlabel("time, as a factor of the fastest of the three ways")
    axes.legend(loc="lower right")


def profile_ratios(records: Sequence[Record], way: str) -> list[float]:
    return sorted(
        record.total(way) / min(record.total(other) for other in WAYS if record.right(other))
        for record in records
        if record.right(way)
    )


CHARTS: dict[str, tuple[str, Callable[[Experiment, Figure], None]]] = {
    "presolve-time.png": ("Presolve time against total time", presolve_time),
    "with-and-without.png": ("Time with presolve against time without", with_and_without),
    "reduction-by-rule.png": ("Reduction by rule", reduction_by_rule),
    "performance-profile.png": ("Performance profile", performance_profile),
}


def write_charts(experiment: Experiment, out: Path) -> dict[Path, str]:
    """The files written, with their titles."""
    for name, (title, draw) in CHARTS.items():
        figure = Figure(figsize=(WIDTH, 4.6), layout="constrained")
        figure.suptitle(title)
        if experiment.comparable():
            draw(experiment, figure)
        else:
            figure.text(0.5, 0.5, "No LP is right in all three ways.", ha="center")
        with atomic_write(out / name) as file:
            figure.savefig(file, format="png", dpi=130)
    return {out / name: title for name, (title, _) in CHARTS.items()}


def _scatter(axes: Axes, way: str, x: list[float], y: list[float]) -> None:
    points = 1000 * np.maximum([x, y], 1e-6)
    style = {"marker": _MARKERS[way], "color": _COLOURS[way], "markersize": 4.5, "alpha": 0.75}
    axes.loglog(*points, linestyle="", markeredgewidth=0, label=WAYS[way], **style)
    axes.legend(loc="upper left")
    for axis in axes.xaxis, axes.yaxis:
        axis.set_major_formatter(StrMethodFormatter(_PLAIN))
        axis.set_minor_formatter(NullFormatter())


def _diagonals(axes: Axes, labels: dict[float, str]) -> None:
    """Lines y = factor * x, labelled along the right edge. The axes span a decade at least."""
    left, bottom, right, top = np.multiply(axes.dataLim.extents, [0.5, 0.5, 2, 2])
    right = max(right, 10 * left)
    top = max(top, right * max(labels))
    axes.set(xlim=(left, right), ylim=(bottom, top))
    for axis, span in (axes.xaxis, right / left), (axes.yaxis, top / bottom):
        if span < 200:
            axis.set_major_locator(LogLocator(subs=(1, 2, 5)))
    for factor, label in labels.items():
        line = [factor * left, factor * right]
        axes.plot(
            [left, right], line, color=GREY, linewidth=0.8, linestyle="-" if factor == 1 else "--"
        )
        axes.annotate(label, (right, line[1]), (4, -3), textcoords="offset points", color=GREY)
