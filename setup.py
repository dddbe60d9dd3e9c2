"""Compile the loops. Every module with a `.pxd` file beside it is compiled by Cython.

LPSOLVE_BUILD=checked turns bounds checks on; LPSOLVE_BUILD=uncompiled skips compiling.
Without a working C compiler the package is installed uncompiled.
"""

import multiprocessing
import os
import shutil
import sys
import tempfile
from pathlib import Path

from setuptools import Distribution, Extension, setup
from setuptools.command.build_ext import build_ext

DEPENDENCIES = [
    "numpy>=1.26",
    "scipy>=1.13",
    "rich>=13",
    "threadpoolctl>=3.5",
    # It has no wheels elsewhere. Without it, all orders are by minimum degree.
    "pymetis>=2025.2; sys_platform == 'darwin'"
    " or (sys_platform == 'linux' and platform_machine == 'x86_64')",
    "python-flint>=0.7",
    "pooch>=1.8",
    "requests>=2.28",
]
SHARED_MODULE = "lpsolve._cyutility"  # what Cython would otherwise repeat in every module
BUILD = os.environ.get("LPSOLVE_BUILD") or "fast"
LAST_BUILD = Path("build", "kind")
CORES = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1

# The first that the compiler takes is used. The kernels rely on -O3 to unroll their short loops.
# GCC's warning is a false one, about the reference counts in Cython's own code.
FLAG_CHOICES = [
    ["-O3", "-g0", "-fno-math-errno", "-fno-trapping-math", "-fno-plt", "-Wno-stringop-overflow"],
    ["-O3", "-g0"],
    [],
]


def compiles(flags: list[str]) -> bool:
    """Whether an empty extension module can be built with these flags."""
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "probe.c")
        source.write_text("#include <Python.h>\nPyMODINIT_FUNC PyInit_probe(void) { return 0; }\n")
        probe = Extension("probe", [str(source)], extra_compile_args=flags)
        command = build_ext(Distribution({"ext_modules": [probe]}))
        command.build_lib = command.build_temp = folder
        try:
            command.ensure_finalized()
            command.run()
        except Exception:  # each platform's compiler fails in its own way
            return False
    return True


def shrink_array_views() -> None:
    """Our arrays have one dimension. With room for Cython's usual eight, a view takes 208 bytes.

    All modules must agree. Cython reads the option once, when it first translates anything.
    """
    from Cython.Compiler import Options

    Options.buffer_max_dims = 2  # the least that it accepts


def extensions() -> list[Extension]:
    if BUILD == "uncompiled":
        return []
    shrink_array_views()
    choices = [[]] if sys.platform == "win32" else FLAG_CHOICES
    flags = next(filter(compiles, choices), None)
    if flags is None:
        print("lpsolve: no working C compiler, so the loops stay uncompiled", file=sys.stderr)
        return []
    if BUILD == "checked" and flags:
        flags = [*flags, "-O1"]  # with a check in every unrolled loop, -O3 takes minutes more
    sources = {
        ".".join(path.with_suffix("").parts): path.with_suffix(".py").as_posix()
        for path in sorted(Path("lpsolve").rglob("*.pxd"))
    }
    del sources["lpsolve.runtime.arrays"]  # only type names, no code
    sources[SHARED_MODULE] = "lpsolve/_cyutility.c"
    return [Extension(name, [path], extra_compile_args=flags) for name, path in sources.items()]


class BuildLoops(build_ext):
    """Runs Cython only for a real build, and not each time pip asks for the metadata."""

    def run(self) -> None:
        if self.inplace:
            self.remove_leftovers()
        if self.extensions:
            self.remove_old_translations()
            self.translate()
            self.parallel = self.parallel or CORES
            super().run()

    def build_extensions(self) -> None:
        """Some Pythons link with a search path to their own folder, which no wheel should hold."""
        if command := getattr(self.compiler, "linker_so", None):
            self.compiler.linker_so = [
                word for word in command if not word.startswith("-Wl,-rpath,")
            ]
        super().build_extensions()

    def remove_leftovers(self) -> None:
        """A compiled module that this build does not make would hide its source."""
        wanted = {Path(self.get_ext_filename(each.name)) for each in self.extensions or []}
        for path in Path("lpsolve").rglob(self.get_ext_filename("*")):
            if path not in wanted:
                path.unlink()

    def remove_old_translations(self) -> None:
        """Cython does not notice a change of the options in this file."""
        if LAST_BUILD.exists() and LAST_BUILD.stat().st_mtime < Path(__file__).stat().st_mtime:
            for kind in "fast", "checked":
                shutil.rmtree(Path("build", kind), ignore_errors=True)

    def translate(self) -> None:
        from Cython.Build import cythonize

        checked = BUILD == "checked"
        if forks := sys.platform == "linux":  # only a forked worker inherits Cython's options
            multiprocessing.set_start_method("fork", force=True)
        translated = cythonize(
            self.extensions,
            build_dir=f"build/{BUILD}",
            shared_utility_qualified_name=SHARED_MODULE,
            nthreads=CORES if CORES > 1 and forks else 0,
            quiet=True,
            compiler_directives={
                "language_level": 3,
                "boundscheck": checked,
                "initializedcheck": checked,
                "wraparound": False,
                "cdivision": True,
                "binding": False,  # this and the next cut the C compiler's time by a third
                "auto_pickle": False,
            },
        )
        sources = {each.name: each.sources for each in translated}
        for extension in self.extensions:
            extension.sources = sources[extension.name]
        self.force = self.force or (LAST_BUILD.exists() and LAST_BUILD.read_text() != BUILD)
        LAST_BUILD.write_text(BUILD)


if __name__ == "__main__":
    if BUILD not in ("fast", "checked", "uncompiled"):
        sys.exit(f"LPSOLVE_BUILD is {BUILD!r}: it must be fast, checked or uncompiled")
    modules = extensions()
    setup(
        # Uncompiled, the loops import `cython` for its do-nothing decorators.
        install_requires=DEPENDENCIES if modules else [*DEPENDENCIES, "Cython>=3.1"],
        ext_modules=modules,
        cmdclass={"build_ext": BuildLoops},
    )
