find_package(GTest REQUIRED)
find_library(RAPIDCHECK rapidcheck REQUIRED)

add_custom_target(core_tests)
add_dependencies(core_tests gnomon_random)

# One program for each layer, so that work on one builds only its own tests.
file(GLOB entries CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *)
foreach(layer IN LISTS entries)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${layer}/*_test.cpp")
  if(NOT sources)
    continue()
  endif()
  add_executable(test_${layer} ${sources})
  gnomon_compile_by_folder(test_${layer})
  add_dependencies(core_tests test_${layer})
  target_include_directories(test_${layer} PRIVATE "${CMAKE_CURRENT_SOURCE_DIR}")
  # The sanitizers are there for the library, which keeps them.
  target_compile_options(test_${layer} PRIVATE -O0 -fno-sanitize=all)
  target_compile_definitions(test_${layer} PRIVATE JSON_NO_IO)
  target_link_libraries(test_${layer} PRIVATE gnomon GTest::gtest_main ${RAPIDCHECK})
  # The linker keeps the first copy of each template. Were that the tests' unoptimised one, the whole
  # library would run several times slower.
  if(NOT APPLE)
    target_link_options(test_${layer} PRIVATE
      "LINKER:--whole-archive,$<TARGET_FILE:gnomon>,--no-whole-archive")
  endif()
  add_test(NAME ${layer} COMMAND test_${layer} WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
endforeach()

# A declaration could still reach past the headers. So each layer must link without the later ones.
function(link_alone name)
  list(TRANSFORM ARGN PREPEND gnomon_ OUTPUT_VARIABLE earlier)
  add_executable(alone_${name} $<TARGET_OBJECTS:gnomon_${name}>)
  target_link_libraries(alone_${name} PRIVATE ${earlier} GTest::gtest_main)
  add_dependencies(core_tests alone_${name})
endfunction()
link_alone(logic)
link_alone(evidence logic)
link_alone(text logic evidence)
link_alone(check logic evidence text)
link_alone(search logic evidence)
link_alone(tasks logic evidence text check search)
link_alone(ethics logic evidence text check search tasks)
link_alone(teaching logic evidence text check search tasks ethics)
link_alone(report logic evidence text check search tasks ethics teaching)

function(expect_hidden layer header)
  set(folders "$<JOIN:$<TARGET_PROPERTY:gnomon_${layer},INCLUDE_DIRECTORIES>,;-I>")
  add_test(NAME ${layer}_cannot_include_${header} COMMAND_EXPAND_LISTS
    COMMAND ${CMAKE_CXX_COMPILER} -std=c++20 -fsyntax-only "-I${folders}" -include ${header}
      -x c++ /dev/null)
  set_tests_properties(${layer}_cannot_include_${header} PROPERTIES
    PASS_REGULAR_EXPRESSION "${header}(' file not found|: No such file)")
endfunction()
expect_hidden(check search/search.hpp)
expect_hidden(search check/check.hpp)
expect_hidden(logic evidence/proof.hpp)
