"""The model that a command reads, and the checks on the files that it will write."""

import argparse
import math
import os
import re
from pathlib import Path

import lpsolve

STANDARD_INPUT = "-"
MODEL_HELP = "an MPS or LP file, plain or compressed; - reads standard input"


def add_reading_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--max-bytes",
        type=byte_count,
        metavar="SIZE",
        help="how far a compressed model may expand, such as 500M or 8G",
    )


def byte_count(text: str) -> int:
    """A size such as 4096, 500M or 1.5GiB. The units are powers of 1024."""
    match = re.fullmatch(r"([\d.]+(?:e\d\d?)?) ?([kmgt]?)i?b?", text.strip().lower())
    try:
        count = float(match[1]) * 1024 ** " kmgt".index(match[2] or " ") if match else 0
    except ValueError:
        count = 0
    if not 1 <= count < math.inf:
        raise argparse.ArgumentTypeError(f"{text!r} is not a size such as 500M or 8G")
    return int(count)


def read_model(path: str, options: argparse.Namespace) -> lpsolve.LinearProgram:
    limit = {} if options.max_bytes is None else {"max_bytes": options.max_bytes}
    return lpsolve.read(path, **limit)  # type: ignore


def check_outputs(model: str, *outputs: str | None) -> None:
    """Refuse, before any work, an output that cannot be written or would destroy something."""
    from lpsolve.formats.output import check_writable  # type: ignore

    paths = [path for path in outputs if path is not None]
    for place, path in enumerate(paths):
        if model != STANDARD_INPUT and _same_file(path, model):
            raise ValueError(f"{path} is the model itself: choose another name for the output")
        if any(_same_file(path, other) for other in paths[:place]):
            raise ValueError(f"{path} is named for two outputs: give each its own file")
        check_writable(path)


def _same_file(first: str, second: str) -> bool:
    try:
        return Path(first).samefile(second)
    except OSError:
        return os.path.realpath(first) == os.path.realpath(second)
