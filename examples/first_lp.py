"""A first LP and its shadow prices.

A workshop makes tables and chairs from wood, bench time and varnish. How many of each earn the
most, and what would one more unit of each resource be worth?
"""

import numpy as np

import lpsolve

resources = ["wood", "bench", "varnish"]
stock = np.array([120.0, 80.0, 100.0])
lp = lpsolve.LinearProgram(
    c=[70, 30],  # profit on a table and on a chair
    A=[[6, 2], [2, 2], [3, 1]],  # what each takes of each resource
    row_lower=-np.inf,
    row_upper=stock,
    maximize=True,
    row_names=resources,
    col_names=["tables", "chairs"],
)
result = lpsolve.solve(lp)
print(f"{result.status}: profit {result.objective:.2f}")
print(f"make {result.value('tables'):.2f} tables and {result.value('chairs'):.2f} chairs")

# A shadow price is the profit's rate of change in a limit. Solving again confirms it.
for i, resource in enumerate(resources):
    lp.row_upper = stock + np.eye(3)[i]
    gain = lpsolve.solve(lp).objective - result.objective
    price = result.dual(resource)
    print(f"{resource:8} shadow price {price:z5.2f}; one more unit gains {gain:z5.2f}")
    assert abs(gain - price) < 1e-4
