"""The look that all plots share."""

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from lpsolve.runtime.text import printable

WIDTH = 7.0  # inches: at a README's width, 10-point text is then as large as the page's own
# Safe for colour blindness.
BLUE, ORANGE, GREEN, PURPLE, GREY = "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#666666"


def new_figure(height: float) -> Figure:
    """A figure that `pyplot.show()` and notebooks know of."""
    from matplotlib import pyplot

    return pyplot.figure(figsize=(WIDTH, height), layout="constrained")


def tidy(axes: Axes) -> Axes:
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(color="#e8e8e8")
    axes.set_axisbelow(True)
    return axes


def name_text(name: str, longest: int = 24) -> str:
    """A user's name, short enough for a plot, in which "$" starts no formula."""
    text = printable(name)
    return (text if len(text) <= longest else f"{text[: longest - 3]}...").replace("$", r"\$")


def label_point(axes: Axes, name: str, point: tuple[float, float], side: int = 1) -> None:
    """Write a name below and right of a point, or, for side -1, above and left of it."""
    axes.annotate(
        name_text(name),
        point,
        (4 * side, -4 * side),
        textcoords="offset points",
        horizontalalignment="left" if side > 0 else "right",
        verticalalignment="top" if side > 0 else "bottom",
        fontsize=9,
    )
