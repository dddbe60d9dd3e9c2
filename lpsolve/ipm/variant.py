"""What has been added to Mehrotra's method since it was published, each with its switch."""

import numbers
from dataclasses import dataclass

from lpsolve.ipm.parameters import BLOCKING_SHARE, MAX_SIGMA, PUBLISHED_SIGMA_POWER, SIGMA_POWER


@dataclass(frozen=True)
class Variant:
    """One version of the method. The fields are the keywords of `steps`, with `solve`'s values."""

    scaling: bool = True
    # Keep the starting s and z away from 0, and let no distant bound decide their size.
    guarded_start: bool = True
    # sigma = min((mu_affine / mu) ** power, most_sigma).
    power: float = SIGMA_POWER
    most_sigma: float = MAX_SIGMA
    # Reduce the corrector's second-order term where the predictor overshoots the boundary.
    damping: bool = True
    # The most of Gondzio's correctors in an iteration. None chooses by their cost.
    correctors: int | None = None
    # Regularise the KKT system, which also allows forms other than the normal equations.
    regularisation: bool = True
    restarts: bool = True
    # The pair s, z that blocks a step keeps this share of mu as its product.
    blocking_share: float = BLOCKING_SHARE
    # Instead of that rule, always go this share of the way to the boundary.
    step_fraction: float | None = None
    # Plain path following: no predictor, and this sigma in every iteration.
    sigma: float | None = None

    def __post_init__(self) -> None:
        if not (isinstance(self.power, numbers.Real) and self.power > 0):
            raise ValueError(f"power is {self.power!r}: it must be a number above 0")
        _require_sigma("most_sigma", self.most_sigma)
        if self.sigma is not None:
            _require_sigma("sigma", self.sigma)
        count = self.correctors
        if count is not None and not (isinstance(count, numbers.Integral) and count >= 0):
            raise ValueError(f"correctors is {count!r}: it must be a whole number, or None")
        _require_share("blocking_share", self.blocking_share)
        if self.step_fraction is not None:
            _require_share("step_fraction", self.step_fraction)


def _require_sigma(name: str, value: object) -> None:
    if not (isinstance(value, numbers.Real) and 0 <= float(value) <= 1):
        raise ValueError(f"{name} is {value!r}: it must be from 0 to 1")


def _require_share(name: str, value: object) -> None:
    if not (isinstance(value, numbers.Real) and 0 < float(value) < 1):
        raise ValueError(f"{name} is {value!r}: it must be above 0 and below 1")


USUAL = Variant()
TEXTBOOK = Variant(
    scaling=False,
    guarded_start=False,
    power=PUBLISHED_SIGMA_POWER,
    most_sigma=1.0,
    damping=False,
    correctors=0,
    regularisation=False,
    restarts=False,
)
