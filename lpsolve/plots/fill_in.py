"""The Cholesky factor of the normal equations, in the rows' natural order and in the solver's."""

from typing import Any

import numpy as np
import scipy.sparse as sp
from matplotlib.axes import Axes
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator

from lpsolve.ipm.kkt.planning import choose_plan
from lpsolve.ipm.settings import System
from lpsolve.ipm.standard_form import StandardForm
from lpsolve.linalg.cholesky.tree import EliminationTree
from lpsolve.plots.style import BLUE, ORANGE, new_figure
from lpsolve.problem import LinearProgram, checked
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.team import Team

MOST_NONZEROS = 50_000_000  # a choice: their rows are listed, at 8 bytes each
MOST_CELLS = 300  # about a panel's pixels. In a larger factor, neighbouring entries share a cell.
FILL, ORIGINAL = 1, 2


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
    order = np.asarray(plan.tree.order)
    _draw_factor(left, matrix, "Natural order")
    _draw_factor(right, matrix[order][:, order], plan.ordering.capitalize())
    ends = -1 - 0.01 * size, 1.01 * size  # the frame must not hide the first column or last row
    left.set(xlim=ends, ylim=ends[::-1], ylabel="row")
    for axis in left.xaxis, left.yaxis:
        axis.set_major_locator(MaxNLocator(5, integer=True))
    keys = Patch(color=BLUE, label="nonzero in $A D A^T$ too"), Patch(color=ORANGE, label="fill")
    figure.legend(handles=keys, loc="outside lower center", ncols=2, frameon=False)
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


def _draw_factor(axes: Axes, matrix: Any, order: str) -> None:
    size, filled = matrix.shape[0], fill_in(matrix)
    cells = min(max(size, 1), MOST_CELLS)
    cell = np.arange(size) * cells // max(size, 1)
    image = np.zeros((cells, cells), np.uint8)
    for column, rows in enumerate(filled):
        image[cell[rows], cell[column]] = FILL
    i, j = sp.tril(matrix, -1).nonzero()
    image[cell[i], cell[j]] = image[cell, cell] = ORIGINAL
    end, colours = max(size, 1) - 0.5, ListedColormap(["white", ORANGE, BLUE])
    extent = -0.5, end, end, -0.5
    axes.imshow(image, colours, vmin=0, vmax=ORIGINAL, extent=extent, interpolation="nearest")
    nonzeros = size + len(i) + sum(map(len, filled))
    axes.set_title(f"{order}\n{nonzeros:,} nonzeros in $L$", fontsize=11)
    axes.set_xlabel("column")
