"""The tuned numbers of the simplex method and of crossover. They apply to the scaled LP.

Unless its comment derives it, a number is a choice, and the comment says what it trades off.
Those that compiled loops read are given C types in `parameters.pxd`, which hides them from Python.
"""

# --- Tolerances ---

# The primal and dual feasibility tolerance. The next is tried if a vertex fails the check on the
# original LP. The first is a tenth of the default tolerance of `solve`, to leave room for the
# scaling, and the last is some 500 rounding errors of a number near 1.
FEASIBILITY_TOLERANCES = (1e-9, 1e-11, 1e-13)
# The primal and the dual method take turns until the basis is optimal with no bound or cost
# shifted. Each round loosens the tolerance, so that they cannot chase each other's rounding errors
# for ever. Twelve rounds loosen it 15 times in all.
MAX_ROUNDS = 12
LOOSENING_PER_ROUND = 1.25
# The share of the tolerance by which Harris's ratio test may pass a bound. Below 1, a step cannot
# by itself make a variable count as infeasible.
HARRIS_SHARE = 0.5
# In the answer, a value this near a bound is put on it, and a reduced cost this small becomes 0.
# It is the tightest feasibility tolerance, so that it changes no more than that would allow.
SNAP_DISTANCE = 1e-13
# An entry of a ray below this share of the largest is some 50 rounding errors, and becomes 0.
RAY_DROP_TOLERANCE = 1e-14

# --- Pivots ---

# The ratio test takes a smaller entry of the tableau for 0. A higher value gives better conditioned
# bases, but lets more variables drift past their bounds.
MIN_SIMPLEX_PIVOT = 1e-9
# Each pivot is computed twice, and the relative difference shows the error of the factors. Above
# the first value, about half the digits are lost, and the basis is refactorised. Fresh factors
# cannot be improved on, so with them only a difference above the second refuses the pivot.
PIVOT_MISMATCH = 1e-8
FRESH_PIVOT_MISMATCH = 1e-2
# The bound-flipping ratio test takes a shorter step, if the longest has a pivot below this share of
# the largest pivot that it passed. That gives up some progress for a better conditioned basis.
MIN_FLIPPING_PIVOT_SHARE = 0.1

# --- A warm start ---

# Its first values and reduced costs are not refined, so only an infeasibility above this counts.
# A solve would have to lose ten digits to make one up.
CLEAR_INFEASIBILITY = 1e-6
# A variable whose reduced cost has the wrong sign may go to its other bound, if that is this near.
# A longer way would cost over six digits.
MAX_FLIP = 1e6
# Such flips are undone if they put more basic variables outside their bounds than one for each
# flip, and so many more. On iJO1366, freeing a knocked-out flux to go to its bound of 1,000 cost
# the dual method 84 pivots in the mean, where the primal method needs 7.
FLIP_ALLOWANCE = 10
# If the dual method stalls within so many pivots, while at most this share of the nonbasic
# variables has a reduced cost, the primal method starts afresh. Later, too much would be lost.
# On 87 knock-outs of iJO1366, from each of three optimal bases, going back after 60 degenerate
# steps took 0.6 to 0.9 of the work of going back after 30.
MAX_PIVOTS_TO_GIVE_BACK = 130
MAX_PRICED_SHARE = 0.1
# That is only for a start with at most so many infeasible variables. The primal method needs some
# pivots for each, and cannot take one past the bound that it reaches first.
MAX_INFEASIBLE_FOR_PRIMAL = 10
# A cold solve of such an LP is expected to take this many times the usual work. For lethal
# knock-outs of iJO1366 it took between one and twenty times that of the intact model.
DEGENERATE_COLD_WORK = 3
# The limits keep their common unit until this share of those that decided it has changed. The unit
# follows their lower quartile, which so few can move only to a neighbouring value.
RESCALING_SHARE = 0.125

# --- Iterative refinement of the values and the multipliers ---

# It ends after so many solves, or at a relative correction this small. The error that is left is
# then smaller again, by the relative error of a solve.
MAX_REFINEMENTS = 4
REFINED_CORRECTION = 1e-9
# A correction this large can only come from a singular basis, and would soon overflow.
SINGULAR_CORRECTION = 1e200

# --- Pricing ---

# Partial pricing scans this many infeasible variables, and one more for so much work in the last
# step. At WORK_PER_PRICED_VARIABLE each, pricing then costs about half as much as a step.
MIN_PRICING_SECTION = 500
STEP_WORK_PER_PRICED_VARIABLE = 4
# Rounding in the update can make a dual steepest-edge weight tiny or negative, and its row would
# then always be chosen. So weights have this floor.
MIN_EDGE_WEIGHT = 1e-4
# A second floor, times the squared ratio r of a row's entry to the pivot. The updated row of the
# inverse times the leaving column a is -r, so its weight is at least r² / |a|². This takes |a| = 2.
EDGE_WEIGHT_PER_SQUARED_RATIO = 0.25
# If the chosen row's true weight is more than this times its estimate, its edge is less than half
# as steep as it seemed, and the dual method chooses again. Each choice costs a solve.
MAX_EDGE_WEIGHT_ERROR = 4.0
MAX_ROW_CHOICES = 3
# A Devex weight is wrong if it is more than this times the true one, which is a factor of 3 in the
# edge's length. After more wrong weights than the second number, all weights are reset to 1.
MAX_DEVEX_WEIGHT_ERROR = 9.0
MAX_WRONG_DEVEX_WEIGHTS = 3

# --- Degeneracy ---

# After so many degenerate steps in a row, bounds or costs are perturbed by so many tolerances. An
# earlier or larger perturbation ends a stall sooner, but leaves more to mend when it is removed.
STALLS_BEFORE_PERTURBATION = 30
PERTURBATION_IN_TOLERANCES = 100
# The rational simplex method changes to Bland's rule instead, which is slow but cannot cycle.
STALLS_BEFORE_BLAND = 30
# Its pivots cost twice as much once the fractions have this many bits, and beyond that their cost
# grows about as Karatsuba's multiplication does. Measured on l30: 2,500 bits cost 30 times as much.
# Each pivot also has a fixed cost, like that of so many more variables.
SHORT_FRACTION_BITS = 250
LONG_FRACTION_POWER = 1.5
PIVOT_OVERHEAD = 1000
# A method is taken to be cycling after this many steps, plus so many for each row and column.
MIN_STEP_LIMIT = 1000
STEP_LIMIT_PER_VARIABLE = 20

# --- Crossover ---

# A distance from a bound, or a reduced cost, that is this small is rounded to 0 and needs no push.
# It is a tenth of the first feasibility tolerance.
COMPLEMENTARITY_TOLERANCE = 1e-10
# If presolve leaves this share of the rows and columns, crossing over on the presolved LP first
# saves too little to pay for a second factorisation on the original.
MAX_PRESOLVED_SHARE = 0.9
# It comes first all the same if postsolve has made the largest multiplier so many times larger,
# since pushes from there would lose six digits. On irish-electricity it reaches 1e36 and more.
MAX_POSTSOLVE_GROWTH = 1e6
# The ratio test of a push. It is stricter about pivots than the simplex method, because a push
# has no other variable to choose.
PUSH_TOLERANCE = 1e-9
MIN_PUSH_PIVOT = 1e-7
# Pushes are made in passes. In each, a push waits if its pivot is below this share of the largest
# entry in its column or row of the tableau. The last pass takes any pivot.
PUSH_PIVOT_SHARES = (1e-2, 1e-3, 1e-5, 0.0)
# A step this long costs about six digits, so the opposite direction is tried too.
LONG_PUSH = 1e6
# So it is if the pivot is below this share of the largest entry. On genx-policies that lowers the
# infeasibility of the pushed basis from 1e5 to 4.
GOOD_PUSH_PIVOT_SHARE = 0.5
# That step may be this many times 1 + the distance to be pushed. A longer one finds a good pivot
# more often, but leads to a vertex that lies further out than it need.
OPPOSITE_PUSH_REACH = 10.0
# The parametric method adds this to the size of each offset. Of the variables that become
# infeasible at the same moment, it then takes the one that would become most so.
PARAMETRIC_MARGIN = 1e-7
# It hands over to the usual pricing after so many steps, and so many for each variable that was
# infeasible at first. It does not perturb, so this also ends a cycle. Up to 3 for each were seen.
MIN_PARAMETRIC_STEPS = 100
PARAMETRIC_STEPS_PER_INFEASIBILITY = 10

# --- The first basis ---

# A column this many times as long as the mean is taken to link the parts of the LP. A lower ratio
# keeps more pushes local, and leaves more columns to be pushed at the end, each through all parts.
LINKING_LENGTH_RATIO = 10
# About so many pushes that move the whole LP cost as much as choosing another first basis.
DENSE_PUSHES_PER_FACTORISATION = 10
# The candidates often depend on each other, and a long elimination can leave more of a zero than
# the factors' usual least pivot. A column that is refused wrongly only costs a push.
MIN_CANDIDATE_PIVOT = 1e-9
# With no more candidates than this share of the rows, a triangular basis is crashed at once.
# Elimination would carry along all the rows that end up with their slacks.
MIN_CANDIDATES_PER_ROW = 0.5
# The basis that elimination chose is repaired if a solve magnifies a vector more than this, which
# would cost half the digits.
MAX_INVERSE_NORM = 1e8
# Each repair costs a dense solve. If so many are not enough, a basis is crashed instead.
MAX_REPAIRS = 20
# The crash refuses a pivot that might give the inverse a larger entry. A lower limit leaves more
# rows to their slacks, and so more variables to push.
MAX_CRASH_GROWTH = 1e4

# --- Scaling ---

# A limit more than this many times the largest value in play may stand in for infinity, so it is
# left out when the typical size of the limits is found.
FAR_LIMIT_RATIO = 1e3
# With no start, nothing is known of the values, and they are taken to be no larger than this.
MODEST_VALUE = 1e5
# Typical limits and costs are scaled into the range from 1 to 2 to this power. At its top, a
# rounding error is 2e-13, so the first two feasibility tolerances can still be met.
MAX_TYPICAL_EXPONENT = 10
# No scale factor exceeds 2 to this power, so a product of four of them cannot overflow.
MAX_SCALE_EXPONENT = 250
# A warm start keeps the earlier scaling, and with it the pricing weights, unless the spread of the
# lines' largest entries has grown more than this many times.
MAX_SPREAD_GROWTH = 16

# --- Work ---
# As in linalg/lu, work is counted in multiplications of a sparse solve and stands in for time, so
# that the same input takes the same path on any machine. The prices are rough estimates.

WORK_PER_STEP = 100
WORK_PER_PRICED_VARIABLE = 2
WORK_PER_PERTURBED_VARIABLE = 2
WORK_PER_RESIDUAL_ENTRY = 2  # of a residual in twice the precision
WORK_PER_TABLEAU_ENTRY = 4  # a ratio test and a move, for each entry of the row or column
WORK_PER_DEVEX_ENTRY = 3
WORK_PER_DUAL_MOVE_ENTRY = 5  # the dual method also lists the infeasible variables
# Looks at the clock come further apart as a solve goes on, from some microseconds to some tenths of
# a millisecond. Each needs the GIL, for which it may have to wait.
MIN_WORK_BETWEEN_LOOKS = 5e3
MAX_WORK_BETWEEN_LOOKS = 2e5

# Once a warm start has cost this share of a cold solve, it is given up if the work that it seems
# still to need exceeds a cold solve's. Whatever it seems to need, it is given up at the second
# share. On 76 changes of 19 LPs, a start that was given up had cost 0.08 cold solves in the median,
# against 0.78 with only a limit of one cold solve, and the mean time fell by a tenth.
FORECAST_SHARE = 0.0625
MAX_WARM_WORK_SHARE = 1.5
# A forecast also waits for so many steps, though not beyond this share. Of fewer steps, one
# refactorisation can make up most of the work: after 12, a step seemed 18 times as dear as it was.
FORECAST_STEPS = 64
LATEST_FORECAST_SHARE = 0.33
# The dual method is expected to take a step for each infeasible variable, and the primal method one
# for so many. With 1, forecasts on an energy model and on iJO1366 were over 3 and 9 times too high.
MENDED_PER_PRIMAL_STEP = 3
# A cold solve's work is estimated as a fixed part, presolve, the iterations' passes over the LP,
# the flops of their factorisations, and crossover.
# The *size* of an LP is the number of its rows, columns and nonzeros.
COLD_FIXED_WORK = 1e6
COLD_PRESOLVE_WORK_PER_SIZE = 60.0
COLD_ITERATION_WORK_PER_SIZE = 25.0
COLD_WORK_PER_FLOP = 0.03
# The iterations to assume if no cold solve has been seen. NETLIB's LPs take about 14, so this
# errs towards giving up early.
COLD_ITERATIONS = 8
