"""Compile the loops. Every module with a `.pxd` file beside it is compiled by Cython.

LPSOLVE_BUILD=checked turns bounds checks on; LPSOLVE_BUILD=uncompiled skips compiling.
Without a working C compiler the package is installed uncompiled. `scripts/backend.py` does the same
if a module fails to compile.
"""

import multiprocessing
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from setuptools import Distribution, Extension, setup
from setuptools.command.build_ext import build_ext

DEPENDENCIES = [
    "numpy>=1.26",
    "numpy>=2; sys_platform == 'win32'",  # before that, its default integer has 32 bits there
    "scipy>=1.13",
    "rich>=13",
    "threadpoolctl>=3.5",
    # It has no wheels elsewhere. Without it, all orders are by minimum degree.
    "pymetis>=2025.2; sys_platform == 'darwin'"
    " or (sys_platform == 'linux' and platform_machine == 'x86_64')",
    "python-flint>=0.7",
    "urllib3>=2.2",
    "certifi; sys_platform == 'darwin'",  # there, python.org's Python knows no certificates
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

# Clang cannot treat the `Vectorised` functions as GCC does: see runtime/processor.pxd. So a module
# that has such functions is told to inline far more than usual, which lets their short loops
# unroll. On x86-64 it is also compiled twice, and its entry point picks one of the two copies.
# The preprocessor tells x86-64, since on a Mac one call may compile for both kinds of processor.
CLANG_INLINING = ["-mllvm", "-inline-threshold=3000"]
HAS_AVX2 = '__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")'
AVX2_COPY = """\
#ifdef __x86_64__
#define PyInit_{name} PyInit_{name}_avx2
#define __pyx_module_is_main_{dotted} __pyx_module_is_main_avx2
#pragma clang attribute push(__attribute__((target("avx2,fma"))), apply_to = function)
#include "{name}.c"
#pragma clang attribute pop
#endif
"""
PLAIN_COPY = """\
#ifdef __x86_64__
#define PyInit_{name} PyInit_{name}_plain
#include "{name}.c"
#undef PyInit_{name}
PyMODINIT_FUNC PyInit_{name}_avx2(void);
PyMODINIT_FUNC PyInit_{name}(void) {{
    return {has_avx2} ? PyInit_{name}_avx2() : PyInit_{name}_plain();
}}
#else
#include "{name}.c"
#endif
"""


def compiles(flags: list[str], code: str = "") -> bool:
    """Whether an extension module with only this code can be built with these flags."""
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "probe.c")
        entry = "PyMODINIT_FUNC PyInit_probe(void) { return 0; }"
        source.write_text(f"#include <Python.h>\n{code}\n{entry}\n")
        probe = Extension("probe", [str(source)], extra_compile_args=flags)
        command = build_ext(Distribution({"ext_modules": [probe]}))
        command.build_lib = command.build_temp = folder
        try:
            command.ensure_finalized()
            command.run()
        except Exception:  # each platform's compiler fails in its own way
            return False
    return True


def is_vectorised(extension: Extension) -> bool:
    declarations = Path(*extension.name.split(".")).with_suffix(".pxd")
    return declarations.exists() and "cdef Vectorised" in declarations.read_text()


def tune_for_clang(translated: list[Extension]) -> None:
    """Give the vectorised modules what GCC's attributes `flatten` and `target_clones` would."""
    can_inline = BUILD == "fast" and compiles(CLANG_INLINING)
    can_pick = compiles([], f"#ifdef __x86_64__\nint pick(void) {{ return {HAS_AVX2}; }}\n#endif")
    for extension in filter(is_vectorised, translated):
        if can_inline:
            extension.extra_compile_args = [*extension.extra_compile_args, *CLANG_INLINING]
        if can_pick:
            # Cython leaves a few variables global. This lets the two copies share them.
            extension.extra_compile_args = [*extension.extra_compile_args, "-fcommon"]
            source, dotted = Path(extension.sources[0]), extension.name.replace(".", "__")
            extension.sources, extension.depends = [], [str(source)]
            for suffix, text in (".avx2.c", AVX2_COPY), (".plain.c", PLAIN_COPY):
                copy = source.with_suffix(suffix)
                code = text.format(name=source.stem, dotted=dotted, has_avx2=HAS_AVX2)
                if not copy.exists() or copy.read_text() != code:
                    copy.write_text(code)
                extension.sources.append(str(copy))


def is_clang(command: list[str]) -> bool:
    """Whatever it is called: on macOS, `gcc` is Clang too. MSVC has no such command."""
    if not command:
        return False
    version = subprocess.run([*command, "--version"], capture_output=True, check=False)
    return b"clang" in version.stdout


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
        if is_clang(command := getattr(self.compiler, "compiler_so", [])):
            self.compiler.compiler_so = [*command, "-Wno-unknown-warning-option"]
            tune_for_clang(self.extensions)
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
