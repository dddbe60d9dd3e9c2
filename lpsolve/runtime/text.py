"""Names and counts as text. Users' names stay text wherever we write them."""


def printable(text: str) -> str:
    """`text` with control characters spelled out, so that a terminal shows and never obeys them."""
    if text.isprintable():
        return text
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)


def count_text(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def size_text(rows: int, columns: int, nonzeros: int) -> str:
    return ", ".join(map(count_text, (rows, columns, nonzeros), ("row", "column", "nonzero")))


def number_text(value: float, digits: int = 7) -> str:
    """`value` to so many significant digits. A whole part that is longer is shown in full."""
    if 10**digits - 0.5 <= abs(value) < 1e15:
        return f"{value:.0f}"
    return f"{value + 0.0:.{digits}g}"  # adding zero turns -0 into 0
