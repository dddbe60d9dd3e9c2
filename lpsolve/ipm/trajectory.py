"""`iterates`: the points that the method passes through."""

from collections.abc import Iterator

import numpy as np

from lpsolve.ipm.interior_point import InteriorPoint
from lpsolve.ipm.settings import Settings
from lpsolve.ipm.stopping import Verdict
from lpsolve.problem import LinearProgram, checked
from lpsolve.proof.verification import crossed_limit
from lpsolve.result import Progress
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.clock import Clock
from lpsolve.runtime.narrowing import BLAS


def iterates(
    lp: LinearProgram, tolerance: float = 1e-8
) -> Iterator[tuple[Progress, Floats, Floats]]:
    """Each iterate's progress, x and y, from the starting point on. No presolve, and no proof."""
    lp = checked(lp).copy()  # the caller's code runs between iterations, and may change its LP
    if reason := crossed_limit(lp):
        raise ValueError(f"the LP has no interior: {reason}")
    with BLAS.narrowed(sum(lp.A.shape)):
        with np.errstate(all="ignore"):
            method = InteriorPoint(lp, Settings(), tolerance, 1, Clock())
        iteration = 0
        while True:
            yield method.progress(iteration), *method.current()
            if method.verdict in (Verdict.CONVERGED, Verdict.STALLED):
                return
            with np.errstate(all="ignore"):
                method.iterate()
            iteration += 1
