"""The iterates of an LP in two variables, over its feasible region and its central path."""

from itertools import islice
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from lpsolve.ipm import steps
from lpsolve.plots.geometry import barrier_path, half_planes, polygon
from lpsolve.plots.style import BLUE, GREY, ORANGE, label_point, name_text, new_figure
from lpsolve.problem import LinearProgram, checked
from lpsolve.proof.verification import crossed_limit
from lpsolve.runtime.arrays import Floats
from lpsolve.solver import solve

MOST_ITERATES = 50


def central_path(lp: LinearProgram, textbook: bool = False, **options: Any) -> Figure:
    """The iterates are those of `ipm.steps` with these options. They may start outside the region.

    The central path is computed apart from the solver.
    """
    lp = checked(lp)
    if lp.A.shape[1] != 2:
        raise ValueError(f"central_path needs an LP in two variables; this has {lp.A.shape[1]}")
    result, (G, h) = solve(lp), half_planes(lp)
    trail = _iterates(lp, textbook, options)
    optimum = result.x if result.status == "optimal" else None
    low, high = _window(G, h, trail, optimum)
    region = polygon(G, h, low, high)

    figure = new_figure(5.2)
    axes = figure.subplots()
    axes.set(xlim=(low[0], high[0]), ylim=(low[1], high[1]))
    axes.set(xlabel=name_text(lp.col_name(0)), ylabel=name_text(lp.col_name(1)))
    _draw_limits(axes, G, h, low, high)
    title = f"The LP is {result.status}"
    if not len(region):
        title += ": each limit rules out its shaded side"
        for k in range(len(h)):
            axes.fill(*polygon(-G[[k]], -h[[k]], low, high).T, color=GREY, alpha=0.2, linewidth=0)
    if len(region):
        axes.fill(*region.T, facecolor="#dcebf5", edgecolor=GREY, label="feasible region", zorder=0)
    if optimum is not None and len(region):
        path = barrier_path(-lp.c if lp.maximize else lp.c, G, h, region)
        title = "The iterates and the central path" if len(path) else "There is no central path"
        if len(path):
            axes.plot(*path.T, color=BLUE, linewidth=2, label="central path")
        axes.plot(*optimum, "*", color="black", markersize=13, label="optimum", zorder=3)
        _draw_objective(axes, lp.c, optimum)
    axes.plot(*trail.T, "o-", color=ORANGE, linewidth=1, markersize=5, label="iterates")
    _number(axes, trail, high - low)
    axes.set_title(title)
    figure.legend(loc="outside lower center", ncols=5, frameon=False, columnspacing=1)
    return figure


def _iterates(lp: LinearProgram, textbook: bool, options: dict[str, Any]) -> Floats:
    taken = [] if crossed_limit(lp) else list(islice(steps(lp, textbook, **options), MOST_ITERATES))
    end = [it.x + it.primal_step * it.direction.dx for it in taken[-1:]]
    return np.reshape([it.x for it in taken] + end, (-1, 2))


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


def _number(axes: Axes, trail: Floats, extent: Floats) -> None:
    """Number the iterates until they crowd together."""
    for k, point in enumerate(trail):
        if k and np.abs((point - trail[k - 1]) / extent).max() < 0.03:
            break
        label_point(axes, str(k), (point[0], point[1]))
