PYTHON ?= $(shell for name in python3 python3.14 python3.13 python3.12 python3.11; do \
	$$name -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null && echo $$name && break; done)
BIN := .venv/bin
PORT ?= 8000

.PHONY: demo test lint messages pins

demo: .venv/installed
	$(BIN)/epura demo --port $(PORT)

test: .venv/installed-dev
	$(BIN)/pytest --numprocesses auto --dist worksteal

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	DJANGO_SETTINGS_MODULE=tests.settings $(BIN)/python manage.py makemigrations --check --dry-run

messages: .venv/installed-dev
	$(BIN)/python -m tests.languages.catalogues

# Needs uv. Its output holds no URL, so the files install from any index.
pins:
	uv pip compile -q --universal --no-header --python-version 3.11 pyproject.toml --extra dev -o requirements-dev.txt
	uv pip compile -q --universal --no-header --no-annotate --python-version 3.11 pyproject.toml \
		-c requirements-dev.txt -o requirements.txt
	.ci/wheels

$(BIN)/pip:
	@test -n "$(PYTHON)" || { echo "Epura needs Python 3.11 or later. Name one with: make PYTHON=/path/to/python"; exit 1; }
	$(PYTHON) -m venv .venv

# Installing also compiles the translations.
.venv/installed: requirements.txt pyproject.toml $(wildcard */locale/*/LC_MESSAGES/*.po) | $(BIN)/pip
	$(BIN)/pip install --quiet -r requirements.txt -e .
	@touch $@

.venv/installed-dev: requirements-dev.txt .venv/installed
	$(BIN)/pip install --quiet -r requirements-dev.txt
	@touch $@
