"""Switch a SciPy program to lpsolve by changing its import."""

from lpsolve import linprog  # instead of: from scipy.optimize import linprog

answer = linprog(c=[-3, -5], A_ub=[[1, 0], [0, 2], [3, 2]], b_ub=[4, 12, 18])
print(answer.message)
print("x        ", answer.x)
print("objective", answer.fun)
print("marginals", answer.ineqlin.marginals)
