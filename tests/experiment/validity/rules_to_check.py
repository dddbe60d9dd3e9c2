"""Invalid presolve rules, each with another fault."""

import math


def every_third_long_row(lp):
    for i in [i for i in lp.rows() if len(lp.row(i)) >= 5][::3]:
        lp.step(f"{lp.row_name(i)} is long", rows=[i])
        lp.drop_row(i)


def forced_without_duals(lp):
    """The point is right, but the row's multiplier is not restored."""
    for i in lp.rows():
        if lp.activity(i)[0] == lp.limits(i)[1]:
            lp.step(f"{lp.row_name(i)} forces its columns", rows=[i])
            for j, entry in lp.row(i).items():
                lp.fix_column(j, lp.bounds(j)[entry < 0])
            lp.drop_row(i)


def empty_rows_never_matter(lp):
    for i in lp.rows():
        if not lp.row(i):
            lp.step(f"{lp.row_name(i)} is empty", rows=[i])
            lp.drop_row(i)


def false_alarm(lp):
    for i in lp.rows():
        if lp.limits(i)[0] > -math.inf:
            lp.step("it looks infeasible", rows=[i])
            lp.infeasible({i: 1})


def idle(lp):
    pass
