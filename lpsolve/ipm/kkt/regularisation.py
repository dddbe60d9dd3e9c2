"""How much is added to the diagonal of the KKT system, so that it can be factorised accurately.

With too little, rounding errors in the direction outgrow what refinement can remove. With too much,
the direction solves a noticeably different system, in which every step is held back towards the
current point. So each amount rises when rounding causes the larger error, and falls when the
amount itself does.

The *primal* regularisation is added to every column's D, and is part of the system that is solved.

A system that keeps dense columns is indefinite. It can still be factorised in any order if it is
*quasi-definite*: positive definite in the rows and negative definite in the dense columns. Two
more amounts, `rows` and `columns`, keep both blocks well away from singular. They go into the
factor alone, and refinement takes their effect out of the direction again.
"""

from lpsolve.ipm.parameters import (
    BLAMED_ERROR_SHARE,
    EASILY_REFINED_ERROR,
    EQUATION_WEIGHT,
    FIRST_QUASI_DEFINITE_SHARE,
    HOPELESS_ERROR,
    MAX_PRIMAL_REGULARISATION,
    PRIMAL_REGULARISATION_RISE,
    REGULARISATION_FACTOR,
    TOLERABLE_PRIMAL_ERROR,
)
from lpsolve.ipm.settings import Settings


class Errors:
    """The errors of one direction. Each is a multiple of what is allowed, so 1 is acceptable."""

    def __init__(self) -> None:
        self.unrefined = self.refined = 0.0  # before and after refinement
        # The parts of the unrefined error that the two quasi-definite amounts cause.
        self.from_rows = self.from_columns = 0.0
        # The error that the primal regularisation causes, which refinement does not remove.
        self.from_primal = 0.0


class Regularisation:
    def __init__(self, settings: Settings, has_dense_columns: bool) -> None:
        self.primal = settings.primal_regularisation
        self.safe = settings.kept_regularisation if has_dense_columns else 0.0
        self.rows = self.columns = FIRST_QUASI_DEFINITE_SHARE * self.safe  # and never above `safe`
        self.too_little = 0.0  # an amount at which rounding has spoilt a direction
        self.equations = EQUATION_WEIGHT if settings.variant.regularisation else 0.0

    def adapt(self, errors: Errors) -> None:
        """Change the amounts for the next factorisation, by what caused these errors."""
        if errors.refined > HOPELESS_ERROR:
            self.rows = self.columns = self.safe
            self._raise_primal()
            return
        is_hard = errors.unrefined > EASILY_REFINED_ERROR or errors.refined > 1
        if is_hard and self._adapt_quasi_definite(errors):
            return
        if errors.refined > max(errors.from_primal, 1.0):
            self._raise_primal()
        elif errors.from_primal > max(errors.refined, TOLERABLE_PRIMAL_ERROR):
            self.primal /= REGULARISATION_FACTOR

    def _raise_primal(self) -> None:
        self.primal = min(self.primal * PRIMAL_REGULARISATION_RISE, MAX_PRIMAL_REGULARISATION)

    def _adapt_quasi_definite(self, errors: Errors) -> bool:
        """Lower `rows` or `columns` if it causes the error, or else raise both towards `safe`.

        Returns False if neither applies, so that the cause must lie elsewhere.
        """
        has_failed, blamed = errors.refined > 1, BLAMED_ERROR_SHARE * errors.unrefined
        # While refinement copes, do not fall back to an amount that has proved too little.
        floor = 0.0 if has_failed else 2 * REGULARISATION_FACTOR * self.too_little
        if errors.from_columns > max(errors.from_rows, blamed) and self.columns > self.primal:
            self.columns /= REGULARISATION_FACTOR if self.columns > floor else 1.0
        elif errors.from_rows > blamed:
            self.rows /= REGULARISATION_FACTOR if self.rows > floor else 1.0
        elif min(self.rows, self.columns) < self.safe:
            if has_failed:
                self.too_little = min(self.rows, self.columns)
            self.rows = min(self.rows * REGULARISATION_FACTOR, self.safe)
            self.columns = min(self.columns * REGULARISATION_FACTOR, self.safe)
        else:
            return False
        return True
