# Every target sets up what it needs in a local virtual environment.
#
#   make run        the tour in examples/tour.py
#   make repl       a Sage prompt with the package loaded
#   make install    add the package to the SageMath that the command `sage` starts, or that SAGE names
#   make wheel      a wheel for Linux in dist/, which installs without a compiler
#   make kernels    compile what has changed
#   make check      lint and a sample of the tests of every subject, in about a minute
#   make test       all tests and doctests; with TESTS=..., only pytest with those arguments
#   make doctest    the doctests of the package and the manual, or of the paths in DOCTESTS
#   make released   the names, arguments and examples of each release, on today's package
#   make lint       ruff, clang-format, mypy and the layers of imports
#   make doc        the manual, in docs/_build/html
#   make bench      the benchmarks
#   make sanitize   the kernels' tests under AddressSanitizer and UBSan
#
# Sage comes from the passagemath wheels. To use a SageMath instead, name its command or its interpreter:
#
#   make test SAGE=sage
#   make test SAGE=installed PYTHON=/usr/bin/python3
#
# With SAGE=passagemath-standard it is all of passagemath, of several gigabytes.

PYTHON ?= python3
CLANG_FORMAT ?= clang-format
SAGE ?= passagemath
ifeq ($(SAGE),passagemath)
VENV ?= .venv
else ifeq ($(SAGE),passagemath-standard)
VENV ?= .venv-standard
else
ifneq ($(SAGE),installed)
COMMAND = $(SAGE)
PYTHON := $(shell sh tools/sage_python.sh "$(SAGE)")
endif
PREFIX := $(or $(shell "$(PYTHON)" -c 'import sys; print(sys.prefix)'),$(error Found no Python of a SageMath))
# Each SageMath has its own environment. Its programs are found also while its conda environment is not active.
VENV ?= .venv-sage$(subst /,-,$(PREFIX))
VENV_FLAGS = --system-site-packages
export PATH := $(PATH):$(PREFIX)/bin
endif

PY = $(abspath $(VENV))/bin/python
KERNELS = $(wildcard $(foreach depth,* */*,$(addprefix sage_primed/kernels/$(depth)/*.,pyx pxi pxd hpp)))
PACKAGE = $(VENV)/has-package
WORKERS = -n auto --maxprocesses 4 --dist worksteal
DOCTESTS = sage_primed README.rst CONTRIBUTING.rst docs/*.rst docs/tutorial/*.rst
RUN_DOCTESTS = $(PY) tools/run_doctests.py $(DOCTESTS)
# The commits that were released. tools/released_arguments.py --record makes the record of a new one.
RELEASES = 3ab5b40 891d962 1cb726c 7282012 47d8677
KERNEL_TESTS = $(addprefix tests/,paper insertion words tableaux involutions sets algebra crystals schubert \
	package/test_fuzz.py) $(addprefix --ignore tests/,algebra/rings algebra/schur/test_floating_point.py tableaux/decomposition)
# The build tools have an environment of their own, since an installed Sage needs other versions of them.
BUILD_PY = $(abspath $(VENV))/build-tools/bin/python
BUILD = $(BUILD_PY) setup.py -q build_ext --inplace
REQUIREMENTS = $(PY) $(abspath tools/requirements.py)

.PHONY: run repl kernels install wheel check test doctest released lint doc bench sanitize clean prerequisites
.PRECIOUS: $(VENV)/has-%

run: $(PACKAGE)
	$(PY) examples/tour.py

repl: $(PACKAGE)
	$(PY) tools/repl.py

kernels: $(PACKAGE)

install:
	@sh tools/install.sh "$(or $(COMMAND),sage)"

# The wheel is built from the sdist, so that nothing stale gets in. LDCXXSHARED drops the library path of a conda Python.
# The kernels need only libraries that every Linux has, so auditwheel must copy none, and needs no patchelf.
wheel: $(VENV)/has-build-tools
	$(REQUIREMENTS) wheel | $(BUILD_PY) -m pip install -q -r /dev/stdin
	rm -rf build/wheel
	LDCXXSHARED="$(CXX) -shared" $(BUILD_PY) -m build -q --no-isolation --outdir build/wheel
	$(BUILD_PY) -m auditwheel repair --patcher none --wheel-dir dist build/wheel/*.whl

check: lint $(PACKAGE) $(VENV)/has-test
	$(PY) -m pytest -q $(WORKERS) --sample

test: $(PACKAGE) $(VENV)/has-test
	$(PY) -m pytest -q $(WORKERS) $(TESTS)
	$(if $(TESTS),,$(RUN_DOCTESTS))

doctest: $(PACKAGE)
	$(RUN_DOCTESTS)

released: $(PACKAGE)
	$(PY) tools/released_arguments.py $(RELEASES)
	$(PY) tools/run_released.py $(RELEASES)

lint: $(VENV)/has-lint
	$(PY) -m ruff check .
	$(PY) -m ruff format --check .
	$(CLANG_FORMAT) --dry-run --Werror $(filter %.hpp,$(KERNELS))
	$(PY) -m mypy
	$(VENV)/bin/lint-imports --no-cache

doc: $(PACKAGE) $(VENV)/has-doc
	$(PY) -m sphinx -q -E -W --keep-going docs docs/_build/html

bench: $(PACKAGE) $(VENV)/has-benchmark .venv-peer/has-schubertpy
	set -e; for name in insertion products coefficients compilers skews ring reading sums k_theory schubert isotropic equivariant \
		eight_rings tableaux crystals involutions orthogonal everyday stalls choices startup; do \
		$(PY) benchmarks/$$name.py .venv-peer/bin/python; \
	done

# It pins versions of NumPy and Matplotlib that would replace Sage's, so it gets an environment of its own.
# Its release 1.0.5 does not import.
.venv-peer/has-schubertpy:
	$(PYTHON) -m venv .venv-peer && .venv-peer/bin/python -m pip install -q schubertpy==1.0.3
	@touch $@

# Builds a copy, so that the ordinary kernels stay in place. Needs GCC on Linux.
sanitize: $(PACKAGE) $(VENV)/has-test
	rm -rf build/sanitize && mkdir -p build/sanitize
	cp -R sage_primed examples tests tools setup.py pyproject.toml README.rst LICENSE build/sanitize
	cd build/sanitize && rm -f sage_primed/kernels/*/*.so && \
		KERNEL_FLAGS="-O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all -fno-wrapv -D_GLIBCXX_ASSERTIONS" \
		$(BUILD) && grep -q __asan_init sage_primed/kernels/products/*.so && \
		LD_PRELOAD="$$($(CXX) -print-file-name=libasan.so) $$($(CXX) -print-file-name=libstdc++.so)" \
		ASAN_OPTIONS=detect_leaks=0 PYTHONPATH=. $(PY) -m pytest -q $(WORKERS) --capture=sys $(KERNEL_TESTS)

clean:
	rm -rf .venv .venv-* build dist docs/_build *.egg-info sage_primed/kernels/*/*.so

prerequisites:
	@sh tools/prerequisites.sh "$(PYTHON)" "$(CXX)"

$(VENV)/pyvenv.cfg: | prerequisites
	$(PYTHON) -m venv $(VENV_FLAGS) $(VENV)

$(PACKAGE): $(VENV)/has-kernels $(VENV)/has-dependencies $(if $(VENV_FLAGS),,$(VENV)/has-$(SAGE))
	$(PY) -c 'import os, sysconfig; print(os.getcwd(), file=open(sysconfig.get_path("purelib") + "/sage_primed.pth", "w"))'
	@touch $@

# Compiles only the subjects whose files have changed.
$(VENV)/has-kernels: setup.py $(KERNELS) $(VENV)/has-build-tools
	$(BUILD)
	@touch $@

$(VENV)/has-build-tools: pyproject.toml | $(VENV)/pyvenv.cfg
	@echo "Installing Sage's libraries and compiling the kernels. The first time takes a few minutes."
	$(REQUIREMENTS) build > $@.txt
	$(PY) -m venv --clear $(VENV)/build-tools
	$(BUILD_PY) -m pip install -q -r $@.txt
	@touch $@

# The packages of one extra.
$(VENV)/has-%: pyproject.toml | $(VENV)/pyvenv.cfg
	$(REQUIREMENTS) $* > $@.txt
	$(PY) -m pip install -q -r $@.txt
	@touch $@
