"""How much is added to the Newton system's diagonal, so that it can be factorised accurately.

Too little, and rounding spoils the direction beyond what refinement can mend. Too much, and it
drags on every step, as a pull towards the current point. The primal amount follows whichever
of the two errors is the larger.

A system with kept columns can be factorised in any order only if both halves of its diagonal
are well away from 0. That much would drag, so it is added to the factorised matrix alone, and
refinement takes its effect out again.
"""

from lpsolve.ipm.settings import Settings

RAISE, LOWER = 100.0, 10.0
MOST = 1e-6
TOLERABLE_DRAG = 3.0


class Regularisation:
    """`primal` is added to each column's D. `stabiliser` is for the factor only."""

    def __init__(self, settings: Settings, keeps_columns: bool) -> None:
        self.primal = settings.primal_regularisation
        self.stabiliser = settings.kept_regularisation if keeps_columns else 0.0

    def adapt(self, rounding: float, drag: float) -> None:
        """Both errors of the last direction, as multiples of what it could afford."""
        if rounding > max(drag, 1.0):
            self.primal = min(self.primal * RAISE, MOST)
        elif drag > max(rounding, TOLERABLE_DRAG):
            self.primal /= LOWER
