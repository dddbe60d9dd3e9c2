"""What presolve leaves, and its time, beside HiGHS's presolve."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from benchmarks import solvers
from benchmarks.timing import METHOD, Timed, best_of_three, each_lp, timed
from lpsolve import LinearProgram
from lpsolve.experiment.datasets import Case
from lpsolve.experiment.figures import shifted_mean
from lpsolve.experiment.tables import Table, milliseconds
from lpsolve.presolve import presolve

Counts = tuple[int, int, int]


def table(cases: Sequence[Case]) -> Table:
    sizes, runs = [], []
    for _, lp in each_lp("presolve", cases):
        sizes.append((*lp.A.shape, lp.A.nnz))
        ours = [best_of_three(_ours, lp, rules) for rules in ("all", "paper")]
        runs.append([*ours, best_of_three(_highs, solvers.highs_model(lp))])
    theirs, rows = shifted_mean(each[-1].seconds for each in runs), []
    for k, label in enumerate(["lpsolve, all rules", "lpsolve, the paper's", "HiGHS"]):
        kept = np.mean([each[k].value for each in runs] / np.maximum(sizes, 1), axis=0)
        mean = shifted_mean(each[k].seconds for each in runs)
        rows.append(
            [label, *map("{:.3f}".format, kept), milliseconds(mean), f"{mean / theirs:.2f}"]
        )
    header = ["", "rows kept", "columns kept", "nonzeros kept", "shifted mean ms", "to HiGHS's"]
    return Table("Presolve", f"Shares kept are means over the LPs. {METHOD}", header, rows)


def _ours(lp: LinearProgram, rules: str) -> Timed[Counts]:
    seconds, presolved = timed(lambda: presolve(lp, rules))
    return Timed(seconds, (*presolved.problem.A.shape, presolved.problem.A.nnz))


def _highs(model: Any) -> Timed[Counts]:
    solver = solvers.loaded_highs(model)
    seconds = timed(solver.presolve).seconds
    left = solver.getPresolvedLp()
    nonzeros = left.a_matrix_.start_[-1] if left.num_col_ else 0
    return Timed(seconds, (left.num_row_, left.num_col_, nonzeros))
