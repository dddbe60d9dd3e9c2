"""The iterates of an LP in two variables, over its feasible region and its central path."""

import numbers
import warnings
from itertools import islice
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from lpsolve.ipm.stepping import Iteration, steps
from lpsolve.plots.geometry import barrier_path, half_planes, polygon
from lpsolve.plots.style import (
    BLUE,
    GREEN,
    GREY,
    ORANGE,
    PURPLE,
    label_point,
    name_text,
    new_figure,
)
from lpsolve.problem import LinearProgram, checked
from lpsolve.proof.verification import crossed_limit
from lpsolve.runtime.arrays import Floats
from lpsolve.solver import solve

MOST_ITERATES = 50


def central_path(lp: LinearProgram, textbook: bool = False, **options: Any) -> Figure:
    """The iterates are those of `ipm.steps` with these options. They may start outside the region.

    The central path is computed apart from the solver.
    """
    lp = _in_two_variables(lp, "central_path")
    taken = _iterations(lp, textbook, options, MOST_ITERATES)
    trail = np.reshape([it.x for it in taken] + [_next_x(it) for it in taken[-1:]], (-1, 2))
    plane = _Plane(lp, trail, "The iterates and the central path")
    plane.axes.plot(*trail.T, "o-", color=ORANGE, linewidth=1, markersize=5, label="iterates")
    _number(plane.axes, trail, plane.extent)
    plane.figure.legend(loc="outside lower center", ncols=5, frameon=False, columnspacing=1)
    return plane.figure


def predictor_corrector(
    lp: LinearProgram, textbook: bool = False, iteration: int = 1, **options: Any
) -> Figure:
    """One iteration of `ipm.steps` with these options, as arrows over the central path.

    The arrows have the length of a full Newton step, and the corrector begins at the predictor's
    tip. The method moves along their sum, but stops short of the boundary.
    """
    lp = _in_two_variables(lp, "predictor_corrector")
    if options.get("sigma") is not None:
        raise ValueError("with a fixed sigma there is no predictor to draw")
    if not (isinstance(iteration, numbers.Integral) and iteration >= 1):
        raise ValueError(f"iteration is {iteration!r}: it must be a whole number, at least 1")
    taken = _iterations(lp, textbook, options, iteration)
    if len(taken) < iteration:
        raise ValueError(f"iteration is {iteration}, but the method ends after {len(taken)}")
    it = taken[-1]
    assert it.predictor is not None
    predicted, corrected, reached = it.x + it.predictor.dx, it.x + it.direction.dx, _next_x(it)
    title = f"Iteration {iteration}: $\\mu$ = {it.mu:.3g}, $\\sigma$ = {it.sigma:.3g}"
    plane = _Plane(lp, np.array([it.x, predicted, corrected]), title, zoom=True)
    axes = plane.axes
    _draw_arrow(axes, it.x, predicted, GREEN, "predictor")
    _draw_arrow(axes, predicted, corrected, PURPLE, "corrector")
    axes.plot(*np.transpose([it.x, corrected]), ":", color=ORANGE, linewidth=1.2)
    axes.plot(*np.transpose([it.x, reached]), "o-", color=ORANGE, label="step taken", zorder=5)
    for number, point in (iteration - 1, it.x), (iteration, reached):
        label_point(axes, str(number), (point[0], point[1]), side=-1)
    if len(target := plane.path(it.sigma * it.mu)):
        label = r"target, at $\sigma\mu$"
        axes.plot(*target[-1], "o", color=BLUE, mfc="white", mew=2, ms=8, label=label, zorder=4)
    plane.figure.legend(loc="outside lower center", ncols=4, frameon=False)
    return plane.figure


class _Plane:
    """A figure of the limits, the feasible region, the central path and the optimum.

    It has room for `points`. With `zoom`, it closes in on them if they would be hard to tell apart.
    """

    def __init__(self, lp: LinearProgram, points: Floats, title: str, zoom: bool = False) -> None:
        result, (G, h) = solve(lp), half_planes(lp)
        optimum = result.x if result.status == "optimal" else None
        low, high = _window(G, h, points, optimum)
        region = polygon(G, h, low, high)
        has_optimum = optimum is not None and len(region) > 0
        self._barrier = (-lp.c if lp.maximize else lp.c, G, h, region) if has_optimum else None

        self.figure = new_figure(5.2)
        axes = self.axes = self.figure.subplots()
        axes.set(xlabel=name_text(lp.col_name(0)), ylabel=name_text(lp.col_name(1)))
        _draw_limits(axes, G, h, low, high)
        if len(region):
            axes.fill(*region.T, fc="#dcebf5", ec=GREY, label="feasible region", zorder=0)
        else:
            for k in range(len(h)):
                axes.fill(*polygon(-G[[k]], -h[[k]], low, high).T, color=GREY, alpha=0.2, lw=0)
        if optimum is None or not len(region):
            shading = "" if len(region) else ": each limit rules out its shaded side"
            title = f"The LP is {result.status}{shading}"
        else:
            if len(path := self.path()):
                axes.plot(*path.T, color=BLUE, linewidth=2, label="central path")
            else:
                title = "There is no central path"
            axes.plot(*optimum, "*", color="black", markersize=13, label="optimum", zorder=3)
            _draw_objective(axes, lp.c, optimum)
        axes.set_title(title)
        if zoom and 0 < (share := (np.ptp(points, axis=0) / (high - low)).max()) < 0.25:
            centre = (points.min(axis=0) + points.max(axis=0)) / 2
            half = share * (high - low)
            low, high = centre - half, centre + half
        axes.set(xlim=(low[0], high[0]), ylim=(low[1], high[1]))
        self.extent = high - low

    def path(self, end: float = 0.0) -> Floats:
        """The central path down to `mu = end`. It has no points if there is none."""
        return barrier_path(*self._barrier, end) if self._barrier else np.empty((0, 2))


def _in_two_variables(lp: LinearProgram, plot: str) -> LinearProgram:
    lp = checked(lp)
    if lp.A.shape[1] != 2:
        raise ValueError(f"{plot} needs an LP in two variables; this has {lp.A.shape[1]}")
    return lp


def _iterations(
    lp: LinearProgram, textbook: bool, options: dict[str, Any], most: int
) -> list[Iteration]:
    if crossed_limit(lp):
        return []
    with warnings.catch_warnings():  # the title tells of an LP that has no optimum
        warnings.filterwarnings("ignore", ".* without limit", RuntimeWarning)
        return list(islice(steps(lp, textbook, **options), most))


def _next_x(it: Iteration) -> Floats:
    return it.x + it.primal_step * it.direction.dx


def _window(G: Floats, h: Floats, trail: Floats, optimum: Floats | None) -> tuple[Floats, Floats]:
    """A box round the region's vertices and the iterates that are not far from them."""
    far = np.full(2, 1e4 * (np.abs(h).max(initial=0.0) or 1.0))
    corners = polygon(G, h, -far, far)
    points = corners[(np.abs(corners) < far / 2).all(axis=1)]
    if not len(points):
        points = np.vstack([G * h[:, None], np.zeros(2)])  # each line's point nearest the origin
    if optimum is not None:
        points = np.vstack([points, optimum])
    near = np.abs(trail - points.mean(axis=0)) <= 3 * _extent(points)
    points = np.vstack([points, trail[near.all(axis=1)]])
    is_closed = len(corners) and (np.abs(corners) < far / 2).all()
    margin = _extent(points) * (0.1 if is_closed else 0.4)
    return points.min(axis=0) - margin, points.max(axis=0) + margin


def _extent(points: Floats) -> Floats:
    spread = np.ptp(points, axis=0)
    size = np.abs(points).max()
    return np.where(spread > 1e-6 * max(size, 1e-2), spread, max(size, 1.0))


def _draw_limits(axes: Axes, G: Floats, h: Floats, low: Floats, high: Floats) -> None:
    centre, length = (low + high) / 2, np.hypot(*(high - low))
    for normal, limit in zip(G, h, strict=True):
        nearest = centre + (limit - normal @ centre) * normal
        ends = nearest + np.outer([-length, length], [-normal[1], normal[0]])
        axes.plot(*ends.T, color=GREY, linewidth=0.6, alpha=0.6)


def _draw_objective(axes: Axes, c: Floats, optimum: Floats) -> None:
    if c.any():
        slope = -c[0] / c[1] if c[1] else np.inf
        point = optimum[0], optimum[1]
        axes.axline(point, slope=slope, color="black", ls="--", lw=0.8, label="optimal value")


def _draw_arrow(axes: Axes, tail: Floats, tip: Floats, colour: str, label: str) -> None:
    axes.plot(*np.transpose([tail, tip]), color=colour, linewidth=2, label=label, zorder=4)
    head = {"arrowstyle": "-|>", "color": colour, "mutation_scale": 20, "shrinkB": 0}
    axes.annotate("", (tip[0], tip[1]), (tail[0], tail[1]), arrowprops=head, zorder=4)


def _number(axes: Axes, trail: Floats, extent: Floats) -> None:
    """Number each iterate that stands clear of the end, and of the last one numbered."""
    last = trail[-1:]
    for k, point in enumerate(trail):
        if np.abs((np.vstack([last, trail[-1]]) - point) / extent).max(axis=1).min() >= 0.03:
            label_point(axes, str(k), (point[0], point[1]))
            last = point
