"""An assignment with ties: the interior solution splits the jobs, and a vertex does not."""

import numpy as np

import lpsolve

people, jobs = ["Ada", "Ben", "Cal"], ["cook", "drive", "paint"]
hours = np.array([[2, 2, 5], [2, 2, 5], [4, 4, 3]])

one_job_each = np.kron(np.eye(3), np.ones(3))
one_person_each = np.kron(np.ones(3), np.eye(3))
lp = lpsolve.LinearProgram(hours.ravel(), np.vstack([one_job_each, one_person_each]), 1, 1)

interior = lpsolve.solve(lp, presolve=False)
print(f"interior solution, {interior.objective:.0f} hours:")
print(interior.x.reshape(3, 3).round(3))

vertex = lpsolve.solve(lp, vertex=True)
print(f"vertex, {vertex.objective:.0f} hours:")
for person, job in zip(*vertex.x.reshape(3, 3).nonzero(), strict=True):
    print(f"  {people[person]}: {jobs[job]}")
print("basis:", *vertex.basis.columns)
assert set(vertex.x) == {0, 1}
