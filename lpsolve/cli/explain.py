"""`lpsolve explain`: presolve and postsolve, step by step."""

import argparse
from typing import Any

import lpsolve
from lpsolve.cli import display, exits, files
from lpsolve.cli.solve import RULES_HELP, rule_choice


def add_parser(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "explain",
        help="tell what presolve and postsolve do, step by step",
        description="Tell which rule fired, on what numbers, and how postsolve undoes it.",
    )
    add = parser.add_argument
    add("model", metavar="FILE", help=files.MODEL_HELP)
    add("--rules", "--presolve", type=rule_choice, default="all", metavar="RULES", help=RULES_HELP)
    add("--full", action="store_true", help="show every step of a long story")
    files.add_reading_options(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    lp = files.read_model(options.model, options)
    display.console.out(str(lpsolve.explain(lp, options.rules, options.full)))
    return exits.SUCCESS
