"""The tolerances and the other tuned numbers of presolve.

Unless its comment derives it, a number is a choice, and the comment says what it trades off.
Those that compiled loops read are given C types in `parameters.pxd`, which hides them from Python.
"""

import math

INF = math.inf

# --- Tolerances ---
# Each is relative to the size of the terms that were added up to give the number in question.

# A sum this small is zero. It is about 45 rounding errors.
ROUNDING = 1e-14
# Numbers this close are equal. It allows for the errors that a chain of reductions piles up, and
# is a thousandth of the default tolerance of `solve`, so that the answer still passes its check.
TIE = 1e-11
# A limit that is missed by more than this cannot be met. It is well above TIE, so that what one
# rule has accepted as equal cannot make another report infeasibility.
VIOLATION = 1e-9
# Stricter ties, for the reductions that remove a limit, fix a whole row's columns or merge two
# lines. Nothing after them can make up for the error that they accept.
STRICT_TIE = 0.01 * TIE
REDUCED_COST_TIE = 0.1 * TIE
# `absolute_value` and `duplicate_column` need lines that are multiples to the last few bits.
STRICT_ROUNDING = 0.1 * ROUNDING
# A bound this large counts as absent in an activity. Adding it to a number near 1 would leave only
# seven of that number's digits.
HUGE = 1e9
# A size that scales a tolerance is capped at this, so that an infinite limit gives a finite one.
MAX_TOLERANCE_SCALE = 1e20
# A row is skipped if its slack exceeds the range of its widest term, since it can then imply no
# bound. This margin keeps rounding from deciding a tie.
IMPLIED_BOUND_MARGIN = 1.001

# --- Stability ---
# An elimination multiplies errors by the ratio of other entries to its pivot. A stricter limit
# keeps more digits for postsolve, and removes less of the LP.

# The smallest pivot, as a share of the other entry of the equation. A singleton changes no other
# row, so it may be smaller. `doubleton_equation` also leaves an equation alone if the ratio of its
# two entries is below the square of its limit.
DOUBLETON_SINGLETON_MIN_PIVOT = 1e-5
DOUBLETON_EQUATION_MIN_PIVOT = 1e-3
# As a share of the largest entry in the pivot's row, or of the largest in its column.
SUBSTITUTION_MIN_PIVOT = 0.01
# As a share of the largest entry in its column: the customary value for threshold pivoting.
DEPENDENCY_MIN_PIVOT = 0.1
# The largest ratio of the two slopes in `absolute_value`, either way.
ABSOLUTE_VALUE_MAX_SLOPE_RATIO = 1e3
# The largest multiple of an equation that `sparsify` adds to a row, and the inverse of the least.
SPARSIFY_MAX_MULTIPLE = 1e3
# It refuses a step that leaves less than this share of an entry, which would lose five digits.
SPARSIFY_MIN_REMAINDER = 1e-5

# --- Fill-in ---

# One substitution may add this many more nonzeros than it removes. It always saves a row and a
# column, but a denser matrix can make each iteration cost more.
SUBSTITUTION_MAX_FILL = 4
# To get a better pivot, `doubleton_equation` may eliminate the longer of its two columns, if that
# has at most this many more entries.
DOUBLETON_EQUATION_MAX_EXTRA_ENTRIES = 64

# --- Effort ---
# Effort is counted in entries visited, and *size* is the number of rows, columns and nonzeros. The
# limits keep presolve's time proportional to the size. Past one, the LP is only less reduced.

# The costly rules run in rounds. Another follows only if the last removed this share of the size.
MAX_ROUNDS = 8
MIN_ROUND_REDUCTION = 0.03
# The effort allowed, in passes over the matrix: for repeating the local rules, for the search for
# symmetry, and for the elimination that finds dependent equations.
LOCAL_RULE_PASSES = 100
SYMMETRY_PASSES = 30
DEPENDENCY_PASSES = 20
# Added to sizes in these limits, so that they do not bind on a tiny LP, where time is no concern.
SMALL_LP_ALLOWANCE = 1000
# Dependent equations are sought by elimination only among at most this share of the nonzeros. The
# interior-point method can cope with those that stay.
DEPENDENCY_MAX_SHARE = 0.05

# From this size on, an LP is folded before the other rules, which might break its symmetry.
FOLD_FIRST_SIZE = 20_000
# It is searched for symmetry again if the other rules leave less than this share of its size.
FOLD_AGAIN_SHARE = 0.8
# The search ends once folding would keep more than this share of the rows, or of the columns.
SYMMETRY_MAX_KEPT_SHARE = 0.9
# Derived. The test before that search counts distinct signatures on a sample of 1,024 to 2,048,
# which errs by 2% to 3%. So it rules symmetry out only at a share that much higher.
SIGNATURE_SAMPLE = 2048
SIGNATURE_MAX_DISTINCT_SHARE = 0.93
# It hands over to the search after so many rounds, or once a round multiplies the count by less
# than this. The search reads only what has changed, which is then the cheaper way.
SIGNATURE_ROUNDS = 8
SIGNATURE_MIN_GROWTH = 1.1

# Longer rows and columns are passed over. They cost the most to examine, and seldom qualify.
SUBSTITUTION_MAX_ROW_LENGTH = 200
SUBSTITUTION_MAX_COLUMN_LENGTH = 100
SPARSIFY_MAX_COLUMN_LENGTH = 50
# `sparsify` gives up on a pair of rows when this many more entries have stayed than have cancelled.
SPARSIFY_MAX_UNCANCELLED = 4

# A long row that keeps changing has its activity summed again only after one request for so many
# of its entries. A request then costs at most this much on average.
ENTRIES_PER_REQUEST = 64
# To add a row to one that is more than this many times as long, each entry is searched for, which
# is then quicker than reading all of the long row.
SEARCH_LENGTH_RATIO = 8
# Presolve looks at the clock after this much effort, which is about a millisecond or less.
EFFORT_BETWEEN_CLOCK_CHECKS = 50_000

# --- Memory ---
# The size of the pool that the work arrays are cut from, in words of eight bytes. The entries take
# twice 16 bytes, by rows and by columns, and as much again for fill-in. If the pool is too small,
# the remaining arrays are allocated one by one.
POOL_WORDS_PER_ENTRY = 8
POOL_WORDS_PER_LINE = 24
POOL_FIXED_WORDS = 1500
# Derived. The GNU C library reuses no block of over 32 MiB, so a larger pool would gain nothing.
# Arrays of their own can be freed one by one, when they are outgrown or their rule has finished.
MAX_POOL_WORDS = 2**22
# A line that outgrows its room moves, and leaves that room unused. The matrix is compacted once
# such moves have added this share to its size, and at least so many entries (4 MB). A smaller share
# saves memory, and takes more passes over the matrix.
MAX_WASTE_SHARE = 0.5
MIN_WASTE = 250_000


def cleaned(value: float, size: float) -> float:
    """`value`, or zero if it is only the rounding error of terms as large as `size`."""
    return 0.0 if abs(value) < ROUNDING * size else value
