# cython: infer_types=True
"""Columns that nothing in the LP tells apart can take one value, and such rows one multiplier.

Averaging a solution over each class of `partition` keeps it feasible and keeps its cost. So each
class of columns becomes their sum. The rows of a class are then equal, and one stays. This is
known as folding. The solution that comes back is symmetric, and seldom a vertex.

    minimise x + y with x + 2y >= 3, 2x + y >= 3   becomes   minimise 2x with 3x >= 3,  and y = x.
"""

import cython
import numpy as np

if not cython.compiled:
    from lpsolve.presolve.parameters import SYMMETRY_MAX_KEPT_SHARE
    from lpsolve.presolve.partition import Colouring, refine
    from lpsolve.presolve.rule import Rule
    from lpsolve.presolve.signatures import Signatures, may_be_symmetric
    from lpsolve.runtime.arrays import Ints


@cython.final
@cython.cclass
class Symmetry(Rule):
    NAME = "symmetry"

    @cython.cfunc
    def sweep(self) -> cython.void:
        model = self.model
        if min(self.rows.remaining, self.columns.remaining) < 2:
            return
        # Most LPs show at once that they have no symmetry, on the side with fewer lines.
        few, many = Signatures(self.rows, model.cost[:0]), Signatures(self.columns, model.cost)
        if self.rows.remaining > self.columns.remaining:
            few, many = many, few
        if not may_be_symmetric(model, few, many):
            return
        first, second = Colouring(few), Colouring(many)
        if refine(model, first, second, SYMMETRY_MAX_KEPT_SHARE):
            reason = "the LP is symmetric: some optimum has equal values in each class of columns"
            model.fire(reason, -1, -1)
            self.fold(first if first.lines is self.rows else second)
            self.fold(second if first.lines is self.rows else first)

    @cython.cfunc
    def fold(self, colouring: Colouring) -> cython.void:
        """Sort the lines by colour, and fold each class into its first line."""
        lines = colouring.lines
        ordered: Ints = np.empty(lines.remaining, np.int32)
        start: Ints = np.cumsum(colouring.members, dtype=np.int32)
        for line in range(lines.count - 1, -1, -1):
            if lines.alive[line]:
                start[colouring.colour[line]] -= 1
                ordered[start[colouring.colour[line]]] = line
        for colour in range(colouring.colours):
            if colouring.members[colour] > 1:
                members = ordered[start[colour] : start[colour] + colouring.members[colour]]
                if lines is self.rows:
                    self.model.fold_rows(members)
                else:
                    self.model.fold_columns(members)
