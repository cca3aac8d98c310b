cmake_minimum_required(VERSION 3.20)
project(gnomon VERSION 0.1.0 LANGUAGES CXX)

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" GNOMON_TOP_LEVEL)
option(GNOMON_TESTS "Build the tests" OFF)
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
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

file(GLOB_RECURSE GNOMON_SOURCES CONFIGURE_DEPENDS core/*.cpp)
list(FILTER GNOMON_SOURCES EXCLUDE REGEX "/core/(cli|python)/")
add_library(gnomon STATIC ${GNOMON_SOURCES})
add_library(gnomon::gnomon ALIAS gnomon)
target_compile_features(gnomon PUBLIC cxx_std_20)
target_compile_definitions(gnomon PRIVATE JSON_NO_IO)
target_include_directories(gnomon PUBLIC
  "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/core>"
  "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/core/include>"
  "$<INSTALL_INTERFACE:include>")

if(EMSCRIPTEN)
  add_subdirectory(wasm)
  return()
endif()

if(GNOMON_TESTS)
  enable_testing()
  add_subdirectory(tests/core)
endif()
