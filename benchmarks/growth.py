"""Ten times the nonzeros may cost presolve and postsolve at most 15 times the time."""

import numpy as np

import lpsolve
from benchmarks.families import FAMILIES
from benchmarks.timing import Timed, announce, timed
from lpsolve.experiment.measure import summarise
from lpsolve.experiment.tables import Table, milliseconds
from lpsolve.postsolve import postsolve
from lpsolve.presolve import presolve

FACTOR, MOST_GROWTH = 10, 15
ROUNDS = 5


def table(nonzeros: int, limit: float, wrong: list[str]) -> Table:
    rows = []
    for name, family in FAMILIES.items():
        announce(f"growth {name}")
        small, large = family(nonzeros), family(FACTOR * nonzeros)
        # Turns even out a machine whose speed drifts. The small one runs twice, to be warm.
        rounds = [[there_and_back(lp) for lp in (large, small, small)] for _ in range(ROUNDS)]
        after, _, before = map(min, zip(*rounds, strict=True))
        growth = after.seconds / before.seconds
        row = [
            name,
            f"{after.value:.0%}",
            milliseconds(before.seconds),
            milliseconds(after.seconds),
        ]
        row.append(f"{growth:.1f}" + ("" if growth <= MOST_GROWTH else " TOO MUCH"))
        for lp in small, large:
            run = summarise(lpsolve.solve(lp, time_limit=limit))
            row.append(
                milliseconds(run.seconds["total"]) if run.status == "optimal" else run.status
            )
            if run.status != "optimal":
                wrong.append(f"{name} of {lp.A.nnz} nonzeros: {run.status}")
        rows.append(row)
    return Table(
        f"Growth from {nonzeros:,} to {FACTOR * nonzeros:,} nonzeros",
        f"Small and large are presolve plus postsolve, whose growth may be {MOST_GROWTH} at most. "
        f"Each is the best of {ROUNDS} turns. The whole solves are run once.",
        [
            "family",
            "nonzeros kept",
            "small ms",
            "large ms",
            "growth",
            "small solve ms",
            "large solve ms",
        ],
        rows,
    )


def there_and_back(lp: lpsolve.LinearProgram) -> Timed[float]:
    """The time, and the share of nonzeros kept. Postsolve does the same work for any point."""
    there, presolved = timed(lambda: presolve(lp))
    reduced = presolved.problem
    x, y = np.clip(0.5, reduced.col_lower, reduced.col_upper), np.ones(reduced.A.shape[0])
    back = timed(lambda: postsolve(presolved, x, y)).seconds
    return Timed(there + back, reduced.A.nnz / lp.A.nnz)
