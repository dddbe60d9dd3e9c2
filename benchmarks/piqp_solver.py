"""An LP as PIQP takes it: a quadratic program with no quadratic term."""

import piqp
import scipy.sparse as sp

from benchmarks.timing import Answer, Timed, timed
from lpsolve import LinearProgram


def solve(lp: LinearProgram) -> Timed[Answer]:
    sign, equal, A = -1 if lp.maximize else 1, lp.row_lower == lp.row_upper, lp.A.tocsr()
    data = (
        *(sp.csc_matrix((len(lp.c), len(lp.c))), sign * lp.c),
        *(sp.csc_matrix(A[equal]), lp.row_lower[equal]),
        *(sp.csc_matrix(A[~equal]), lp.row_lower[~equal], lp.row_upper[~equal]),
        *(lp.col_lower, lp.col_upper),
    )
    solver = piqp.SparseSolver()
    set_up = timed(lambda: solver.setup(*data)).seconds  # this scales and orders the matrix
    seconds, status = timed(solver.solve)
    names = {
        piqp.PIQP_SOLVED: "optimal",
        piqp.PIQP_PRIMAL_INFEASIBLE: "infeasible",
        piqp.PIQP_DUAL_INFEASIBLE: "unbounded",
    }
    objective = float(lp.c @ solver.result.x) + lp.offset
    answer = Answer(names.get(status, "unsolved"), objective, solver.result.info.iter)
    return Timed(set_up + seconds, answer)
