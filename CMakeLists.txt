cmake_minimum_required(VERSION 3.20)
project(gnomon VERSION 0.5.0 LANGUAGES CXX)

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" GNOMON_TOP_LEVEL)
option(GNOMON_TESTS "Build the tests" OFF)
option(GNOMON_COMMAND "Build the gnomon command" ${GNOMON_TOP_LEVEL})
option(GNOMON_PYTHON "Build the Python module" OFF)
option(GNOMON_FUZZ "Build the libFuzzer targets, with Clang" OFF)
option(GNOMON_UNITY "Compile each folder as one unit" ON)
option(GNOMON_SANITIZE "Build under ASan and UBSan" OFF)

if(GNOMON_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release)
  endif()
  set(CMAKE_CXX_FLAGS_RELEASE "-O2")
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}/bin")
  add_compile_options(-Wall -Wextra -Wno-missing-field-initializers)
endif()

if(GNOMON_SANITIZE)
  add_compile_options(-O1 -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
  set(ignorelist "${PROJECT_SOURCE_DIR}/cmake/sanitizer-ignorelist.txt")
  add_compile_options($<$<CXX_COMPILER_ID:Clang>:-fsanitize-ignorelist=${ignorelist}>)
endif()

if(GNOMON_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
  if(GNOMON_TESTS)
    # Tracing these helps a long fuzzing run, and would slow the tests that share this build.
    add_compile_options(-fno-sanitize-coverage=trace-cmp,indirect-calls,stack-depth)
  endif()
endif()

if(EMSCRIPTEN)
  # The page's first proof waits for the engine to compile all of this, so most is built small:
  # wasm/CMakeLists.txt names the rest. With -Oz alone, Emscripten would forbid all inlining.
  set(CMAKE_CXX_FLAGS_RELEASE "")
  add_compile_options(-Oz -finline-functions)
  # Many small functions compress better than a few large ones, so the linker inlines nothing (no
  # call is that cheap) and Binaryen little. A link with -Oz would also put like functions apart.
  add_link_options(-O2 -Wl,-mllvm,-inline-threshold=-20000
    -sBINARYEN_EXTRA_PASSES=-Oz,--one-caller-inline-max-function-size=20)
  add_compile_options(-flto -fwasm-exceptions -msign-ext -mnontrapping-fptoint -DNDEBUG)
  add_link_options(-flto -fwasm-exceptions)
  # Nothing asks for a type at run time. Embind needs to be told so.
  add_compile_options(-fno-rtti -DEMSCRIPTEN_HAS_UNBOUND_TYPE_NAMES=0)
  add_link_options(-fno-rtti)
endif()

include(cmake/libraries.cmake)
include(cmake/layers.cmake)

if(EMSCRIPTEN)
  add_subdirectory(wasm)
  return()
endif()

if(GNOMON_COMMAND)
  add_subdirectory(core/cli)
endif()
include(cmake/install.cmake)

if(GNOMON_PYTHON)
  add_subdirectory(core/python)
endif()
if(GNOMON_FUZZ)
  add_subdirectory(tests/fuzz)
endif()
if(GNOMON_TESTS)
  enable_testing()
  add_subdirectory(tests/core)
  add_subdirectory(tests/random)
  add_subdirectory(tests/tune)
endif()
