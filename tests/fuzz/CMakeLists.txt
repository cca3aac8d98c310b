# Configure with Clang and -DGNOMON_FUZZ=ON -DGNOMON_SANITIZE=ON, build the target `fuzzers`, and
# start them with run.sh.
add_library(fuzz_reading OBJECT reading.cpp)
target_link_libraries(fuzz_reading PUBLIC gnomon)

foreach(target IN ITEMS notation shadowprover tptp checker marker)
  add_executable(fuzz_${target} ${target}.cpp)
  target_link_libraries(fuzz_${target} PRIVATE gnomon fuzz_reading)
  target_link_options(fuzz_${target} PRIVATE -fsanitize=fuzzer)
  list(APPEND fuzzers fuzz_${target})
endforeach()

# The mutator is no part of what is tested, so it neither gives coverage nor pays for it.
target_sources(fuzz_checker PRIVATE json_mutator.cpp)
set_source_files_properties(json_mutator.cpp PROPERTIES
  COMPILE_OPTIONS "-O1;-fno-sanitize=fuzzer-no-link,undefined"
  COMPILE_DEFINITIONS JSON_NO_IO)

add_custom_target(fuzzers DEPENDS ${fuzzers})
