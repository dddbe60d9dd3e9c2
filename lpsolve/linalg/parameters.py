"""Every tuned number of scaling and of the sparse Cholesky factorisation, each with its reason.

A number is *published*, *derived* or *measured* only where its comment says so. Every other is a
choice, and its comment says what it trades off. Those of the LU factors are in `lu/parameters.py`.

A compiled module copies the numbers that it imports into C variables, which its `.pxd` file
declares. So a change here takes effect at the next import, without compiling.
"""

# ---- Scaling (scaling.py) ------------------------------------------------------------------------

# Each geometric pass reads A twice, and changes the factors less than the one before.
GEOMETRIC_PASSES = 2
# An entry below this share of the largest in its row or column counts as that large. Otherwise one
# stray tiny entry would decide the factor. It is about the square root of machine epsilon.
MIN_ENTRY_RATIO = 1e-8
# Modellers write a limit or a cost this large in place of infinity, so it is not a typical size.
HUGE_SIZE = 1e7

# ---- The price of a factor -----------------------------------------------------------------------
# Estimates in nanoseconds on one core. They choose between plans and divide work among threads, so
# a wrong one costs time, not correctness. A multiplication and an addition are two flops.

# Measured on nug08-3rd and pds-100, beside the price of their entries: 0.012 and 0.017 with
# AVX-512, and about 0.03 with AVX2. One price serves all processors, so that they get one plan.
FLOP_NS = 0.018
FACTOR_ENTRY_NS = 4.0  # to clear, load and update an entry of L, beside its flops
SOLVE_ENTRY_NS = 0.8  # to read it in one solve, forward and back
NODE_NS = 15.0  # for a column of L, in a factorisation or a solve
NODE_ENTRIES = 12  # the same overhead in entries of L, where only the work of solves is compared

# ---- Dense nodes (dense_nodes.py, core.py) -------------------------------------------------------

# The default of SuiteSparse's AMD: a node with more neighbours than both 16 and 10 sqrt(nodes) is
# ordered last, since updating it at every pivot would take quadratic time.
MIN_DENSE_DEGREE = 16
DENSE_DEGREE_FACTOR = 10
# The next two only propose a trial, so a wrong one costs an ordering, or misses a better one.
# A node is an outlier above this multiple of the mean degree. Measured: of the cuts at powers of
# two that saved over 15% of a factor's cost, the best lay at 10 times the mean or higher.
OUTLYING_DEGREE_RATIO = 10
# Outliers form a class of their own if their degrees are this many times the next lower one.
MIN_DEGREE_GAP = 3
# Columns of L with up to so many entries are eliminated before nested dissection. Measured on 13
# heavy factors: 5 gave a cheaper one than 9 or 20 on six, and one within 30% of theirs on the rest.
MAX_LEAF_COLUMN = 5
# That is done only if they are this share of the nodes. Measured: with a quarter or less, three
# factors cost 5% to 10% less without it. With nine tenths, one cost 60% more.
MIN_LEAF_SHARE = 0.5
# A multisection keeps the separators of the parts with over one in so many of the core's nodes.
# Measured on pds-100 and physiciansched3-3: 32 gives a cheaper factor than 6 or 150.
MULTISECTION_PARTS = 32

# ---- Minimum degree (minimum_degree.py, quotient.py) ---------------------------------------------

# Derived. Nodes with up to so many neighbours may be replaced by edges before the ordering begins.
# Three edges make way for three, but four would leave six, and outgrow the room for the lists.
MAX_THIN_DEGREE = 3
# A node whose list is longer than this, and whose degree is over FAR_DEGREE_RATIO times the
# pivot's, is updated later. That saves time, and leaves its degree less exact meanwhile.
# Measured: waiting cut the ordering of the generated LP facility_location from 3.3 s to 0.3 s.
LONG_LIST = 32
FAR_DEGREE_RATIO = 3
# While nodes wait, an element is searched for them if it has at most MIN_SEARCH + SEARCH_RATIO *
# (the new element's length) nodes. That keeps the search in proportion to the pivot's own work.
MIN_SEARCH = 16
SEARCH_RATIO = 4
# The clock is read after so many entries of lists, which take a few milliseconds. Each node of a
# new element counts as ELEMENT_NODE_WORK entries.
ORDERING_CHECK_WORK = 500_000
ELEMENT_NODE_WORK = 8
# While METIS runs, the clock is read so often. It bounds the delay of Ctrl-C and of a time limit.
METIS_POLL_SECONDS = 0.05

# ---- Supernodes (amalgamation.py) ----------------------------------------------------------------
# Two supernodes are joined if that lowers the sum of these prices and that of the flops, in one
# factorisation and the solves that follow. Measured: together with the unrolled scatter, this model
# took about a seventh off the time of sparse factorisations.

SINGLE_COLUMN_NS = 40.0  # for a supernode of one column
SUPERNODE_NS = 50.0  # for a wider one
SUPERNODE_ROW_NS = 5.0
SCATTER_NS = 0.7  # to put one entry of an update in its place
STORED_ENTRY_NS = 3.0  # for an entry of a block, be it zero or not
# Whatever the prices say, memory limits the stored zeros: to so many, plus a share of the nonzeros.
FREE_ZEROS = 8
MAX_ZERO_SHARE = 0.2
# A block is stored as a rectangle, and the triangle above its diagonal is wasted. So a block wider
# than WIDE_SUPERNODE needs ROWS_PER_WIDE_COLUMN rows below it for each column, which holds the
# waste under a tenth. The greatest width bounds each thread's work space.
WIDE_SUPERNODE = 64.0
ROWS_PER_WIDE_COLUMN = 5.0
MAX_SUPERNODE_WIDTH = 256.0

# ---- Pivots (worker.py, cholmod.py) --------------------------------------------------------------

# Derived. A pivot below this share of the diagonal entry that it started as, about five machine
# epsilons, is only what rounding left of a cancellation. Its row depends on earlier ones.
LOST_PIVOT_SHARE = 1e-15
# CHOLMOD cannot skip such a pivot, so the diagonal is raised by ten times that share. After each
# failure the share grows by a factor, which trades the number of attempts against accuracy.
CHOLMOD_FIRST_SHIFT = 1e-14
CHOLMOD_SHIFT_GROWTH = 10

# ---- Dense kernels (blocks.py, worker.py, sweeps.py) ---------------------------------------------
# Each of these chooses between two ways to do the same arithmetic. The way for larger sizes is
# faster for each entry, but costs more to set up.

# With AVX-512, tiles get a product from so many multiplications on, unless its rows lie far apart
# and it is thinner than the second number. Measured on 11 factors: 3,000 and 10,000 are level, and
# tiles for thin products too cost 4% more.
MIN_TILE_WORK = 5000
MIN_SPARSE_TILE_DEPTH = 8
# Without it, BLAS gets a product whose depth and width reach the first number, and its
# multiplications the second.
MIN_BLAS_SIDE = 24
MIN_BLAS_WORK = 1e6
# Derived. It forms so many rows at a time. At 64 columns they take 200 kB, and stay in the cache.
BLAS_PRODUCT_ROWS = 384
# Derived. A supernode of up to so many entries has one column, as two columns with a row below them
# take six. Its update is made at once, without describing it first.
SHORT_COLUMN = 5
# An update from one column uses vector registers from so many rows on, and a solve from so many.
MIN_VECTOR_UPDATE_ROWS = 12
MIN_VECTOR_SOLVE_ROWS = 32
# One from two or three columns does so above this many entries. Measured on eight light factors:
# 12 and 40 both take 4% off a factorisation.
MAX_SCALAR_UPDATE_ENTRIES = 24
# A block with at least MIN_BATCHED_UPDATES gathers its thin ones into a batch of up to BATCH_DEPTH
# columns, for one matrix product. In deciding that, the unit is a multiplication: scattering an
# entry of an update costs SCATTER_WORK, and copying one into the batch costs BATCH_COPY_WORK.
MIN_BATCHED_UPDATES = 12
BATCH_DEPTH = 96
SCATTER_WORK = 6
BATCH_COPY_WORK = 12
# The source of an update is fetched into the cache so many updates ahead, up to so many columns.
# Fetching more would push out what is in use.
PREFETCH_UPDATES = 4
PREFETCH_COLUMNS = 16
# The matrix's entries lie in another order than the factor's, and are fetched so many ahead.
# Measured on five light factors: that takes about an eighth off a factorisation.
PREFETCH_ENTRIES = 64
# A solve fetches L so many entries ahead (16 kB), once L is too large for a core's own cache.
# Measured: that takes up to two fifths off a solve. A longer panel is left to the processor.
SOLVE_PREFETCH_ENTRIES = 2048
MIN_UNCACHED_ENTRIES = 500_000

# ---- Threads in a factorisation (subtrees.py, schedule.py, worker.py) ----------------------------
# More and smaller tasks balance the threads better, but each must be handed over and waited for.

# A factorisation is shared from this price on. Measured on two threads: NETLIB's fit2p, whose price
# is 3e5, takes about a fifth longer unshared.
MIN_SHARED_FACTOR_NS = 2e5
GROUPS_PER_THREAD = 4
# A subtree with over this multiple of a group's fair share of the work is split.
MAX_GROUP_IMBALANCE = 1.3
# In a solve, each group has its own copy of the top's rows. It needs so many entries for each.
GROUP_ENTRIES_PER_TOP_ROW = 8
MIN_TASK_NS = 3e4
MAX_TASKS = 2000
# The prices, beside that of the flops, by which tasks are cut: for a block and each of its entries,
# and for an update, each of its rows and each of its entries.
TASK_BLOCK_NS = 30.0
TASK_BLOCK_ENTRY_NS = 2.0
TASK_UPDATE_NS = 20.0
TASK_UPDATE_ROW_NS = 1.0
TASK_UPDATE_ENTRY_NS = 0.3
# The updates of one small block may be dealt to several tasks, each with a partial sum. Such a sum
# has at most so many entries (256 kB, to stay in the cache), and must earn so much for each by at
# least so many updates. One thread's share of all the work is cut into at most so many sums.
MAX_PARTIAL_SUM_ENTRIES = 2**15
PARTIAL_SUM_ENTRY_NS = 20
MIN_PARTIAL_SUM_UPDATES = 64
PARTIAL_SUMS_PER_THREAD = 8
# A thread that waits polls so often before it offers its core, which is slow to get back.
POLLS_BEFORE_YIELDING = 200_000
# The clock is read after so many multiplications: at FLOP_NS, every 7 ms. The overhead of an entry
# of a block, and of an entry of an update, counts as so many multiplications.
FACTOR_CHECK_WORK = 2e8
BLOCK_ENTRY_WORK = 20
UPDATE_ENTRY_WORK = 10

# ---- Threads in a solve (substitution.py) --------------------------------------------------------

# Derived. A solve is shared from so many entries of L on. At SOLVE_ENTRY_NS they take MIN_TASK_NS.
MIN_SHARED_SOLVE_ENTRIES = 4e4
# The threads are awake by then, so a part of one block can be smaller.
MIN_BLOCK_PART_ENTRIES = 8000

# ---- CHOLMOD and the time limit (cholmod.py) -----------------------------------------------------

# A call of CHOLMOD cannot be interrupted, so it is made only if it should end at most GRACE seconds
# past the time limit. The first call is allowed this many times FLOP_NS, for an old or a busy
# machine. A later one is allowed this many times the duration of the last.
CHOLMOD_GRACE_SECONDS = 0.5
CHOLMOD_FIRST_CALL_MARGIN = 28
CHOLMOD_LATER_CALL_MARGIN = 3
