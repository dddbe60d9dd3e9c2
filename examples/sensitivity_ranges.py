"""How far may a profit or a capacity move before the plan has to change?"""

import numpy as np

import lpsolve

lp = lpsolve.LinearProgram(
    c=[3, 5],
    A=[[1, 0], [0, 2], [3, 2]],
    row_lower=-np.inf,
    row_upper=[4, 12, 18],
    maximize=True,
    row_names=["saw", "lathe", "bench"],
    col_names=["doors", "windows"],
)
result = lpsolve.solve(lp, vertex=True)
ranges = lpsolve.sensitivity(lp, result)

for j, name in enumerate(lp.col_names):
    span = f"{ranges.cost_lower[j]:g} to {ranges.cost_upper[j]:g}"
    print(f"make {result.x[j]:g} {name} at any profit from {span}")
for i, name in enumerate(lp.row_names):
    span = f"{ranges.limit_lower[i]:g} to {ranges.limit_upper[i]:g}"
    print(f"an hour of {name} is worth {result.y[i]:g} at any capacity from {span}")

# Within its range, a shadow price predicts the new optimum exactly.
extra = ranges.limit_upper[2] - lp.row_upper[2]
lp.row_upper[2] += extra
gain = lpsolve.solve(lp).objective - result.objective
print(f"{extra:g} more hours of bench gain {gain:.2f}")
assert abs(gain - extra * result.dual("bench")) < 1e-6
