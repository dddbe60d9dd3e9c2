"""Find a conflict in each infeasible LP of a folder, and let HiGHS judge it.

    python benchmarks/conflicts.py FOLDER [NAME ...]

A conflict passes if it comes within the time limit, HiGHS finds it infeasible, and HiGHS finds it
feasible whenever one of its rows is dropped. With --bounds, each bound is dropped in turn too.
"""

import argparse
import time
from pathlib import Path

import highspy
import numpy as np

import lpsolve

FEASIBLE = highspy.HighsModelStatus.kOptimal
INFEASIBLE = highspy.HighsModelStatus.kInfeasible


def verdict(lp, row=None, column=None):
    """HiGHS's status for `lp`, from a cold start, without the limits of one row or column."""
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    rows, columns = lp.A.shape
    highs.addVars(columns, lp.col_lower, lp.col_upper)
    A = lp.A.tocsr()
    highs.addRows(rows, lp.row_lower, lp.row_upper, A.nnz, A.indptr[:-1], A.indices, A.data)
    if row is not None:
        highs.changeRowBounds(row, -np.inf, np.inf)
    if column is not None:
        highs.changeColBounds(column, -np.inf, np.inf)
    highs.run()
    return highs.getModelStatus()


def fault(problem, with_bounds):
    if verdict(problem) != INFEASIBLE:
        return "HiGHS does not find it infeasible"
    trials = [{"row": i} for i in range(problem.A.shape[0])]
    if with_bounds:
        bounded = np.isfinite(problem.col_lower) | np.isfinite(problem.col_upper)
        trials += [{"column": j} for j in np.flatnonzero(bounded)]
    spare = sum(verdict(problem, **trial) != FEASIBLE for trial in trials)
    return f"HiGHS does not confirm that {spare} of its members are needed" if spare else ""


def judge(path, options):
    lp = lpsolve.read(path)
    start = time.perf_counter()
    try:
        found = lpsolve.conflict(lp, time_limit=options.time_limit)
    except (ValueError, TimeoutError) as error:
        print(f"{path.name:22}{error}", flush=True)
        return False
    seconds = time.perf_counter() - start
    problem = found.message or fault(found.problem, options.bounds)
    sizes = f"{len(found.rows):6}{len(found.columns):8}"
    print(f"{path.name:22}{sizes}{seconds:9.3f}  {problem}", flush=True)
    return not problem


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("folder", type=Path)
    parser.add_argument("names", nargs="*", metavar="NAME", help="just these LPs")
    parser.add_argument("--bounds", action="store_true", help="drop each bound too")
    parser.add_argument("--time-limit", type=float, default=60, help="seconds for one conflict")
    parser.add_argument("--least", type=int, default=0, help="exit with 1 if fewer pass")
    options = parser.parse_args()
    paths = sorted(options.folder.glob("*.mps*"))
    if options.names:
        paths = [path for path in paths if path.name.split(".mps")[0] in options.names]
    if not paths:
        parser.error(f"no such LPs in {options.folder}")
    print(f"{'':22}{'rows':>6}{'bounds':>8}{'seconds':>9}")
    passed = sum(judge(path, options) for path in paths)
    print(f"{passed}/{len(paths)} conflicts confirmed by HiGHS")
    return int(passed < options.least)


if __name__ == "__main__":
    raise SystemExit(main())
