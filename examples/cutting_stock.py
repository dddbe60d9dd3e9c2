"""Cut rolls into ordered widths with the least waste, by column generation.

Each column is a pattern: how many pieces of each width one roll gives. There are too many to list.
So the LP starts with a few, and its shadow prices say which pattern to add next.
"""

import numpy as np

import lpsolve

ROLL = 210
WIDTHS = np.array([23, 31, 38, 47, 59, 66, 82, 97])
ORDERS = np.array([140, 95, 210, 60, 125, 80, 45, 70])


def best_pattern(prices):
    """The most valuable way to cut one roll: a knapsack, by dynamic programming."""
    best = [np.zeros(len(WIDTHS), int)]  # for each length of roll
    piece = np.eye(len(WIDTHS), dtype=int)
    for length in range(1, ROLL + 1):
        longer = [best[length - w] + piece[i] for i, w in enumerate(WIDTHS) if w <= length]
        best.append(max([best[-1], *longer], key=prices.dot))
    return best[ROLL]


solver = lpsolve.Solver(lpsolve.LinearProgram(c=1, A=np.diag(ROLL // WIDTHS), row_lower=ORDERS))
result = solver.solve()
while result.y @ (pattern := best_pattern(result.y)) > 1 + 1e-9:  # worth more than its roll
    solver.add_columns(1, pattern)
    result = solver.solve()
    print(f"{result.objective:8.3f} rolls with {len(result.x)} patterns: {result.pivots} pivots")

for rolls, pattern in zip(result.x, solver.problem.A.toarray().T.astype(int), strict=True):
    if rolls > 0:
        print(f"{rolls:8.3f} rolls cut into", *np.repeat(WIDTHS, pattern))
