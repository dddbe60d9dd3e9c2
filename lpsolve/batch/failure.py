"""What stands in the place of an LP that could not be solved at all."""

import math


class Failure(Exception):
    """Yielded, not raised, for an LP that was unreadable, invalid, or fatal to its worker.

    It has the attributes of a `Result` that a loop over answers reads first.
    """

    status = "error"
    objective = math.nan
    iterations = 0
    x = y = z = None

    def __init__(self, error: BaseException) -> None:
        super().__init__(error)
        self.error = self.__cause__ = error

    @property
    def message(self) -> str:
        return str(self.error) or type(self.error).__name__
