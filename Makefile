# Each target does its own set-up, in .venv. docs/install.md says what that installs.

FILE = examples/factory.lp
ARGS =
VENV = .venv
DIST = dist
export FILE VENV PYTHON SYSTEM_PACKAGES

PREPARE = sh scripts/prepare.sh
VENV_PYTHON = $(VENV)/bin/python
WHEEL_TOOLS = build/wheel
ENGINE = $(findstring cholmod,$(ARGS) $(LPSOLVE_ENGINE))

.PHONY: run test bench docs lint build cholmod wheel clean help
.NOTPARALLEL:

run: build $(ENGINE) ## solve the bundled example, or FILE=model.mps; ARGS go to `lpsolve solve`
	@$(VENV_PYTHON) -m lpsolve solve $(ARGS) -- "$$FILE"

test: build cholmod ## run the tests; ARGS go to pytest
	@$(PREPARE) extra test,cobra
	@$(PREPARE) programs test
	$(VENV_PYTHON) -m pytest -q -rsfE -n auto --maxprocesses 4 $(ARGS)

bench: build $(ENGINE) ## measure beside HiGHS and PIQP; ARGS go to `python -m benchmarks`
	@$(PREPARE) extra bench,cobra
	@$(PREPARE) programs bench
	$(VENV_PYTHON) -m benchmarks $(ARGS)

docs: build cholmod ## redraw the pictures and generated tables in docs/; ARGS="--data DIR" saves a download
	@$(PREPARE) extra test
	$(VENV_PYTHON) -m benchmarks.rerun_notebook
	$(VENV_PYTHON) -m benchmarks.redraw_docs $(ARGS)

lint: ## check style, layout, types and the order of imports
	@$(PREPARE) extra test,cobra
	$(VENV_PYTHON) -m ruff check
	$(VENV_PYTHON) -m ruff format --check
	$(VENV_PYTHON) -m mypy
	$(VENV)/bin/lint-imports --no-cache

build: ## set up, and compile what has changed
	@$(PREPARE) build

cholmod: ## add SuiteSparse and scikit-sparse, for --engine cholmod
	@$(PREPARE) cholmod

# The modules link to the C library alone, so auditwheel has only to check that and tag the wheel.
wheel: ## build the sdist and a manylinux wheel in dist/, for PYTHON=
	@$(PREPARE) wheel-tools $(WHEEL_TOOLS)
	$(WHEEL_TOOLS)/bin/python -m build --quiet --outdir $(WHEEL_TOOLS)/out
	$(WHEEL_TOOLS)/bin/auditwheel repair --patcher none --wheel-dir "$(DIST)" $(WHEEL_TOOLS)/out/*.whl
	cp $(WHEEL_TOOLS)/out/*.tar.gz "$(DIST)"

clean: ## remove the environment and all that was built
	rm -rf .venv build dist lpsolve.egg-info
	find lpsolve \( -name '*.so' -o -name '*.c' \) -delete

help: ## list the targets
	@sed -n 's/^\([a-z]*\):.*## /make \1: /p' Makefile
