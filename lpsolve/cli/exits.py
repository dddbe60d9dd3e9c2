"""The exit statuses that scripts rely on."""

from lpsolve.result import Status

SUCCESS = 0
NOT_PROVEN = 1  # `check` found that the solution does not hold, or `check-rule` the rule
BAD_INPUT = 2
INFEASIBLE = 3
UNBOUNDED = 4
STOPPED = 5

_PROVEN = {Status.OPTIMAL: SUCCESS, Status.INFEASIBLE: INFEASIBLE, Status.UNBOUNDED: UNBOUNDED}


def exit_status(status: Status) -> int:
    return _PROVEN.get(status, STOPPED)
