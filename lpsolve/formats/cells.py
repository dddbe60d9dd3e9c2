"""Names in CSV cells. A spreadsheet would run a cell that looks like a formula."""

_GUARD = "'"
_ACTIVE = ("=", "+", "-", "@", "\t", "\r", "\n")


def as_text(name: str) -> str:
    """`name` as a cell that a spreadsheet shows and never evaluates."""
    return _GUARD + name if _needs_guard(name) else name


def from_text(cell: str) -> str:
    """The name that `as_text` turned into `cell`."""
    return cell[1:] if cell.startswith(_GUARD) and _needs_guard(cell) else cell


def _needs_guard(text: str) -> bool:
    return text.lstrip(_GUARD).lstrip(" ").startswith(_ACTIVE)
