"""optlang's constraints and objectives, held as coefficients, since SymPy's sums are slow."""

from collections.abc import Iterable, Mapping
from typing import Any

from optlang import interface, symbolics

from lpsolve.interfaces.hosted import CONTINUOUS_ONLY


class LinearTerms(interface.OptimizationExpression):
    """`terms` and `constant` are the truth. The symbolic expression is made when it is read."""

    terms: dict[Any, float]  # by variable, with no zeros
    constant: float
    _symbolic: Any

    @property
    def _expression(self) -> Any:
        """optlang's base classes read and assign this, as in `constraint += x`."""
        if self._symbolic is None:
            real = symbolics.Real
            products = [symbolics.mul((real(value), each)) for each, value in self.terms.items()]
            self._symbolic = symbolics.add(products) + (real(self.constant) if self.constant else 0)
        return self._symbolic

    @_expression.setter
    def _expression(self, expression: Any) -> None:
        expression = symbolics.sympify(expression)
        parsed = _parse(expression) or _parse(expression.expand())
        if parsed is None:
            raise ValueError(f"{expression} is not linear: {CONTINUOUS_ONLY}")
        earlier = getattr(self, "terms", {})
        self.terms, self.constant = parsed
        self._symbolic = expression
        if self.problem is not None:
            self.problem._adopt(self.terms)
            self._changed([*earlier, *self.terms])

    def _changed(self, variables: Iterable[Any]) -> None:
        """Tell the model that the constant, or the coefficients of these, may have changed."""

    @property
    def is_Linear(self) -> bool:
        return True

    @property
    def variables(self) -> set[Any]:
        return set(self.terms)

    def get_linear_coefficients(self, variables: Iterable[Any]) -> dict[Any, float]:
        if self.problem is not None:
            self.problem.update()
        return {variable: self.terms.get(variable, 0.0) for variable in variables}

    def set_linear_coefficients(self, coefficients: Mapping[Any, Any]) -> None:
        model = self.problem
        for variable in coefficients:
            if model is not None and variable.problem is not model:  # it stands for a namesake
                own = model.variables
                coefficients = {own[each.name]: value for each, value in coefficients.items()}
                break
        self.assign(coefficients)

    def assign(self, coefficients: Mapping[Any, Any]) -> None:
        values = list(map(float, coefficients.values()))
        for variable, value in zip(coefficients, values, strict=True):
            if value:
                self.terms[variable] = value
            else:
                self.terms.pop(variable, None)
        self._symbolic = None
        if self.problem is not None:
            self._changed(coefficients)


def _parse(expression: Any) -> tuple[dict[Any, float], float] | None:
    """None unless it is a sum of numbers and multiples of variables."""
    terms, constant = {}, 0.0
    for factor, coefficient in expression.as_coefficients_dict().items():
        factor = symbolics.sympify(factor)
        if isinstance(factor, interface.Variable):
            terms[factor] = float(coefficient)
        elif factor.is_Number:
            constant += float(factor * coefficient)
        else:
            return None
    return {variable: value for variable, value in terms.items() if value}, constant
