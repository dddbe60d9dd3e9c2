"""The one exception by which a numerical method gives up."""


class NumericalError(ArithmeticError):
    """A method cannot go on. The text names the cause, and may reach the user in a message.

    Catch this and not `ArithmeticError`, which would also hide a faulty division by zero.
    """
