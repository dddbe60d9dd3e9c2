"""The paper's experiment on a few LPs that this script writes itself, so it needs no network.

It does what `lpsolve netlib --data small-experiment/models --out small-experiment` does.
"""

from pathlib import Path

import numpy as np
import scipy.sparse as sp

import lpsolve
from lpsolve import experiment


def untidy_lp(rows, seed):
    """A packing LP as a generator might leave it: fixed columns, bounds as rows, rows twice."""
    random, columns = np.random.default_rng(seed), 2 * rows
    places = random.integers(rows, size=4 * columns), np.repeat(np.arange(columns), 4)
    core = sp.csr_array((random.uniform(1, 9, 4 * columns), places), shape=(rows, columns))
    A = sp.vstack([core, 2 * core[: rows // 3], sp.eye_array(columns // 2, columns)])
    return lpsolve.LinearProgram(
        c=random.uniform(1, 9, columns),
        A=A,
        row_lower=-np.inf,
        row_upper=random.uniform(10, 90, A.shape[0]),
        col_upper=np.where(random.random(columns) < 0.2, 0, np.inf),
        maximize=True,
    )


out = Path("small-experiment")
(out / "models").mkdir(parents=True, exist_ok=True)
for seed, rows in enumerate([20, 40, 80]):
    lpsolve.write(untidy_lp(rows, seed), out / "models" / f"untidy{rows}.mps")

results = experiment.run(experiment.from_folder(out / "models"), out, restart=True)
for record in results.records:
    assert record.right("none", "paper", "all")
    kept = record.runs["all"].reduced.rows
    print(f"{record.name}: {record.size.rows} rows become {kept}", end=", ")
    print(f"speed-up {record.speed_up('all'):.2f}")
print("wrote", *experiment.write_report(results, out))
