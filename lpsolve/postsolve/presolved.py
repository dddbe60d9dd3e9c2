"""What presolve returns, and postsolve starts from."""

from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np

from lpsolve.postsolve.trail import Records
from lpsolve.problem import LinearProgram, checked
from lpsolve.result import RuleStats, Status
from lpsolve.runtime.arrays import Floats, Ints


@dataclass(eq=False, repr=False)
class Presolved:
    """A reduced LP with the same optimal value, and what postsolve needs to go back.

    `status` is None unless presolve alone has settled the LP, with a proof that was checked.
    The rays belong to the original LP. With a `primal_ray` and no status, the LP is unbounded
    if it is feasible. If the status is unbounded, `x` is a feasible point of the original LP.
    """

    original: LinearProgram
    problem: LinearProgram
    rows: Ints  # the original index of each row of `problem`
    columns: Ints
    trail: Records
    stats: dict[str, RuleStats]
    status: Status | None = None
    dual_ray: Floats | None = None
    primal_ray: Floats | None = None
    x: Floats | None = None

    # The original's shape, once a user holds this and may have edited it. Inside a solve, None.
    _shape = None  # type: tuple[int, int] | None

    def _hand_over(self) -> None:
        """Prepare for a user, whose edit of `problem` must not change `original`."""
        if self.problem is self.original:
            self.problem = self.original.copy()
        self._shape = self.original.A.shape

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        if self._shape is None:
            self._hand_over()

    def _checked(self) -> Self:
        """This, as the compiled loops may trust it."""
        if self._shape is None:
            return self
        shapes = {"original": self._shape, "problem": (len(self.rows), len(self.columns))}
        for key, shape in shapes.items():
            if np.shape(getattr(self, key).A) != shape:
                raise ValueError(f"presolved.{key} has been changed: its shape should be {shape}")
        for key, size in zip(("rows", "columns"), self._shape, strict=True):
            if (np.diff(getattr(self, key), prepend=-1, append=size) <= 0).any():
                raise ValueError(f"presolved.{key} has been changed: it should rise within {size}")
        return replace(self, original=checked(self.original), problem=checked(self.problem))

    def __repr__(self) -> str:
        before, after = ((*lp.A.shape, lp.A.nnz) for lp in (self.original, self.problem))
        units = "rows", "columns", "nonzeros"
        sizes = ", ".join(f"{b} -> {a} {u}" for b, a, u in zip(before, after, units, strict=True))
        return f"<Presolved: {sizes}{f', {self.status}' if self.status else ''}>"
