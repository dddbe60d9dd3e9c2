"""The first round of a warm solve that nothing watches.

Most such solves end with it. They are then spared a `Run` and the `Evidence`, which would cost more
than the few pivots of a small LP. `warm.py` deals with any other end.
"""

from logging import INFO
from math import inf
from typing import Any

import cython

from lpsolve.simplex.driver import go_on
from lpsolve.simplex.parameters import FEASIBILITY_TOLERANCES
from lpsolve.solver.run import log

if not cython.compiled:
    from lpsolve.simplex.parameters import MIN_WORK_BETWEEN_LOOKS
    from lpsolve.simplex.tableau import Tableau
    from lpsolve.simplex.warm_start import WarmStart


def solve_directly(warm: WarmStart, check: Any, options: Any, clock: Any) -> Any:
    """The `Result` at a vertex that passes the `check`, or else how the round ended.

    That is what `go_on` returned, or the exception that was raised.
    """
    lp = warm.lp
    try:
        tableau: Tableau = warm.load(clock)
        tableau.begin(clock)
        if clock.limit == inf:  # or else the time may already be up
            tableau.next_look = MIN_WORK_BETWEEN_LOOKS
        warm.prepare(options.method != "simplex")
        rays = go_on(tableau, FEASIBILITY_TOLERANCES[0])
        result = None if rays else check.result(tableau, lp, options.run.tolerance)
    except (Exception, KeyboardInterrupt) as error:
        return error
    if result is None:
        return rays
    result.details.start = "the slack basis was used" if warm.is_cold else "the start was used"
    warm.is_cold = False
    if log.isEnabledFor(INFO):
        log.info("simplex method: %s", result.details.start)
    result.pivots = clock.pivots
    result.timings.crossover = result.timings.total = clock.elapsed()
    return result
