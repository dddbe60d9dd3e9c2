"""What the interior-point method needs of a Cholesky engine."""

import cython

if not cython.compiled:
    from lpsolve.runtime.arrays import Floats


class Engine:
    """Made from an elimination tree, which fixes the pattern and the order."""

    name = ""

    def factorize(self, values: Floats) -> None:
        """Factorise the matrix whose lower triangle has these values."""
        raise NotImplementedError

    def solve(self, v: Floats) -> None:
        """Overwrite the right-hand side `v` with the solution."""
        raise NotImplementedError

    def release(self) -> None:
        """No solve will come before the next `factorize`, so the factor's memory may go."""
