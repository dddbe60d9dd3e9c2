"""`lpsolve convert`: write a model in another format."""

import argparse
from typing import Any


def add_parser(subparsers: Any) -> None:
    parser = subparsers.add_parser("convert", help="write a model in another format")
    parser.add_argument("source", metavar="IN")
    parser.add_argument("target", metavar="OUT")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    import lpsolve

    lpsolve.write(lpsolve.read(options.source), options.target)  # type: ignore[operator]
    return 0
