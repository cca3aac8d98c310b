cmake_minimum_required(VERSION 3.20)
project(gnomon VERSION 0.1.0 LANGUAGES CXX)

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" GNOMON_TOP_LEVEL)
option(GNOMON_TESTS "Build the tests" OFF)
option(GNOMON_COMMAND "Build the gnomon command" ${GNOMON_TOP_LEVEL})
option(GNOMON_PYTHON "Build the Python module" OFF)
option(GNOMON_FUZZ "Build the libFuzzer targets, with Clang" OFF)
option(GNOMON_UNITY "Compile each folder as one unit" ON)
option(GNOMON_SANITIZE "Build under ASan and UBSan" OFF)

# A folder compiles several times faster than its files do one by one.
function(gnomon_compile_by_folder target)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    get_filename_component(folder "${source}" DIRECTORY)
    get_filename_component(group "${folder}" NAME)
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "${group}")
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${GNOMON_UNITY} UNITY_BUILD_MODE GROUP)
endfunction()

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
endif()

if(GNOMON_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

file(GLOB_RECURSE GNOMON_SOURCES CONFIGURE_DEPENDS core/*.cpp)
list(FILTER GNOMON_SOURCES EXCLUDE REGEX "/core/(cli|python)/")
add_library(gnomon STATIC ${GNOMON_SOURCES})
gnomon_compile_by_folder(gnomon)
add_library(gnomon::gnomon ALIAS gnomon)
target_compile_features(gnomon PUBLIC cxx_std_20)
target_compile_definitions(gnomon PRIVATE JSON_NO_IO)
set_source_files_properties(core/gnomon.cpp PROPERTIES
  COMPILE_DEFINITIONS GNOMON_VERSION="${PROJECT_VERSION}")
target_include_directories(gnomon PUBLIC
  "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/core>"
  "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/core/include>"
  "$<INSTALL_INTERFACE:include>")

if(EMSCRIPTEN)
  add_subdirectory(wasm)
  return()
endif()

set_target_properties(gnomon PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_options(gnomon PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)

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
endif()
