"""Which attribute of an LP a mistaken name was probably meant for."""

from collections.abc import Collection
from difflib import get_close_matches

# What other programs call them.
_SYNONYMS = {
    **dict.fromkeys(["minimize", "minimise", "sense", "max"], "maximize"),
    **dict.fromkeys(["cost", "costs", "col_cost"], "c"),
    **dict.fromkeys(["lb", "lower", "col_lb"], "col_lower"),
    **dict.fromkeys(["ub", "upper", "col_ub"], "col_upper"),
    "row_lb": "row_lower",
    "row_ub": "row_upper",
}


def probably_meant(name: str, attributes: Collection[str]) -> str | None:
    """None if `name` is like no attribute. `row_lower_old` is a name of the user's own."""
    word = name.lower().replace("column", "col")
    similar = {each.lower(): each for each in attributes if abs(len(each) - len(word)) <= 1}
    close = get_close_matches(word, similar, n=1, cutoff=0.8)
    return similar[close[0]] if close else _SYNONYMS.get(word)
