"""The `lpsolve` command: argument parsing and display only.

A command is one module with `add_parser(subparsers)` and `run(options) -> int`.
"""

import argparse
import io
import os
import sys
import warnings
from collections.abc import Sequence
from importlib import import_module
from typing import Any, NoReturn

from lpsolve.cli import display
from lpsolve.cli.exits import BAD_INPUT, STOPPED
from lpsolve.runtime import ctrl_c

__all__ = ["main"]

COMMANDS = [
    "solve",
    "check",
    "convert",
    "presolve",
    "explain",
    "check-rule",
    "conflict",
    "repair",
    "netlib",
]

EXTRAS = {"matplotlib": "plots", "dask": "dask", "distributed": "dask"}  # module: its extra


def main(arguments: Sequence[str] | None = None) -> int:
    """Run one command and return its exit status. Bad input gets one message."""
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a name need not fit the locale
    parser = build_parser()
    arguments = sys.argv[1:] if arguments is None else arguments
    if arguments and arguments[0] not in COMMANDS and os.path.isfile(arguments[0]):
        parser.error(f"a command comes first, as in: lpsolve solve {arguments[0]}")
    options = parser.parse_args(arguments)
    if "run" not in options:
        parser.print_help(sys.stderr)
        return BAD_INPUT
    try:
        with warnings.catch_warnings(), ctrl_c.handled_by_caller():
            display.show_warnings_once()
            return int(options.run(options))
    except KeyboardInterrupt:
        display.complain("interrupted")
        return STOPPED
    except BrokenPipeError:
        display.console.on_broken_pipe()
        return STOPPED
    except (OSError, ValueError, MemoryError, ImportError) as error:
        display.complain(describe_error(error))
        return BAD_INPUT


def build_parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="lpsolve",
        description="Solve linear programs by presolve and an interior-point method.",
        epilog="Start with: lpsolve solve model.mps",
    )
    parser.add_argument(
        "--version", action=_Version, nargs=0, help="show the version, the engine and the BLAS"
    )
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND")
    for name in COMMANDS:
        import_module(f"lpsolve.cli.{name.replace('-', '_')}").add_parser(subparsers)
    return parser


def describe_error(error: BaseException) -> str:
    """The cause of a failure as one sentence, with the remedy where there is one."""
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename}: {error.strerror}" if error.filename else error.strerror
    if isinstance(error, ImportError):
        module = (error.name or "").partition(".")[0]
        if module in EXTRAS:
            install = f'pip install ".[{EXTRAS[module]}]"'
            return f"this needs {module}: in lpsolve's source folder, run {install}"
    if isinstance(error, MemoryError):
        return str(error) or "out of memory"
    return str(error) or type(error).__name__


class _Parser(argparse.ArgumentParser):
    """Reports a mistake in one line, where argparse would bury it under the whole usage."""

    def error(self, message: str) -> NoReturn:
        display.complain(f"{message} (see '{self.prog} --help')")
        self.exit(BAD_INPUT)


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *unused: Any, **named: Any) -> None:
        installation = import_module("lpsolve.solver.installation")
        facts = installation.describe()
        display.console.print(f"lpsolve {facts.pop('version')}")
        display.show_facts(facts.items())
        for sentence in installation.advice():
            display.warn(sentence)
        parser.exit()
