"""The tuned numbers of polishing. Each is a choice, unless its comment says otherwise.

They trade work against the chance that the check passes. None can make it pass wrongly. All are
shares of a sum's own terms, or counts of passes, so none depends on a unit or on the LP's size.
"""

# ---- Which tool is tried (optima.py, points.py) --------------------------------------------------

# A reduced cost that is wrong by more of its terms is mended only by changing signs, which a linear
# correction cannot do. Measured: on neos1, such attempts took three times as long as the solve.
MAX_CORRECTED = 1e-6
# A pass over the implied bounds may shrink the terms of a sum that it has mended, and with them the
# sum's allowance. The next pass then has only last digits to move.
IMPLIED_PASSES = 3
# A missed row is brought to this share of the miss that is allowed, since its terms change too.
MISS_MARGIN = 0.25

# ---- The relaxation method (relaxation.py) -------------------------------------------------------

# The most work of each of its two stages, in passes over the matrix. A point gets less, because
# one more iteration would mend it too, and costs about ten passes. A small LP gets the least work.
PASSES = 6.0
POINT_PASSES = 1.0
LEAST_WORK = 2e4
VISIT_WORK = 10  # to mend one sum, beyond its entries
# A sum gets this share of the checker's allowance, so that rounding does not take it over.
ALLOWANCE_SHARE = 0.8
# A sum that is further from zero, beside its terms, is not meant to be zero. And an entry that a
# step shrinks to this share of itself is meant to be.
CANCELLATION = 1e-9
# A sum that is still this wrong after so many visits may have no true terms, and these are set to
# zero. The share is raised to a higher power after as many visits again, but stays above the last.
NOISE = 1e-3
VISITS = 4
LEAST_NOISE = 1e-8
# An entry's *room* is the number of times that it could mend a sum alone, before it harms another.
# Entries move in proportion to the square of that, so more than MAX_ROOM makes no difference.
MAX_ROOM = 1e3
# If the squares add up to more than this, the sum can go past its limit and harm nothing. Then
# entries with under the first share of the mean square stay put, and else those under the second.
AMPLE_ROOM = 16.0
LEAST_SHARE_WITH_ROOM = 0.01
LEAST_SHARE = 1e-6

# ---- The correction (correction.py) --------------------------------------------------------------

# For each try: how near zero, beside its terms, a sum is made zero although its sign is right,
# and the least share that an entry must have in some sum to be moved. The first try is the
# cheapest and moves entries least.
TRIES = (1.0, 1e-3), (1.0, 1e-9), (10.0, 0.0), (10.0, 0.0), (100.0, 0.0)
MOST_REFINEMENTS = 6  # enough if each gains three digits
