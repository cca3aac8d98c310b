# make         builds build/bin/gnomon and build/site/
# make serve   builds the site and serves it
# make check   runs the core's unit tests and the examples
# make test    runs every check
# On Debian, each installs what it lacks.

JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
# Debian's, which sees Debian's Python packages.
PYTHON ?= /usr/bin/python3

BUILD_PACKAGES := g++ cmake ninja-build ccache nlohmann-json3-dev libboost-dev libcli11-dev
SITE_PACKAGES := emscripten npm
TEST_PACKAGES := clang lld clang-format clang-tidy libclang-rt-dev libgtest-dev librapidcheck-dev \
  chromium firefox-esr webkit2gtk-driver xvfb xauth \
  fonts-dejavu-core fonts-cmu texlive-latex-base texlive-latex-recommended texlive-luatex \
  eprover cvc5 time git shellcheck \
  pybind11-dev python3-dev python3-venv python3-jsonschema flake8 mypy

export CMAKE_BUILD_PARALLEL_LEVEL := $(JOBS)
# Lets the package tests, which build copies of the source, find these objects in the cache.
export CCACHE_BASEDIR := $(CURDIR)
# Clang runs about a seventh faster when its heap has large pages.
site sanitized lint-cpp: export GLIBC_TUNABLES := glibc.malloc.hugetlb=1

INSTALL := scripts/install-packages.sh
CONFIGURE := cmake -S . -G Ninja --log-level=WARNING -DCMAKE_CXX_COMPILER_LAUNCHER=ccache
CTEST := ctest --output-on-failure --parallel $(JOBS)
CPP_FILES = $(shell find core tests wasm -name '*.cpp' -o -name '*.hpp')

.PHONY: all command site serve check test test-core test-units test-fuzz test-command test-web \
  lint lint-cpp format generate build-tools site-tools test-tools sanitized

all: command site

build-tools:
	@$(INSTALL) $(BUILD_PACKAGES)
site-tools: build-tools
	@$(INSTALL) $(SITE_PACKAGES)
	@if command -v micromamba >/dev/null && [ ! -x build/binaryen/bin/wasm-opt ]; then \
	  micromamba create -q -y -p $(CURDIR)/build/binaryen -c conda-forge binaryen=121; fi
test-tools: site-tools
	@$(INSTALL) $(TEST_PACKAGES)

command: build-tools
	$(CONFIGURE) -B build
	cmake --build build --target gnomon_cli

node_modules/.package-lock.json: package-lock.json | site-tools
	npm ci --no-audit --no-fund

site: site-tools node_modules/.package-lock.json
	npm run build:wasm
	npm run build

serve: site
	npm run serve

check: test-tools node_modules/.package-lock.json
	$(CONFIGURE) -B build -DGNOMON_TESTS=ON
	cmake --build build --target gnomon_cli core_tests
	$(CTEST) --test-dir build
	npx vitest run tests/web/examples.test.js

# The first line builds while it installs. The second runs two parts at a time, since most have
# stretches that keep only one core busy.
test:
	$(MAKE) -j2 --output-sync=target test-tools command
	$(MAKE) -j2 --output-sync=target site sanitized lint test-core test-command
	$(MAKE) test-web

build/sanitized/build.ninja: | test-tools
	$(CONFIGURE) -B build/sanitized -DCMAKE_CXX_COMPILER=clang++ -DGNOMON_SANITIZE=ON \
	  -DGNOMON_TESTS=ON -DGNOMON_FUZZ=ON -DGNOMON_PYTHON=ON -DPython_EXECUTABLE=$(PYTHON) \
	  -DCMAKE_EXE_LINKER_FLAGS=-fuse-ld=lld

sanitized: build/sanitized/build.ninja
	cmake --build build/sanitized --target core_tests fuzzers

test-core: test-units test-fuzz

test-units: sanitized
	$(CTEST) --test-dir build/sanitized

test-fuzz: sanitized command
	tests/fuzz/run.sh build/sanitized build/bin/gnomon

test-command: test-tools command
	$(PYTHON) -m unittest discover -s tests/cli
	$(PYTHON) -m unittest discover -s tests/bench
	$(PYTHON) -m unittest discover -s tests/packages

test-web: test-tools command site
	npm test

lint: lint-cpp site
	npm run lint
	node scripts/result-types.js | diff - wasm/src/types.ts
	$(PYTHON) scripts/unicode_tables.py | diff - core/text/unicode/tables.hpp
	flake8
	mypy
	mypy --strict --exclude test_ tests/bench
	shellcheck .ci/run scripts/*.sh tests/fuzz/*.sh

lint-cpp: build/sanitized/build.ninja
	@clang-format --dry-run --Werror $(CPP_FILES)
	run-clang-tidy -p build/sanitized -quiet -j $(JOBS) >build/clang-tidy.log 2>&1 || \
	  { cat build/clang-tidy.log; false; }

format: test-tools node_modules/.package-lock.json
	@clang-format -i $(CPP_FILES)
	npm run format

generate: node_modules/.package-lock.json
	node scripts/result-types.js >wasm/src/types.ts
	$(PYTHON) scripts/unicode_tables.py >core/text/unicode/tables.hpp
