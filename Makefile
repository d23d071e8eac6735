PYTHON ?= python3
PORT ?= 8000
BIN := .venv/bin
READY := .venv/.ready
# uv does not read pip's settings, and many readers reach PyPI only through a mirror named there.
MIRROR = $${UV_DEFAULT_INDEX:-$${PIP_INDEX_URL:-$$($(BIN)/python -m pip config get global.index-url 2>/dev/null)}}

.PHONY: book setup pdf serve test lint references clean

book: $(READY)
	$(BIN)/rcbook build

setup: $(READY)

pdf: $(READY)
	$(BIN)/rcbook pdf

serve: book
	$(BIN)/python -m http.server $(PORT) --bind 127.0.0.1 --directory _build/html

test: $(READY)
	$(BIN)/python -m pytest -n auto --dist loadgroup $(TESTS)

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/mypy

references: $(READY)
	$(BIN)/python -m tools.references

clean:
	rm -rf _build dist

# Uncompiled, the packages would be compiled at every import wherever Python may not store the result.
$(READY): requirements.txt pyproject.toml
	@$(PYTHON) -c "import sys; sys.exit(sys.version_info < (3, 11) and 'rcbook needs Python 3.11 or later; try: make PYTHON=python3.12')"
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	test -x $(BIN)/uv || { $(BIN)/python -m ensurepip && $(BIN)/python -m pip install $$(grep -o '^uv==[0-9.]*' requirements.txt); }
	@UV_DEFAULT_INDEX="$(MIRROR)" $(BIN)/uv pip install --python $(BIN)/python --compile-bytecode -r requirements.txt
	touch $@
