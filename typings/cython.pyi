"""What mypy needs to know of Cython's pure-Python mode."""

import builtins
from collections.abc import Callable
from contextlib import AbstractContextManager
from typing import Any, TypeAlias, TypeVar

_T = TypeVar("_T")

Py_ssize_t: TypeAlias = builtins.int
int: TypeAlias = builtins.int
char: TypeAlias = builtins.int
uchar: TypeAlias = builtins.int
longlong: TypeAlias = builtins.int
ulonglong: TypeAlias = builtins.int
double: TypeAlias = float
bint: TypeAlias = bool
void: TypeAlias = None

compiled: bool
nogil: AbstractContextManager[None]

def cfunc(function: _T) -> _T: ...
def ccall(function: _T) -> _T: ...
def cclass(kind: _T) -> _T: ...
def inline(function: _T) -> _T: ...
def final(kind: _T) -> _T: ...
def exceptval(value: object = ..., *, check: bool = ...) -> Callable[[_T], _T]: ...
def declare(kind: type[_T], value: _T = ...) -> _T: ...
def cast(kind: type[_T], value: Any) -> _T: ...
def address(value: Any) -> Any: ...
