"""The tuned numbers of the sparse LU factorisation. They assume a matrix scaled to entries near 1.

Unless its comment derives it, a number is a choice, and the comment says what it trades off.
Those that compiled loops read are given C types in `parameters.pxd`, which hides them from Python.
"""

# --- Accuracy ---

# A column with no larger entry left is taken to be dependent. This is some 5,000 rounding errors
# of an entry near 1. A lower value keeps more columns, in a basis that is nearer to singular.
MIN_PIVOT = 1e-12
# Threshold pivoting: a pivot is at least this share of the largest entry in its column, so no
# multiplier exceeds 10. It is the customary value. A lower one gives sparser, less stable factors.
PIVOT_THRESHOLD = 0.1
# A difference below this share of the term that was subtracted is about nine rounding errors or
# fewer, so elimination drops it.
CANCELLATION = 2e-15
# A solve drops entries this small. They are what cancellation leaves of a zero, and they would
# make a sparse vector dense.
DROP_TOLERANCE = 1e-14

# --- Markowitz's search ---

# The search ends once it has examined this many rows and columns after its first candidate. A
# longer search finds pivots with less fill-in, and takes longer.
MARKOWITZ_SEARCH_LINES = 4
# After this many rows with no entry large enough, only columns are searched, each of which has one.
# To test a row's entry costs a pass over its column, and in a tall matrix most rows may fail.
MAX_FRUITLESS_ROWS = 8
# A column of c entries is updated some c times, each time in a pass over it. Set aside, it costs
# one pass over L and one over the rows. So it is set aside if c² is more than this many times the
# nucleus's entries and the rows. The factor allows for the fill-in of L, and for a second start.
LONG_COLUMN_RATIO = 4.0
# The weight of a pivot's relative size beside its Markowitz count. Counts are whole numbers, so any
# weight below 1 only breaks ties.
PIVOT_SIZE_WEIGHT = 0.5

# --- The switch to LAPACK ---

# The active submatrix goes to LAPACK once it is this dense, and has this many rows and columns.
# LAPACK is far quicker for each entry, but it works on the zeros too, and a call has a fixed cost.
DENSE_SWITCH_DENSITY = 0.3
DENSE_SWITCH_ORDER = 48

# --- Hypersparse solves ---
# Keeping track of a vector's nonzeros costs time for each of them, and saves a pass over the whole
# vector. Each ratio is the vector's length for each nonzero, below which that no longer pays.

SPARSE_SOLVE_RATIO = 5
SPARSE_PRODUCT_RATIO = 3
SPARSE_CLEAR_RATIO = 4
# A solve stops marking nonzeros once its work exceeds the number of columns left by this much.
MARKING_ALLOWANCE = 64

# --- Memory ---
# Arrays of entries grow when they are full, so their first sizes only trade memory for copying.

FIRST_ENTRIES_PER_ROW = 8
FIRST_SPARE_ENTRIES = 16
SPARE_ENTRIES_PER_LINE = 3  # room for fill-in, before a row or column has to move
# With m rows there is room for `MIN_UPDATES + m // ROWS_PER_UPDATE` updates. Each lengthens every
# vector by one. A refactorisation normally comes sooner, when the updates have cost as much as one.
MIN_UPDATES = 40
ROWS_PER_UPDATE = 8

# --- Work ---
# Work is counted in multiplications of a sparse triangular solve. It stands in for time, so that
# the same input leads to the same refactorisations on any machine. The prices are rough estimates.

WORK_PER_VISITED_COLUMN = 4  # in a solve, beside the column's entries
WORK_PER_ELIMINATED_ENTRY = 2  # of Markowitz's elimination, which moves as it multiplies
ENTRIES_PER_COLUMN_UPDATE = 10  # the overhead of updating a column there, counted in entries
WORK_PER_DENSE_ENTRY = 4  # to copy an entry to LAPACK and back
DENSE_SPEED_UP = 30  # LAPACK's multiplications in the time of a sparse one
WORK_PER_FACTORISATION = 2000
WORK_PER_FACTORISED_ROW = 40
WORK_PER_FACTOR_ENTRY = 15  # to store L and U by rows and by columns
WORK_PER_UPDATE_ENTRY = 6  # to add an entry of a spike or an eta to the factors

# The factorisation looks at the clock after this much work, which is some milliseconds.
WORK_BETWEEN_CLOCK_CHECKS = 2e6
# Given more columns than rows, elimination also fills in the columns that it will not keep. So it
# gives up after this much work for each entry of the nucleus, and the caller crashes a basis.
SELECTION_WORK_PER_ENTRY = 50
# LAPACK may finish such a selection if that needs at most this many multiplications for each unit
# of work that was allowed: with DENSE_SPEED_UP, about three times as long.
SELECTION_DENSE_ALLOWANCE = 100
