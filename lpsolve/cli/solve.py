"""`lpsolve solve`: its options, and the choice between one model and many."""

import argparse
from typing import Any

from lpsolve.cli import display, files

EPILOG = """exit status: 0 optimal, 2 bad input or usage, 3 infeasible, 4 unbounded,
5 stopped early. Ctrl-C stops the solve and keeps the best point."""
_PASSED = [
    "presolve",
    "tolerance",
    "time_limit",
    "max_iterations",
    "threads",
    "exact",
    "feasibility_tolerance",
    "method",
    "engine",
]


def add_parser(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "solve",
        help="solve one model or many",
        description="Presolve, solve and restore an LP, and check the answer on the original.",
        usage="%(prog)s FILE [FILE ...] [options]",
        epilog=EPILOG,
    )
    parser.add_argument("models", nargs="+", metavar="FILE", help=files.MODEL_HELP)
    files.add_reading_options(parser)
    _add_solver_options(parser.add_argument_group("solving").add_argument)
    _add_output_options(parser.add_argument_group("output").add_argument)
    many = parser.add_argument_group(
        "many models", "In an output's name, {name} stands for each model's name."
    ).add_argument
    many(
        "--jobs", "-j", type=int, metavar="N", help="models at a time (default: one for each core)"
    )
    many("--scheduler", metavar="ADDRESS", help="solve on the Dask cluster with this scheduler")
    parser.set_defaults(run=run)


def _add_solver_options(add: Any) -> None:
    add("--presolve", type=rule_choice, metavar="RULES", help=RULES_HELP)
    add("--tolerance", type=float, metavar="T", help="for residuals and gap (default: 1e-8)")
    add("--time-limit", type=float, metavar="SECONDS", help="for each model (default: none)")
    add("--max-iterations", type=int, metavar="N", help="for each model (default: 500)")
    add("--threads", type=int, metavar="N", help="for each model's linear algebra")
    add(
        "--method",
        choices=["ipm", "simplex", "textbook"],
        help="ipm (the default), the simplex method alone, or Mehrotra's method as published",
    )
    add("--engine", choices=["embedded", "cholmod"], help="for Cholesky (default: embedded)")
    add("--vertex", action="store_true", help="go on from the interior solution to a vertex")
    add("--start", metavar="FILE", help="go on from a basis or solution file, ours or CLP's")
    add("--exact", action="store_true", help="prove the answer in rational arithmetic")
    add(
        "--feasibility-tolerance",
        type=float,
        metavar="T",
        help="let rows be missed by T times 1 + the limit's size (default: 0)",
    )


def _add_output_options(add: Any) -> None:
    add("--quiet", "-q", action="store_true", help="print only the status and the objective")
    add("--json", action="store_true", help="print one JSON object and nothing else")
    add("--solution", metavar="FILE", help="write values, activities and duals (.csv or .json)")
    add("--basis", metavar="FILE", help="write the optimal basis in MPS format; implies --vertex")
    add("--ranges", action="store_true", help="print the sensitivity report; implies --vertex")
    add("--plot", metavar="FILE.png", help="draw the residuals and the gap by iteration")


RULES_HELP = "all (the default), paper, none, or names of rules with commas between"


def rule_choice(text: str) -> str | list[str]:
    from lpsolve.presolve import RULE_SETS

    return text if text in RULE_SETS else [name.strip() for name in text.split(",")]


def solver_settings(options: argparse.Namespace) -> dict[str, Any]:
    """The keywords for `solve`. Those not given are left to its defaults."""
    if options.exact and options.feasibility_tolerance:
        raise ValueError("--exact allows no --feasibility-tolerance: leave one of them out")
    settings = {name: value for name in _PASSED if (value := getattr(options, name)) is not None}
    return settings | {"vertex": options.vertex or options.ranges or options.basis is not None}


def run(options: argparse.Namespace) -> int:
    from lpsolve.cli.solve_batch import solve_batch
    from lpsolve.cli.solve_one import solve_one

    settings = solver_settings(options)
    if len(options.models) == 1 and options.jobs is None and options.scheduler is None:
        piped = files.takes_standard_output(options.solution, options.basis, json=options.json)
        with display.silenced(piped):
            return solve_one(options.models[0], settings, options)
    return solve_batch(options.models, settings, options)
