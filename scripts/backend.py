"""The build backend that pip calls: setuptools, and an uncompiled package if compiling fails.

Uncompiled, lpsolve depends on Cython, so its dependencies are known only once it is built. That is
why there is no `prepare_metadata_for_build_wheel` here: without it, pip builds first.
"""

import os
import sys
from collections.abc import Callable
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

from setuptools import build_meta

Settings = dict[str, str | list[str] | None] | None

build_sdist = build_meta.build_sdist
get_requires_for_build_editable = build_meta.get_requires_for_build_editable
get_requires_for_build_sdist = build_meta.get_requires_for_build_sdist
get_requires_for_build_wheel = build_meta.get_requires_for_build_wheel


def build_wheel(
    wheel_directory: str, config_settings: Settings = None, metadata_directory: str | None = None
) -> str:
    def build() -> str:
        return build_meta.build_wheel(wheel_directory, config_settings)

    return _try_compiled(build) or build()


def build_editable(
    wheel_directory: str, config_settings: Settings = None, metadata_directory: str | None = None
) -> str:
    def build() -> str:
        return build_meta.build_editable(wheel_directory, config_settings)

    if wheel := _try_compiled(build):
        return wheel
    for module in Path("lpsolve").rglob("*" + EXTENSION_SUFFIXES[0]):
        module.unlink()  # of an earlier build: it would hide its source
    return build()


def _try_compiled(build: Callable[[], str]) -> str | None:
    """The wheel's name. Or None if the build failed, and then the next will not compile."""
    try:
        return build()
    except (Exception, SystemExit) as error:  # setuptools exits at a compiler's error, and Ctrl-C
        if os.environ.get("LPSOLVE_BUILD") or isinstance(error.__context__, KeyboardInterrupt):
            raise
        print(f"lpsolve: compiling failed, so the loops stay uncompiled: {error}", file=sys.stderr)
    os.environ["LPSOLVE_BUILD"] = "uncompiled"
    return None
