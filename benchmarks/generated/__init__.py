"""The set `generated`: seeded LPs of kinds that users build, at about a given number of nonzeros.

All are feasible and bounded. They have no stored optimum: our proven answer is the reference.
"""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

import lpsolve
from benchmarks.generated import fitting, networks, planning
from benchmarks.timing import announce
from lpsolve.experiment.datasets import Case, select

NONZEROS = 1_000_000
KINDS = {kind.__name__: kind for module in (fitting, networks, planning) for kind in module.KINDS}


def made(name: str, nonzeros: int) -> lpsolve.LinearProgram:
    return KINDS[name](nonzeros, np.random.default_rng(0))


def written(nonzeros: int, only: Sequence[str] | None, scratch: Path) -> list[Case]:
    cases = select([Case(name, scratch / f"{name}.mps") for name in KINDS], only)
    for case in cases:
        announce(f"making {case.name}")
        lpsolve.write(made(case.name, nonzeros), case.path)
    return cases
