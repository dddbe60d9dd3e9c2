"""An answer as a person should read it. An interior point only approaches its limits."""

import numpy as np

from lpsolve.runtime.arrays import Floats

NOISE = 1e-6  # beside the largest figure of its kind
SEPARATION = 1e3  # how much larger, relatively, its complement must be
LAST_BITS = 1e-14


@np.errstate(all="ignore")
def without_noise(
    values: Floats, lower: Floats, upper: Floats, duals: Floats
) -> tuple[Floats, Floats]:
    """The values and duals of an optimum, with complementary slackness made exact.

    Of each distance to a limit and its dual, one is zero at the optimum. A figure is taken for
    that zero only if it is tiny and the other is not, so a value that is merely small stays.
    """
    limit = np.where(values - lower <= upper - values, lower, upper)
    distance = _relative(values - limit, values)
    price = _relative(duals, duals)
    at_limit = (distance <= NOISE) & ((price > SEPARATION * distance) | (lower == upper))
    unpriced = (price <= NOISE) & (distance > SEPARATION * price) & ~at_limit
    return np.where(at_limit, limit, values), np.where(unpriced, 0.0, duals)


def without_rounding(figures: Floats, terms: Floats | None = None) -> Floats:
    """With 0 for what is lost in the last bits of its `terms`, or else of the largest figure."""
    sizes = np.abs(figures).max(initial=0.0) if terms is None else terms
    return np.where(np.abs(figures) <= LAST_BITS * sizes, 0.0, figures)


def _relative(figures: Floats, beside: Floats) -> Floats:
    return np.abs(figures) / (float(np.abs(beside).max(initial=0.0)) or 1.0)
