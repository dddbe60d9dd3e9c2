"""`lpsolve check`: the residuals of a solution from any solver."""

import argparse
import math
from typing import Any

import numpy as np

import lpsolve
from lpsolve import Status
from lpsolve.cli import display, exits, files
from lpsolve.cli.answer import JSON_VERSION, residuals_text
from lpsolve.proof.verification import PROOF_TOLERANCE, objective_value
from lpsolve.runtime.arrays import Floats
from lpsolve.runtime.text import size_text


def add_parser(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "check",
        help="check a solution, ours or another solver's",
        description="Measure a solution on its model, and say whether it proves its status.",
        epilog="exit status: 0 proven, 1 not proven, 2 bad input or usage",
    )
    add = parser.add_argument
    add("model", metavar="MODEL", help=files.MODEL_HELP)
    add(
        "solution",
        metavar="SOLUTION",
        help="a file from solve --solution, HiGHS, CBC, CLP, GLPK, CPLEX, Gurobi, COPT, "
        "Xpress, SCIP or lp_solve, or lines of name and value",
    )
    add(
        "--tolerance",
        type=float,
        default=PROOF_TOLERANCE,
        metavar="T",
        help="the largest relative error that passes (default: %(default)g); fractions get none",
    )
    add("--json", action="store_true", help="print one JSON object and nothing else")
    files.add_reading_options(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    from lpsolve.formats.solution import read_solution

    if not 0 <= options.tolerance < math.inf:
        raise ValueError(f"--tolerance is {options.tolerance}: it must be finite and not negative")
    lp = files.read_model(options.model, options)
    result = read_solution(lp, options.solution, max_bytes=options.max_bytes)
    verification = lpsolve.verify(lp, result, options.tolerance)
    objective = None if result.x is None else objective_value(lp, result.x)
    verdict = _verdict(lp, result, verification, options.tolerance)
    if options.json:
        record = {"version": JSON_VERSION, "status": result.status, "holds": verification.holds}
        record |= {"objective": objective, "residuals": verification.errors, "message": verdict}
        display.show_json(record | {"exact": result.exact is not None})
    else:
        display.show_fact("model", f"{options.model}: {size_text(*files.size_of(lp))}")
        display.show_fact("solution", f"{options.solution}: {result.status}")
        if objective is not None:
            display.show_fact("objective", f"{objective:.10g}")
        display.show_fact("residuals", residuals_text(verification))
        display.show_fact("verdict", verdict, "bold green" if verification else "bold red")
    return exits.SUCCESS if verification else exits.NOT_PROVEN


SIX_DIGITS = 1e-4  # the errors that a table for people may have from its rounding alone
_FAULTS = {
    "dual": "the duals do not satisfy c = A'y + z",
    "complementarity": "a limit that is not active has a multiplier",
    "gap": "the primal, dual and stated objectives disagree",
    "ray": "the ray is no certificate",
}


def _verdict(
    lp: lpsolve.LinearProgram,
    result: lpsolve.Result,
    verification: lpsolve.Verification,
    tolerance: float,
) -> str:
    if result.status == Status.CUTOFF:
        bound = f"that no point is better than {result.objective:.10g}"
        if verification.holds:
            return f"proven {bound}, to {tolerance:g}"
        return f"not proven {bound}: {verification.message}"
    is_ray = result.status in {Status.INFEASIBLE, Status.UNBOUNDED}
    claim = result.status if is_ray else Status.OPTIMAL
    if verification.holds:
        return f"proven {claim}, " + ("exactly" if result.exact else f"to {tolerance:g}")
    if verification.message:
        return f"not proven {claim}: {verification.message}"
    if is_ray and result.dual_ray is None and result.primal_ray is None:
        return f"not proven {claim}: the file has no certificate"
    faults = [
        _worst_violation(lp, result.x) if name == "primal" else _FAULTS[name]
        for name, error in verification.errors.items()
        if error > tolerance
    ]
    reason = "; ".join(faults) or "the point is feasible, but the file has no duals"
    if faults and verification.worst <= SIX_DIGITS:
        reason += f"; if the file rounds its numbers, try --tolerance {SIX_DIGITS:g}"
    return f"not proven {claim}: {reason}"


def _worst_violation(lp: lpsolve.LinearProgram, x: Floats | None) -> str:
    if x is None or not np.isfinite(x).all():
        return "a column has no finite value"
    values = np.concatenate([lp.A @ x, x])
    lower = np.concatenate([lp.row_lower, lp.col_lower])
    upper = np.concatenate([lp.row_upper, lp.col_upper])
    excess = np.maximum(lower - values, values - upper)
    k = int(np.argmax(excess / (1 + np.concatenate([abs(lp.A) @ abs(x), abs(x)]))))
    rows = lp.A.shape[0]
    name = f"row {lp.row_name(k)}" if k < rows else f"column {lp.col_name(k - rows)}"
    return f"{name} is {excess[k]:.3g} outside its limits"
