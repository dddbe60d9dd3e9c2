"""`lpsolve convert`: write a model in another format."""

import argparse
from typing import Any

import lpsolve
from lpsolve.cli import display, exits, files
from lpsolve.runtime.text import size_text


def add_parser(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "convert",
        help="write a model in another format",
        description="Convert between MPS and CPLEX-LP files, losing no digit.",
    )
    parser.add_argument("source", metavar="IN", help=files.MODEL_HELP)
    parser.add_argument(
        "target", metavar="OUT", help="ends in .mps or .lp, then .gz, .bz2 or .xz to compress it"
    )
    parser.add_argument("--format", choices=["mps", "lp"], help="where OUT's name does not tell")
    files.add_reading_options(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    from lpsolve.formats.writing import model_format

    model_format(options.target, options.format)
    files.check_outputs(options.source, options.target)
    lp = files.read_model(options.source, options)
    lpsolve.write(lp, options.target, format=options.format)
    if not files.takes_standard_output(options.target):
        display.show_fact("wrote", f"{options.target}: {size_text(*files.size_of(lp))}")
    return exits.SUCCESS
