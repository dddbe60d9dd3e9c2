"""The nonzeros of the matrix before and after presolve."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator
from numpy.typing import ArrayLike

from lpsolve.plots.style import BLUE, ORANGE, new_figure
from lpsolve.presolve import Presolved, presolve
from lpsolve.problem import LinearProgram, checked


def sparsity(lp: LinearProgram, presolved: Presolved | None = None) -> Figure:
    """Both matrices on one scale. Without `presolved`, all rules are applied."""
    lp = checked(lp)
    presolved = presolve(lp) if presolved is None else presolved
    if presolved.original.A.shape != lp.A.shape:
        raise ValueError("presolved comes from another LP: its original has another shape")
    figure = new_figure(4.2)
    before, after = figure.subplots(1, 2, sharex=True, sharey=True)
    rows, columns = (max(count, 1) for count in lp.A.shape)
    size = float(np.clip(170 / max(rows, columns), 0.7, 8))

    def draw(axes: Axes, i: ArrayLike, j: ArrayLike, colour: str, label: str = "") -> None:
        axes.plot(j, i, "s", ms=size, mew=0, color=colour, label=label, rasterized=size < 1)

    i, j = lp.A.nonzero()
    kept = np.isin(i, presolved.rows) & np.isin(j, presolved.columns)
    draw(before, i[kept], j[kept], BLUE, "kept")
    draw(before, i[~kept], j[~kept], ORANGE, "in a row or column that presolve removes")
    draw(after, *presolved.problem.A.nonzero(), BLUE)
    height, width = presolved.problem.A.shape
    after.fill_between([-0.5, width - 0.5], -0.5, height - 0.5, color=BLUE, alpha=0.08, linewidth=0)
    for axes, when, A in (before, "Before", lp.A), (after, "After", presolved.problem.A):
        counts = f"{A.shape[0]:,} by {A.shape[1]:,}, {A.nnz:,} nonzeros"
        axes.set_title(f"{when} presolve\n{counts}", fontsize=11)
        axes.set_xlabel("column")
    before.set(xlim=(-0.5, columns - 0.5), ylim=(rows - 0.5, -0.5), ylabel="row")
    for axis in before.xaxis, before.yaxis:
        axis.set_major_locator(MaxNLocator(5, integer=True))
    figure.legend(loc="outside lower center", ncols=2, markerscale=7 / size, frameon=False)
    return figure
