"""Every tuned number of the interior-point method, in groups, each with its reason.

A number is *published* (see the references in docs/interior-point.md), *derived* or *measured* only
where its comment says so. Every other is a choice, and its comment says what it trades off.

"On NETLIB" gives the total of iterations on 94 presolved LPs, on one thread, with only that number
changed. With the values here it is 1,290. A difference of 1% is within the noise.

Sizes are those of the scaled LP, in which a typical entry, limit and cost are 1. A compiled module
copies the numbers that it imports into C variables, which its `.pxd` file declares. So a change
here takes effect at the next import, without compiling. `linalg/parameters.py` has the numbers of
scaling and of the Cholesky factorisation.
"""

# ---- The starting point (start.py) ---------------------------------------------------------------

# Published. The first shift is this multiple of the most negative entry. The second is this
# multiple of s'z / sum(z) for s, and of s'z / sum(s) for z.
PUBLISHED_FIRST_SHIFT = 1.5
PUBLISHED_SECOND_SHIFT = 0.5
# The guarded start shifts less. A start that is too far inside takes iterations to come back,
# and one too near the boundary allows only short steps. Every s and z is at least this.
# On NETLIB: 1,302 with 0.01, and 1,293 with 1.
START_MARGIN = 0.1
# Its multiple for the second shift. On NETLIB: 1,281 with the published 0.5.
START_SECOND_SHIFT = 0.25
# A slack over this multiple of the largest x belongs to a bound that only stands in for infinity.
# It is left out of the second shift, which it would otherwise decide alone.
DISTANT_SLACK_RATIO = 1e3

# ---- Centring (mehrotra.py) ----------------------------------------------------------------------

# sigma = min((mu_affine / mu) ** power, cap). As published, the power is 3 and there is no cap.
# With Gondzio's correctors to restore centrality, the corrector can afford to centre less.
# Measured: see "What each change earns" in docs/interior-point.md.
PUBLISHED_SIGMA_POWER = 3.0
SIGMA_POWER = 4.0
MAX_SIGMA = 0.2
# The second-order term of a side is divided by 1 + DAMPING * its overshoot. Measured on 13 LPs: any
# value from 0.2 to 0.5 saves 5% to 6% of the iterations, 1 saves 1%, and 2 costs 3%.
DAMPING = 0.4

# ---- Gondzio's centrality correctors (mehrotra.py) -----------------------------------------------

# Each corrector costs a solve, and gains less than the one before. If a factorisation costs as much
# as R solves, an iteration may try 2 log2((1 + R) / 2) of them: at least one, and at most this.
# Measured on 11 LPs, in mean iterations and solves: one corrector takes 22.0 and 67, two take 19.5
# and 76, four take 17.4 and 85, and eight take 15.9 and 97. So eight pay from about R = 8 on. They
# come later than that, because threads speed a factorisation up more than a solve.
MAX_CORRECTORS = 8
# The shorter the step, the more there is to gain. A corrector is tried below the first of these
# lengths. Below the second, its best weight is searched for, which costs two more passes. Below the
# third, one corrector more is allowed than the costs suggest. On NETLIB: 1,368 without weights.
STEP_NEEDING_CORRECTOR = 0.9
STEP_NEEDING_WEIGHTS = 0.7
STEP_NEEDING_EXTRA_CORRECTOR = 0.3
# A corrector looks at the point that a step of FACTOR * step + INCREMENT would reach. Looking
# further promises more, but gives a corrector that is less likely to deliver it.
# On NETLIB: 1,321 with an increment of 0.1.
TRIAL_STEP_FACTOR = 1.5
TRIAL_STEP_INCREMENT = 0.3
# It pulls each product s z at that point into this range, in multiples of sigma mu. Small products
# block steps and large ones do not, so the range is narrow below and wide above.
# On NETLIB: 1,314 with 0.1 below, and 1,303 with 10 above.
MIN_PRODUCT_RATIO = 0.6
MAX_PRODUCT_RATIO = 100.0
# Another corrector is tried only if the last one lengthened the steps by this times a solve's share
# of an iteration's cost: by 10% with a light factor, and 1.4% at R = 32. In the measurement above,
# 4% was better than 10% with two correctors or more, and 1% better than 4% with eight.
CORRECTOR_GAIN_PER_COST = 0.5

# ---- Step lengths (mehrotra.py) ------------------------------------------------------------------

# Mehrotra's rule: the pair s, z that blocks a step keeps this share of mu as its product, but the
# step goes at least MIN_STEP_FRACTION of the way to the boundary. Longer steps gain more now, and
# leave a worse centred point for the next iteration. On NETLIB: 1,256 with a share of 0.01.
BLOCKING_SHARE = 0.1
MIN_STEP_FRACTION = 0.9
# A step never goes further than this. The new s or z is then at least 1e-6 of the old one, so the
# subtraction leaves it ten correct digits. On NETLIB: 1,348 with 0.99.
MAX_STEP_FRACTION = 0.999999
# A direction along which nothing falls has no boundary. It is given one at a step of 1 / this,
# which keeps the arithmetic finite. Any value far below 1 does the same.
MIN_RELATIVE_FALL = 1e-10

# ---- The accuracy that a direction needs (kkt/refinement.py, mehrotra.py) ------------------------
# The *error* of a direction is the largest residual of its equations, each divided by the residual
# that is allowed in that equation. So an error of 1 is just acceptable. Allowing less costs rounds
# of refinement, and allowing more costs iterations.

# A direction may leave this share of the iterate's own residual.
ALLOWED_RESIDUAL_SHARE = 0.1
# Once that residual is tiny, it may still leave ALLOWED_TOLERANCE_SHARE of the accuracy that is
# needed so far. That is the tolerance, or NEEDED_GAP_SHARE of the gap if this is larger.
ALLOWED_TOLERANCE_SHARE = 0.003
NEEDED_GAP_SHARE = 1e-3
# Times its multiplier, one equation's residual may move the objective by this share of the gap.
ALLOWED_GAP_SHARE = 0.01
# Past the tolerance the method goes on only for the proof, which needs nearly exact duals. The
# floor under the allowed dual residual then lies in this range: 45 to 450 machine epsilons.
MIN_FINAL_DUAL_RESIDUAL = 1e-14
MAX_FINAL_DUAL_RESIDUAL = 1e-13
# A direction with a larger error than this would undo the feasibility that has been reached. It is
# computed again, at the price of a factorisation.
MAX_DIRECTION_ERROR = 30.0
# A system with fewer dense columns is planned if the error is then hopeless, or is still too large
# after so many iterations. That costs about ten iterations, and the run has often ended by then.
MAX_INEXACT_ITERATIONS = 2
# An inexact direction adds step * error to the primal residual. Near the optimum no later step
# removes that, so the product is capped once the gap is below ENDGAME_GAP.
MAX_STEP_TIMES_ERROR = 5.0
ENDGAME_GAP = 1e-7
# Derived. A slack's residual below this share of the slack, about five machine epsilons, is only
# the rounding of a distant bound. It counts as 0.
SLACK_ROUNDING = 1e-15

# ---- Iterative refinement (kkt/refinement.py) ----------------------------------------------------

# Each round costs a solve, and stores two vectors. On NETLIB: 1,296 with one round.
MAX_REFINEMENT_ROUNDS = 20
# A round that removes less than this share of the squared error is slow. So many slow rounds in a
# row end the refinement, since a change of the regularisation is then the better remedy.
SLOW_ROUND_SHARE = 0.2
MAX_SLOW_ROUNDS = 3
# Measuring an error costs a pass over A. Errors are assumed to grow by at most ERROR_GROWTH in an
# iteration, and are not measured while that predicts less than NEGLIGIBLE_ERROR. A measured error
# counts as at least MIN_ASSUMED_ERROR, so about four directions in a row can go unmeasured.
ERROR_GROWTH = 10.0
NEGLIGIBLE_ERROR = 0.1
MIN_ASSUMED_ERROR = 1e-6
# Below this gap the KKT system can worsen faster than that, so every direction is measured.
ALWAYS_MEASURE_GAP = 1e-3

# ---- Regularisation (kkt/regularisation.py, kkt/newton.py) ---------------------------------------
# Too little lets rounding spoil the factor. Too much solves a different system.

# Added to every column's D at first. It bounds 1 / D, and adapts to the errors from there.
PRIMAL_REGULARISATION = 1e-12
MAX_PRIMAL_REGULARISATION = 1e-6
# Derived. With r on both diagonal blocks of a quasi-definite matrix, the matrix is off by r and its
# factor by up to epsilon / r. The square root of machine epsilon balances the two.
QUASI_DEFINITE_REGULARISATION = 1e-8
# Few pivots meet that worst case, so a run begins with this share of it, and needs less refinement.
FIRST_QUASI_DEFINITE_SHARE = 0.01
# The pivots that do meet it are raised by this share of their growth (kkt/growth.py): between one
# and two machine epsilons. Without that, rail01 and irish-electricity lose all digits near the end.
GROWTH_REGULARISATION = 3e-16
# Derived. Each row's diagonal entry is raised by this share, about five machine epsilons: the size
# of the rounding in the entry itself.
RELATIVE_REGULARISATION = 1e-15
# A free column has no bound and an equation no slack, so each would have 0 on the diagonal. Each
# gets the term mu / distance ** 2 of an imaginary distant limit, times this weight.
FREE_COLUMN_WEIGHT = 1e-2
EQUATION_WEIGHT = 1e-6
# The factors by which an amount changes. Too little primal regularisation ruins a direction and too
# much only shortens it, so that amount rises by the larger factor.
REGULARISATION_FACTOR = 10.0
PRIMAL_REGULARISATION_RISE = 100.0
# The primal amount falls when it causes a larger error than this, and than rounding does.
TOLERABLE_PRIMAL_ERROR = 3.0
# Refinement removes an error up to this size cheaply, so the quasi-definite amounts stay.
EASILY_REFINED_ERROR = 10.0
# One of those amounts falls when it causes at least this share of the error.
BLAMED_ERROR_SHARE = 0.1
# With an error above this after refinement, the direction is too wrong to tell what caused it.
HOPELESS_ERROR = 1e3

# ---- Restarts (restart.py) -----------------------------------------------------------------------
# A restart frees an iterate that is stuck at the boundary, but gives up the progress made in mu.

# It is due when, so many times in a row, the primal and the dual step add up to less than this.
RESTART_SHORT_STEPS = 3
RESTART_STEP_SUM = 0.15
# It comes only early and far from the optimum. Later, the start is not to blame, and a nearly
# feasible point would be thrown away.
RESTART_LAST_ITERATION = 30
RESTART_MIN_GAP = 0.1
MAX_RESTARTS = 2  # On NETLIB: 1,300 with none.
# It multiplies mu by at least this.
RESTART_MU_GROWTH = 100.0
# The slacks alone are raised if they seem too small. Measured: that saves 22% to 46% of the
# iterations on pypsa-model-energy-1h, genx-three-zones and greenbea. Where the stall would soon
# have ended by itself, it cost up to seven. It leaves most LPs alone.
# It is considered after a primal and a dual step that add up to less than this, at least so many
# iterations after the start or the last time, and while the gap is over this.
SMALL_SLACKS_STEP_SUM = 0.8
SMALL_SLACKS_ITERATIONS = 5
SMALL_SLACKS_MIN_GAP = 1e-4
# The dual residual must account for this share of s'z. The line is not sharp. Measured: LPs gained
# at 0.5, 0.37 and 0.21, while facility_location lost 11 of its 41 iterations at 0.16.
SMALL_SLACKS_SHARE = 0.2
# If the slacks have not grown, it must do so after so many short steps. Measured: it does after
# nine on genx-three-zones, whose slacks stay level, and after one on facility_location.
SMALL_SLACKS_PERSISTENCE = 4
# Every slack is multiplied by this, which leaves the point as well centred as it was. Measured: any
# factor from 20 to 100 does about as well.
SMALL_SLACKS_GROWTH = 30.0

# ---- Stopping (stopping.py) ----------------------------------------------------------------------
# None of these can cause a false claim, since a verdict leads only to a check of the proof. They
# trade iterations that are wasted on a lost run against giving up on one that would recover.

# The gap that the proof finds is seldom less than the method's own, over this. So a point with a
# larger gap is not worth a check. Unless that gap is over this share of the objective, which may
# then be zero.
GAP_OVERESTIMATE = 2.0
ZERO_OBJECTIVE_SHARE = 0.1
# A measure has improved when it falls below this share of its record.
IMPROVEMENT_RATIO = 0.9
# That does not count if the measure is already below this share of the worst one, or below the
# level of rounding.
RELEVANT_ERROR_SHARE = 1e-4
ROUNDING_LEVEL = 1e-15
# A run has stalled after so many iterations without improvement. Near the optimum the cause is
# usually rounding, which more iterations do not cure.
MAX_IDLE_ITERATIONS = 20
MAX_IDLE_ITERATIONS_NEAR_OPTIMUM = 5
# It is near the optimum once all measures have been below the first of these, or the relative s'z
# alone below the second.
NEAR_OPTIMUM_ERROR = 1e-6
NEAR_OPTIMUM_COMPLEMENTARITY = 1e-9
# It diverges while one objective is this many times the other, and has stalled if so many diverging
# iterates have given no proof.
DIVERGENCE_RATIO = 1e4
MAX_DIVERGING_ITERATIONS = 12
# After so many iterations, other settings are the better hope. NETLIB's LPs take 14 on average.
MAX_ITERATIONS_PER_RUN = 200

# ---- The price of an iteration (kkt/planning.py, mehrotra.py) ------------------------------------
# Estimates in nanoseconds on one core, beside those of the factor in `linalg/parameters.py`. Only
# their ratios matter, and a wrong one costs time, not correctness.

PRODUCT_NS = 0.7  # to add one product of two entries of A into the Schur complement
EDGE_NS = 60.0  # for an edge of a matrix that is not yet ordered, with the fill that it may bring
# The passes over A in one solve, and in a whole iteration, for each entry and each column.
SOLVE_PASS_ENTRY_NS = 1.5
SOLVE_PASS_COLUMN_NS = 6.0
ITERATION_PASS_ENTRY_NS = 8.0
ITERATION_PASS_COLUMN_NS = 40.0
SOLVES_PER_ITERATION = 4  # the predictor, the corrector, and two for centrality or refinement
EXPECTED_ITERATIONS = 20  # a little over the mean, since the LPs that planning matters for are hard
# A system that keeps dense columns is less accurate, and needs more refinement. Its cost is
# multiplied by a penalty. This grows from the first number to the second, which it reaches when
# there is one such column in MANY_DENSE_ROWS rows. A fixed cost is added, however small the LP.
FEW_DENSE_PENALTY = 1.2
MANY_DENSE_PENALTY = 2.0
MANY_DENSE_ROWS = 10
DENSE_OVERHEAD_NS = 3e4
# Derived. An entry of L takes 8 bytes, and 3 are allowed for padding, indices and work space.
BYTES_PER_FACTOR_ENTRY = 11

# ---- How many plans to try (kkt/planning.py) -----------------------------------------------------
# An alternative is analysed only if the time that it may save exceeds the time to analyse it.

# The share of the factor's work that an alternative is hoped to save.
HOPED_SAVING = 0.12
# More is hoped from ordering last a class of nodes whose degrees stand apart. Measured on energy
# and stochastic models, that either saves nothing, or 30% to 94% of the factor's cost. The ordering
# also takes only about half as long, which doubles the share.
HOPED_SAVING_AT_GAP = 0.5
# Measured on eight heavy factors. A dissection saved 0% to 80%, but it runs on one thread, while
# the iterations are shared. A multisection then saved a third once, and otherwise a tenth or less.
HOPED_DISSECTION_SAVING = 0.15
HOPED_MULTISECTION_SAVING = 0.05
# The price of an ordering by minimum degree: for each edge, node and entry of L, and for the call.
# Measured on 13 large graphs, it is right within a factor of about three.
ORDERING_EDGE_NS = 150.0
ORDERING_NODE_NS = 400.0
ORDERING_ENTRY_NS = 10.0
ORDERING_CALL_NS = 2e6
# The price of nested dissection. Its call includes starting a Python process.
DISSECTION_EDGE_NS = 350.0
DISSECTION_NODE_NS = 4000.0
DISSECTION_CALL_NS = 1e8
# Dissection can only remove fill, so L must have this many times the entries of the matrix.
DISSECTION_MIN_FILL = 3
# The sparsest split is an alternative if it has less than this share of the first one's edges. In
# finding it, so many products count as one edge, since each must be added in every iteration.
SPARSER_SPLIT_SHARE = 0.85
PRODUCTS_PER_EDGE = 50
# A split with fewer dense columns is more accurate. It is an alternative if it keeps less than this
# share of them, and its guessed cost is within the first ratio of the cheapest. Once a system has
# proved too inaccurate, the second ratio applies.
PLAINER_SPLIT_SHARE = 0.5
PLAINER_COST_RATIO = 2
FALLBACK_COST_RATIO = 5

# ---- Which columns are dense (kkt/splits.py, kkt/pairs.py) ---------------------------------------

# The column lengths at which a split is considered. A column's products grow with the square of its
# length, so they double from one length to the next.
SPLIT_LENGTHS = sorted({int(2 ** (k / 2)) for k in range(2, 63)})
# An ordering eliminates a column before its rows if those are this many times as long, so keeping
# it saves no fill. It is a choice: the margin is for rows that are shorter than the mean.
ROW_LENGTHS_PER_SHORT_COLUMN = 4
# Derived. Each product has a slot of 4 bytes, so this many take 1 GiB. Longer columns are dense.
MAX_PRODUCTS = 2**28
# Derived. Fewer products than this take under 6 microseconds, far less than DENSE_OVERHEAD_NS, so
# no column is worth keeping.
FEW_PRODUCTS = 8000
# Edges are estimated instead of counted where that would take over so many products for each entry
# of A, or where A has over so many times m ** 2 entries, which makes A A' small beside it.
MAX_COUNTED_PRODUCTS_PER_ENTRY = 40
MAX_COUNTED_ENTRIES_PER_SQUARE = 4.0
# They are counted on a sample of the rows. It is thinned until it has about SAMPLED_PRODUCTS and
# one more for every two entries of A, but keeps about MIN_SAMPLED_ROWS, or half of that at least.
SAMPLED_PRODUCTS = 5000
MIN_SAMPLED_ROWS = 64
# Pairing equal dense columns adds NumPy calls to each solve. It must save so many entries, and this
# share of the dense columns' entries.
MIN_PAIRED_ENTRIES = 5000
MIN_PAIRED_SHARE = 0.1

# ---- Blocks and threads (kernels/sweep.py, kkt/normal_matrix.py) ---------------------------------
# The unit of work is one entry of A. Work is shared only where it outweighs waking a thread.

COLUMN_WORK = 8  # a column has about so many numbers in the vectors of an iteration
BLOCK_WORK = 8192  # at 12 bytes each, a block takes about 100 kB and fits the second-level cache
MIN_BLOCKS_PER_RUN = 8  # neighbouring blocks for one thread, so that the processor fetches ahead
MIN_THREAD_WORK = 40_000
MIN_THREAD_WORK_PER_ROW = 3  # each thread has its own sum for every row, which must be added up
MIN_THREAD_PRODUCTS = 150_000  # in forming the Schur complement
MIN_THREAD_PRODUCTS_PER_COLUMN = 3  # there, each thread looks at every column
