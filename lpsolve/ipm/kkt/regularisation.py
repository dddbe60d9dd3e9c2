"""How much is added to the Newton system's diagonal, so that it can be factorised accurately.

Too little, and rounding errors in the direction outgrow what refinement can mend. Too much, and it
drags on every step, as a pull towards the current point. So each amount follows whichever of
the two errors is the larger.

A system with kept columns can be factorised in any order only if both halves of its diagonal
are well away from 0. These *stabilisers* go into the factor alone, and refinement takes their
effect out again.
"""

from lpsolve.ipm.settings import Settings

RAISE, STEP = 100.0, 10.0
MOST = 1e-6
EQUATION = 1e-6  # times mu: the weight of the distant limit that stands in for a missing slack
TOLERABLE_DRAG = 3.0
EASILY_REFINED = 10.0
BROKEN = 1e3
BLAME = 0.1  # a stabiliser whose drag is this share of the error is too large


class Errors:
    """Of one direction, as multiples of what it can afford."""

    def __init__(self) -> None:
        self.unrefined = self.refined = 0.0
        self.row_drag = 0.0  # the part of the unrefined error that the rows' stabiliser causes
        self.column_drag = 0.0  # and the kept columns' stabiliser
        self.primal_drag = 0.0  # refinement leaves this alone


class Regularisation:
    """`primal` is added to each column's D. `rows` and `columns` are the stabilisers."""

    def __init__(self, settings: Settings, keeps_columns: bool) -> None:
        self.primal = settings.primal_regularisation
        self.stable = settings.kept_regularisation if keeps_columns else 0.0
        self.rows = self.columns = self.stable
        self.too_little = 0.0  # the largest stabiliser under which rounding has spoilt a direction
        self.equations = EQUATION if settings.devices.regularisation else 0.0

    def adapt(self, errors: Errors) -> None:
        if errors.refined > BROKEN:  # even the drags are noise
            self.rows = self.columns = self.stable
            self.primal = min(self.primal * RAISE, MOST)
            return
        is_hard = errors.unrefined > EASILY_REFINED or errors.refined > 1
        if is_hard and self._adapt_stabilisers(errors):
            return
        if errors.refined > max(errors.primal_drag, 1.0):
            self.primal = min(self.primal * RAISE, MOST)
        elif errors.primal_drag > max(errors.refined, TOLERABLE_DRAG):
            self.primal /= STEP

    def _adapt_stabilisers(self, errors: Errors) -> bool:
        """Returns whether they are to blame."""
        has_failed, share = errors.refined > 1, BLAME * errors.unrefined
        floor = 0.0 if has_failed else 2 * STEP * self.too_little
        if errors.column_drag > max(errors.row_drag, share) and self.columns > self.primal:
            self.columns /= STEP if self.columns > floor else 1.0
        elif errors.row_drag > share:
            self.rows /= STEP if self.rows > floor else 1.0
        elif min(self.rows, self.columns) < self.stable:
            if has_failed:
                self.too_little = min(self.rows, self.columns)
            self.rows = min(self.rows * STEP, self.stable)
            self.columns = min(self.columns * STEP, self.stable)
        else:
            return False
        return True
