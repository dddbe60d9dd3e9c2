"""Residuals and gap by iteration."""

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from lpsolve.plots.style import BLUE, GREEN, ORANGE, new_figure, tidy
from lpsolve.result import Result

FLOOR = 1e-17  # a residual of exactly zero is drawn here


def convergence(result: Result) -> Figure:
    """The relative residuals and gap of each iterate. They jump where recovery starts afresh."""
    figure, history = new_figure(4.2), result.details.history
    axes = tidy(figure.subplots())
    axes.set_title(f"Convergence: {result.status} after {result.iterations} iterations")
    if not history:
        axes.text(0.5, 0.5, "The interior-point method did not run.", ha="center")
        axes.set_axis_off()
        return figure
    steps = [progress.iteration for progress in history]
    for label, field, colour, marker in (
        ("primal residual", "primal_residual", BLUE, "o"),
        ("dual residual", "dual_residual", ORANGE, "^"),
        ("gap", "gap", GREEN, "s"),
    ):
        values = np.maximum(np.abs([getattr(progress, field) for progress in history]), FLOOR)
        axes.semilogy(steps, values, color=colour, marker=marker, markersize=4, label=label)
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    axes.set(xlabel="iteration", ylabel="relative size")
    axes.legend()
    return figure
