"""The choices in the interior-point method that recovery may change."""

from dataclasses import dataclass
from enum import StrEnum

from lpsolve.ipm.parameters import (
    MAX_REFINEMENT_ROUNDS,
    MAX_STEP_FRACTION,
    PRIMAL_REGULARISATION,
    QUASI_DEFINITE_REGULARISATION,
    RELATIVE_REGULARISATION,
)
from lpsolve.ipm.variant import USUAL, Variant


class System(StrEnum):
    """Which form of the KKT system to factorise. See `kkt/normal_matrix.py`."""

    CHEAPEST = "cheapest"
    PLAINEST = "as few dense columns as can be afforded"
    NORMAL = "normal equations"
    AUGMENTED = "augmented system"


@dataclass(frozen=True)
class Settings:
    system: System = System.CHEAPEST
    primal_regularisation: float = PRIMAL_REGULARISATION  # its first value
    kept_regularisation: float = QUASI_DEFINITE_REGULARISATION  # only with dense columns
    relative_regularisation: float = RELATIVE_REGULARISATION
    refinement_rounds: int = MAX_REFINEMENT_ROUNDS
    longest_step: float = MAX_STEP_FRACTION  # as a share of the way to the boundary
    relative_gap: bool = True  # go on to a gap of tolerance |objective|, as the proof asks
    variant: Variant = USUAL
    engine: str | None = None  # as the argument of `solve`


def settings_for(variant: Variant) -> Settings:
    """Without regularisation, only the normal equations can be factorised."""
    if variant.regularisation:
        return Settings(relative_gap=False, variant=variant)
    return Settings(
        System.NORMAL,
        primal_regularisation=0.0,
        relative_regularisation=0.0,
        relative_gap=False,
        variant=variant,
    )
