"""The Cholesky factor of the normal equations, in the rows' natural order and in the solver's."""

from typing import Any

import numpy as np
import scipy.sparse as sp
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from lpsolve.ipm.kkt.planning import choose_plan
from lpsolve.ipm.settings import System
from lpsolve.ipm.standard_form import StandardForm
from lpsolve.linalg.cholesky.tree import EliminationTree
from lpsolve.plots.style import BLUE, ORANGE, new_figure
from lpsolve.problem import LinearProgram, checked
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.team import Team

MOST_NONZEROS = 5_000_000  # a choice: each is a marker, and many more would take minutes to draw


def cholesky_fill(lp: LinearProgram) -> Figure:
    """The pattern of L in `A D A' = L L'`, for both orders of the rows. `lp` is not presolved."""
    plan = choose_plan(StandardForm(checked(lp), False), System.NORMAL, Team(1), Clock())
    graph = plan.tree.graph
    size, natural = graph.size, np.arange(graph.size, dtype=np.int32)
    if (count := EliminationTree(graph, natural).nonzeros) > MOST_NONZEROS:
        raise ValueError(
            f"in the natural order the factor has {count:,} nonzeros: too many to draw"
        )
    start = np.asarray(graph.start)
    neighbour = np.asarray(graph.neighbour)[: start[-1]]
    matrix = sp.csc_array((np.ones(len(neighbour)), neighbour, start), shape=(size, size))

    figure = new_figure(4.5)
    left, right = figure.subplots(1, 2, sharex=True, sharey=True)
    marker = float(np.clip(260 / max(size, 1), 0.7, 14))
    order = np.asarray(plan.tree.order)
    _draw_factor(left, matrix, marker, "Natural order")
    _draw_factor(right, matrix[order][:, order], marker, plan.ordering.capitalize())
    ends = -1 - 0.01 * size, 1.01 * size  # the frame must not hide the first column or last row
    left.set(xlim=ends, ylim=ends[::-1], ylabel="row")
    for axis in left.xaxis, left.yaxis:
        axis.set_major_locator(MaxNLocator(5, integer=True))
    handles, scale = left.lines[::-1], 7 / marker
    figure.legend(
        handles=handles, loc="outside lower center", ncols=2, markerscale=scale, frameon=False
    )
    return figure


def fill_in(matrix: Any) -> list[Any]:
    """For each column of a symmetric matrix, the rows in which L has an entry and it has none.

    Eliminating a column joins all its rows to each other. It is enough to pass them on to the
    first of them, which passes them on in its turn.
    """
    below = sp.csc_array(sp.tril(matrix, -1))
    inherited = [np.empty(0, int)] * below.shape[0]
    for j in range(below.shape[0]):
        own = below.indices[below.indptr[j] : below.indptr[j + 1]]
        rows = np.union1d(own, inherited[j])
        if len(rows):
            inherited[rows[0]] = np.union1d(inherited[rows[0]], rows[1:])
        inherited[j] = np.setdiff1d(rows, own)
    return inherited


def _draw_factor(axes: Axes, matrix: Any, marker: float, order: str) -> None:
    size, filled = matrix.shape[0], fill_in(matrix)
    i, j = (sp.tril(matrix) + sp.eye_array(size)).nonzero() if size else np.empty((2, 0), int)
    fill_i = np.concatenate([np.empty(0, int), *filled])
    fill_j = np.repeat(np.arange(size), [len(rows) for rows in filled])
    look: dict[str, Any] = {"ms": marker, "mew": 0, "snap": False, "rasterized": marker < 1}
    axes.plot(fill_j, fill_i, "s", color=ORANGE, label="fill", **look)
    axes.plot(j, i, "s", color=BLUE, label="nonzero in $A D A^T$ already", **look)
    axes.set_title(f"{order}\n{len(i) + len(fill_i):,} nonzeros in $L$", fontsize=11)
    axes.set(xlabel="column", aspect="equal")
