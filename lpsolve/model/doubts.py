"""Warn of input that may mean another LP than the one that it is taken for."""

import sys
import warnings


def warn(message: str) -> None:
    """The warning points at the caller's own line, however deep in the package it arises."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith("lpsolve."):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, stacklevel=level)
