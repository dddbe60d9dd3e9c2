"""The `Basis` of a tableau, and what it keeps to speed up a start from it."""

from typing import Any

import cython

from lpsolve.result import Basis
from lpsolve.simplex.statuses import statuses_of, weights_of

if not cython.compiled:
    from lpsolve.simplex.tableau import Tableau


class Kept:
    """The scaling and the pricing weights: 12 bytes a variable, which are never written to."""

    def __init__(
        self, unit: Any, spread: cython.double, edge_weight: Any, cold_work: cython.double
    ) -> None:
        self.unit, self.spread = unit, spread
        self.edge_weight, self.cold_work = edge_weight, cold_work


def basis_of(tableau: Tableau) -> Basis:
    basis = Basis._of_statuses(statuses_of(tableau), tableau.form.columns)
    basis._warm = kept_of(tableau)
    return basis


def kept_of(tableau: Tableau) -> Kept:
    return Kept(tableau.form.unit, tableau.form.spread, weights_of(tableau), tableau.cold_work)
