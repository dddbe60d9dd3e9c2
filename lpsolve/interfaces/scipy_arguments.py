"""The arguments of `scipy.optimize.linprog`, in all their forms, as arrays of one form."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import scipy.sparse as sp
from scipy.optimize import Bounds

from lpsolve.problem import INFINITE, LinearProgram
from lpsolve.runtime.arrays import Floats


@dataclass(frozen=True)
class Model:
    """Minimise `c'x` subject to `A_ub x <= b_ub`, `A_eq x = b_eq` and `lower <= x <= upper`."""

    c: Floats
    A_ub: sp.csr_array
    b_ub: Floats
    A_eq: sp.csr_array
    b_eq: Floats
    lower: Floats
    upper: Floats

    def as_lp(self) -> LinearProgram:
        """The inequalities come first. Rows are named so that a message points at the input."""
        names = [f"A_ub[{i}]" for i in range(len(self.b_ub))]
        names += [f"A_eq[{i}]" for i in range(len(self.b_eq))]
        return LinearProgram(
            self.c,
            sp.vstack([self.A_ub, self.A_eq]),
            row_lower=np.concatenate([np.full(len(self.b_ub), -np.inf), self.b_eq]),
            row_upper=np.concatenate([self.b_ub, self.b_eq]),
            col_lower=self.lower,
            col_upper=self.upper,
            row_names=names,
            col_names=[f"x[{j}]" for j in range(len(self.c))],
        )

    def unreachable_limit(self) -> str | None:
        """A sentence naming a limit that only an infinite value meets. SciPy says infeasible."""
        for label, unreachable in (
            ("the lower bound of x", self.lower >= INFINITE),
            ("the upper bound of x", self.upper <= -INFINITE),
            ("b_ub", self.b_ub <= -INFINITE),
            ("b_eq", abs(self.b_eq) >= INFINITE),
        ):
            if unreachable.any():
                return f"no finite value meets {label}[{unreachable.argmax()}]"
        return None


def parse_model(c: Any, A_ub: Any, b_ub: Any, A_eq: Any, b_eq: Any, bounds: Any) -> Model:
    """Raises what SciPy raises: TypeError for what is not numbers, ValueError for the rest."""
    if c is None:
        raise TypeError("c is None: give one cost for each variable")
    costs = _vector("c", c)
    if not costs.size:
        raise ValueError("c is empty: give one cost for each variable")
    return Model(
        costs,
        *_constraints("ub", A_ub, b_ub, len(costs)),
        *_constraints("eq", A_eq, b_eq, len(costs)),
        *_bounds(bounds, len(costs)),
    )


def parse_point(x0: Any, columns: int) -> Floats:
    point = _vector("x0", x0)
    if len(point) != columns:
        raise ValueError(f"x0 has {len(point)} values, but c has {columns}")
    return point


def _array(label: str, values: Any) -> Floats:
    try:
        return np.array(values, dtype=np.float64)
    except (TypeError, ValueError) as error:
        raise TypeError(f"{label} must be an array of numbers: {error}") from None


def _vector(label: str, values: Any) -> Floats:
    """Scalars, rows and columns all count as vectors."""
    array = _array(label, [] if values is None else values)
    vector = np.atleast_1d(array.squeeze()) if array.size else np.empty(0)
    if vector.ndim != 1:
        raise ValueError(f"{label} has shape {array.shape}: it must be a vector")
    if not np.isfinite(vector).all():
        i = np.isfinite(vector).argmin()
        raise ValueError(f"{label}[{i}] is {vector[i]}: it must be a finite number")
    return vector


def _constraints(kind: str, A: Any, b: Any, columns: int) -> tuple[sp.csr_array, Floats]:
    matrix, limits = _matrix(f"A_{kind}", A, columns), _vector(f"b_{kind}", b)
    if len(limits) != matrix.shape[0]:
        raise ValueError(
            f"b_{kind} has {len(limits)} values, but A_{kind} has {matrix.shape[0]} rows"
        )
    return matrix, limits


def _matrix(label: str, A: Any, columns: int) -> sp.csr_array:
    if not sp.issparse(A):
        A = _array(label, [] if A is None else A)
        if not A.size:
            A = A.reshape(0, columns)
    if A.ndim != 2 or A.shape[1] != columns:
        raise ValueError(
            f"{label} has shape {A.shape}: it needs two dimensions, and a column for each of "
            f"the {columns} costs"
        )
    entries = sp.coo_array(A, dtype=np.float64)
    if not np.isfinite(entries.data).all():
        k = np.isfinite(entries.data).argmin()
        place = f"{label}[{entries.row[k]}, {entries.col[k]}]"
        raise ValueError(f"{place} is {entries.data[k]}: it must be a finite number")
    return entries.tocsr()


def _bounds(bounds: Any, columns: int) -> tuple[Floats, Floats]:
    """One (min, max) pair for all variables, or one for each. None and NaN are no bound."""
    if isinstance(bounds, Bounds):
        bounds = np.column_stack([bounds.lb, bounds.ub])
    try:
        pairs = np.array([] if bounds is None else bounds, dtype=np.float64)
    except (TypeError, ValueError) as error:
        raise type(error)(f"bounds must be (min, max) pairs of numbers or None: {error}") from None
    if not pairs.size:
        pairs = np.array([0, np.inf])
    if pairs.shape in {(2,), (1, 2), (2, 1)}:
        pairs = np.tile(pairs.ravel(), (columns, 1))
    if pairs.shape != (columns, 2):
        raise ValueError(
            f"bounds has shape {pairs.shape}: give one (min, max) pair, or {columns} of them"
        )
    lower, upper = np.where(np.isnan(pairs), [-np.inf, np.inf], pairs).T
    return lower, upper
