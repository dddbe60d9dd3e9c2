"""What pip ends with when a compiler fails, on a tiny package built by our own scripts."""

import json
import os
import shutil
import subprocess
import sys
import tomllib
from importlib.machinery import EXTENSION_SUFFIXES
from importlib.util import find_spec
from pathlib import Path

import pytest
from packaging.version import Version

import lpsolve

ROOT = Path(__file__).parents[2]
needs_tools = pytest.mark.skipif(
    os.name != "posix" or not all(map(find_spec, ["pip", "setuptools", "Cython"])),
    reason="it needs a shell, pip, setuptools and Cython",
)
# Writes an empty file wherever it is told to, unless a word of its command contains $FAILS_ON.
COMPILER = """#!/bin/sh
case "$*" in *"$FAILS_ON"*) echo "error: cannot compile $FAILS_ON" >&2; exit 1 ;; esac
while [ $# -gt 1 ]; do [ "$1" = -o ] && : >"$2"; shift; done
exit 0
"""


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    project = tmp_path_factory.mktemp("project")
    for name in "setup.py", "pyproject.toml", "README.md", "LICENSE", "scripts/backend.py":
        (project / name).parent.mkdir(exist_ok=True)
        shutil.copy(ROOT / name, project / name)
    (runtime := project / "lpsolve" / "runtime").mkdir(parents=True)
    for name in "../__init__.py", "__init__.py", "arrays.pxd", "loops.py", "loops.pxd":
        (runtime / name).touch()
    (runtime / "environment.py").write_text('import missing\nVERSION = "7.8.9"\n')
    (project / "cc").write_text(COMPILER)
    (project / "cc").chmod(0o755)
    return project


def install(project, target, fails_on, *options, build=""):
    """pip's log, and the metadata by which it would choose the dependencies."""
    compiler, report = str(project / "cc"), target / "report.json"
    settings = {"CC": compiler, "LDSHARED": compiler, "FAILS_ON": fails_on, "LPSOLVE_BUILD": build}
    command = [sys.executable, "-m", "pip", "install", "-v", "--no-index", "--no-deps"]
    command += ["--no-build-isolation", "--target", target, "--report", report, *options, project]
    done = subprocess.run(command, env=os.environ | settings, capture_output=True, text=True)
    metadata = None if done.returncode else json.loads(report.read_text())["install"][0]["metadata"]
    for objects in project.glob("build/lib.*"):
        shutil.rmtree(objects)  # so that the next test compiles again
    return done.stdout + done.stderr, metadata


def compiled_modules(folder):
    return {path.name.partition(".")[0] for path in folder.rglob("*" + EXTENSION_SUFFIXES[0])}


def needs_cython(metadata):
    return "Cython>=3.1" in metadata["requires_dist"]


@needs_tools
def test_a_compiled_install_needs_no_cython(project, tmp_path):
    log, metadata = install(project, tmp_path, "no such file")
    assert compiled_modules(tmp_path) == {"loops", "_cyutility"}, log
    assert metadata["version"] == "7.8.9" and not needs_cython(metadata)


@needs_tools
def test_if_one_module_fails_none_is_compiled_and_cython_is_installed(project, tmp_path):
    log, metadata = install(project, tmp_path, "loops.c")
    assert "cannot compile loops.c" in log and "the loops stay uncompiled" in log
    assert needs_cython(metadata)
    assert (tmp_path / "lpsolve/runtime/loops.py").exists() and not compiled_modules(tmp_path)


@needs_tools
def test_a_failed_editable_install_leaves_no_module_of_an_earlier_build(project, tmp_path):
    (project / "lpsolve/runtime" / f"loops{EXTENSION_SUFFIXES[0]}").touch()
    log, metadata = install(project, tmp_path, "loops.c", "--editable")
    assert metadata and needs_cython(metadata), log
    assert not compiled_modules(project / "lpsolve")


@needs_tools
def test_a_build_that_was_asked_for_by_name_does_not_fall_back(project, tmp_path):
    log, metadata = install(project, tmp_path, "loops.c", build="fast")
    assert metadata is None and "cannot compile loops.c" in log


def test_the_version_is_stated_once_and_is_past_every_release():
    assert "version" not in tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    stored = list(ROOT.glob("tests/cases/releases/*/results.jsonl"))
    assert stored
    for path in stored:
        released = json.loads(path.read_text().splitlines()[0])["environment"]["version"]
        assert Version(released) < Version(lpsolve.__version__)
