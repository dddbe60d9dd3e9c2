"""Check that the C which Cython wrote also compiles for the systems that CI cannot run.

    python scripts/check_c.py build/fast

Only syntax and types are checked, against this Python's headers. A narrowing to `long` is an error
too, since on Windows a `long` has 32 bits.
"""

import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

# Debian's packages put the C library's headers for another processor in /usr/TARGET/include.
COMPILERS = {
    "Clang for x86-64": "clang --target=x86_64-linux-gnu -isystem /usr/x86_64-linux-gnu/include",
    "Clang for ARM64": "clang --target=aarch64-linux-gnu -isystem /usr/aarch64-linux-gnu/include",
    "MinGW for Windows": "x86_64-w64-mingw32-gcc -Wconversion -Wno-sign-conversion",
}
FLAGS = [
    "-DNDEBUG",
    "-DPY_SSIZE_T_CLEAN",
    "-Werror=implicit-function-declaration",
    "-Werror=incompatible-pointer-types",
    "-Werror=int-conversion",
]
NARROWING = re.compile(r"^.*conversion from .*long long.* to 'long (unsigned )?int'.*$", re.M)

# Takes the place of the header that describes the system for which Python itself was built.
PYCONFIG = """\
#pragma once
#ifdef _WIN32
  #define MS_WINDOWS
  #define MS_WIN32
  #define MS_WIN64
  #define NT_THREADS
  #include <io.h>
#else
  #define _GNU_SOURCE 1
  #define HAVE_PTHREAD_H 1
#endif
#include <stdint.h>
#include <stdio.h>
#include <sys/types.h>
#define HAVE_SSIZE_T 1
#define HAVE_SYS_STAT_H 1
#define HAVE_WCHAR_H 1
#define SIZEOF_INT __SIZEOF_INT__
#define SIZEOF_LONG __SIZEOF_LONG__
#define SIZEOF_LONG_LONG __SIZEOF_LONG_LONG__
#define SIZEOF_SIZE_T __SIZEOF_SIZE_T__
#define SIZEOF_VOID_P __SIZEOF_POINTER__
#define SIZEOF_WCHAR_T __SIZEOF_WCHAR_T__
#define ALIGNOF_LONG __SIZEOF_LONG__
#define ALIGNOF_SIZE_T __SIZEOF_SIZE_T__
#define ALIGNOF_MAX_ALIGN_T 16
"""


def prepare(compiler: str, folder: Path) -> list[str]:
    """The command that checks one file. Python's headers are parsed once, into `folder`."""
    headers = folder / "include"
    shutil.copytree(sysconfig.get_path("include"), headers)
    (headers / "pyconfig.h").write_text(PYCONFIG)
    first = folder / "first.h"
    first.write_text("#include <Python.h>\n")
    command = [*compiler.split(), *FLAGS, "-isystem", str(headers)]
    subprocess.run([*command, "-x", "c-header", first, "-o", f"{first}.gch"], check=True)
    return [*command, "-include", str(first), "-fsyntax-only"]


def faults(command: list[str], source: Path) -> str:
    plain = os.environ | {"LC_ALL": "C"}
    done = subprocess.run([*command, source], capture_output=True, text=True, env=plain)
    if done.returncode:
        return done.stderr or f"{source}: the compiler ended with {done.returncode}"
    return "\n".join(match[0] for match in NARROWING.finditer(done.stderr))


def main(folder: str) -> int:
    sources, failed = sorted(Path(folder).rglob("*.c")), False
    if not sources:
        sys.exit(f"there is no C file in {folder}: run `make build` first")
    for name, compiler in COMPILERS.items():
        with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(os.cpu_count()) as pool:
            check = partial(faults, prepare(compiler, Path(scratch)))
            found = list(filter(None, pool.map(check, sources)))
        print(*found, f"{name}: {len(found)} of {len(sources)} files have faults", sep="\n")
        failed = failed or bool(found)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
