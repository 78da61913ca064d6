PYTHON ?= python3

.PHONY: example test lint site benchmark

example: .venv-example/ready
	.venv-example/bin/hydrareg eval pipe-circular-nonuniform \
		D0=4in l=30m material="commercial steel" Q=200gpm fluid=water T=20degC

test: .venv/ready
	.venv/bin/pytest --numprocesses auto --maxprocesses 4 --dist loadgroup

lint: .venv/ready
	.venv/bin/ruff check .
	.venv/bin/ruff format --check .
	.venv/bin/mypy

site: .venv/ready
	.venv/bin/mkdocs build --strict

benchmark: .venv-benchmark/ready
	.venv-benchmark/bin/python -m tests.benchmarks

.venv/ready: EXTRAS = [test,lint]
.venv-benchmark/ready: EXTRAS = [benchmark]

%/ready: pyproject.toml
	$(PYTHON) -m venv $*
	$*/bin/python -m pip install --quiet --editable '.$(EXTRAS)'
	touch $@
