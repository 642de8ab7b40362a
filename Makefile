PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip --disable-pip-version-check --quiet
MODEL := $(wildcard $(addprefix checkers/certify_checkers/,model.py exact.py */question.py))
COMPILER := compiler$(shell $(CC) --version >/dev/null 2>&1 && echo -found)

.PHONY: verify test lint install report mutants proof clean

verify: install
	$(BIN)/certify verify

test: lint
	$(BIN)/pytest --numprocesses auto

lint: install .venv/dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

report: install
	$(BIN)/certify verify --zoo-seeds 5 --out reports/reference

mutants: .venv/base
	CERTIFY_COMPILE=0 $(PIP) install --editable '.[mutants]'
	$(BIN)/python tests/checkers/mutants.py

proof:
	$(MAKE) -C checkers/proof

install: .venv/solvers

.venv/base: pyproject.toml
	$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("certify needs Python 3.11+")'
	$(PYTHON) -m venv .venv
	$(PIP) install 'setuptools>=77' 'mypy>=2.5,<2.6'
	CERTIFY_COMPILE=0 $(PIP) install --editable '.[networks]'
	$(PIP) install 'planarity>=1.0' 2>/dev/null || echo "planarity did not build; using NetworkX's"
	touch $@

.venv/dev: .venv/base
	CERTIFY_COMPILE=0 $(PIP) install --editable '.[dev]'
	touch $@

# Its name changes when a compiler comes or goes, and the solvers are then built again.
.venv/compiler .venv/compiler-found: .venv/base
	rm -f .venv/compiler*
	touch $@

# A compiled module hides its source, so any change removes them all and builds them again.
.venv/solvers: .venv/base setup.py $(shell find solvers -name '*.py') $(MODEL) .venv/$(COMPILER)
	find solvers -name '*.so' -delete
	rm -rf build
	$(BIN)/python setup.py --quiet build_ext --inplace
	$(BIN)/certify --version
	touch $@

clean:
	find solvers -name '*.so' -delete
	$(MAKE) -C checkers/proof clean
	rm -rf .venv build *.egg-info
