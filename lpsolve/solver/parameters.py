"""The tuned numbers of recovery. They decide how much work is spent, never what is claimed.

Each is a choice, unless its comment says that it was measured.
"""

# Candidates that hold but leave a doubt, before iterating ends. An iteration mostly gains two or
# three digits; a method that has not removed the doubt in three has stopped gaining.
MAX_DOUBTFUL_CANDIDATES = 4
# It also ends if two iterations have not cut the multipliers' infeasibility to this share.
MIN_STRAY_GAIN = 0.1

# The worst residual of a point from which crossover is tried, and of one from which the simplex
# method starts. From a worse point, either would do more pivots than from a fresh basis.
CROSSOVER_RESIDUAL = 1e-6
WARM_START_RESIDUAL = 1e-4

# Rounds of the correction LP for the multipliers. Each gains nine digits, and 29 may be needed.
MAX_PRICE_CORRECTIONS = 4
# Their share of the first effort. Measured: greenbea, cre-b and cre-d need less, and supportcase42,
# which needs over the whole effort, is crossed over in a third of that.
PRICE_CORRECTION_SHARE = 0.05

# The work of pivoting, in multiplications of a sparse solve. The first effort is a fixed part of
# about a second, plus as much as the solve has cost so far. So it grows with the LP, and a doubt
# alone costs a large one about as much as solving did. The last effort has no limit in
# floating point.
FIRST_EFFORT = 3e8
LAST_RATIONAL_EFFORTS = 100  # first efforts: an exact pivot may take minutes, so there is an end
WORK_PER_FLOP = 0.03  # of the Cholesky factorisations
WORK_PER_ITERATION_AND_SIZE = 25.0  # the size is rows + columns + nonzeros

# A pivot in rational arithmetic factorises afresh, at about this work for each unit of size, and a
# dense part of order n costs about n**3 times the second number.
RATIONAL_WORK_PER_SIZE = 300.0
RATIONAL_WORK_PER_CUBE = 3.0

# The simplex method's tolerance on the scaled LP. Refinement goes on from there.
SIMPLEX_TOLERANCE = 1e-9
# From the origin, limits far beyond this are first taken to stand in for infinity.
MODEST_VALUE = 1e5

# Moving nearly dependent columns apart.
MIN_COLUMN_LENGTH = 4  # among shorter columns, exact pivots are cheap enough
MIN_GROUP_COSINE = 0.01  # joins a common slope to the intercepts of up to 10,000 equal groups
MAX_GROUP_WORK = 1e9  # rows times columns squared of one dense group: about a second
# The share of a column that its projection leaves. The normal equations square it, so below the
# first they lose half their digits. Below the second the column is dependent, but for rounding.
NEARLY_DEPENDENT_SHARE = 1e-4
DEPENDENT_SHARE = 2e-16
PROJECTIONS = 2  # the second removes the rounding errors of the first
