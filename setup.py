"""Compile the loops. Every module with a `.pxd` file beside it is compiled by Cython.

LPSOLVE_BUILD=checked turns bounds checks on; LPSOLVE_BUILD=uncompiled skips compiling.
"""

import os
import shutil
import sys
import sysconfig
from pathlib import Path

from setuptools import Extension, setup

DEPENDENCIES = [
    "numpy>=1.26",
    "scipy>=1.13",
    "rich>=13",
    "threadpoolctl>=3.5",
    "pymetis>=2025.2",
    "pooch>=1.8",
]
SHARED_MODULE = "lpsolve._cyutility"
BUILD = os.environ.get("LPSOLVE_BUILD", "fast")


def can_compile() -> bool:
    if sys.platform == "win32":
        return True
    compiler = os.environ.get("CC") or sysconfig.get_config_var("CC") or "cc"
    headers = Path(sysconfig.get_path("include"), "Python.h")
    return shutil.which(compiler.split()[0]) is not None and headers.exists()


def extension(name: str, source: str) -> Extension:
    flags = ["-O2", "-g0", "-ftree-vectorize", "-fvect-cost-model=dynamic", "-fno-math-errno"]
    if sys.platform != "linux":
        flags = [] if sys.platform == "win32" else flags[:2]
    return Extension(name, [source], extra_compile_args=flags)


def compiled_modules() -> list[Extension]:
    from Cython.Build import cythonize

    sources = sorted(path.with_suffix(".py") for path in Path("lpsolve").rglob("*.pxd"))
    modules = [
        extension(".".join(source.with_suffix("").parts), str(source))
        for source in sources
        if source != Path("lpsolve/arrays.py")  # only type names, no code
    ]
    checked = BUILD == "checked"
    return cythonize(
        [extension(SHARED_MODULE, "lpsolve/_cyutility.c"), *modules],
        build_dir=f"build/{BUILD}",
        shared_utility_qualified_name=SHARED_MODULE,
        quiet=True,
        compiler_directives={
            "language_level": 3,
            "boundscheck": checked,
            "initializedcheck": checked,
            "wraparound": False,
            "cdivision": True,
        },
    )


if BUILD != "uncompiled" and can_compile():
    setup(
        install_requires=DEPENDENCIES,
        ext_modules=compiled_modules(),
        options={"build_ext": {"parallel": os.cpu_count()}},
    )
else:
    # Uncompiled, the loops import `cython` for its do-nothing decorators.
    setup(install_requires=[*DEPENDENCIES, "Cython>=3.1"])
