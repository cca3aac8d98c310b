# The prover as WebAssembly: gnomon.wasm and its loader gnomon.js, at the top of the build folder.
# scripts/build-wasm.js configures and runs this.
add_executable(gnomon_wasm bindings.cpp)
target_link_libraries(gnomon_wasm PRIVATE gnomon)
set_target_properties(gnomon_wasm PROPERTIES
  OUTPUT_NAME gnomon
  RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}")
target_link_options(gnomon_wasm PRIVATE
  -lembind --no-entry
  -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker
  -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sWASM_BIGINT
  -sINCOMING_MODULE_JS_API=instantiateWasm
  -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=32MB
  # Far more than the engine's own stack, whose overflow is caught, can ever fill.
  -sTOTAL_STACK=16MB)

# Functions with like names have like code, and gzip is 4% smaller when they stand together. The
# Binaryen of Debian 12 cannot put them so, and the Makefile fetches a later one where it can.
find_program(wasm_opt wasm-opt HINTS "${PROJECT_SOURCE_DIR}/build/binaryen/bin" NO_CACHE)
execute_process(COMMAND ${wasm_opt} --help OUTPUT_VARIABLE wasm_opt_passes ERROR_QUIET)
if(wasm_opt_passes MATCHES "reorder-functions-by-name")
  target_link_options(gnomon_wasm PRIVATE --profiling-funcs)
  add_custom_command(TARGET gnomon_wasm POST_BUILD WORKING_DIRECTORY "${CMAKE_BINARY_DIR}"
    COMMAND ${wasm_opt} gnomon.wasm -o gnomon.wasm --enable-exception-handling --enable-sign-ext
      --enable-nontrapping-float-to-int --enable-mutable-globals
      -Oz --one-caller-inline-max-function-size=20 --reorder-functions-by-name --strip-debug
      --strip-producers)
endif()

# A long run spends its time in these, so they are built with more regard for speed.
file(GLOB_RECURSE inner_loops "${PROJECT_SOURCE_DIR}/core/*.cpp")
list(FILTER inner_loops INCLUDE REGEX
  "/core/(search/(first_order|ground|sat)/|logic/(store|substitution)|check/model/(truth|tables))")
# These run once for a search or for its evidence.
list(FILTER inner_loops EXCLUDE REGEX
  "/first_order/(attempts|definitions|finite_domain|first_order_search|reconstruction|relevance|schedule|split_proof)")
list(FILTER inner_loops EXCLUDE REGEX "/ground/(countermodel|order|refutation|term_model)")
# An option on each file would keep them from being compiled by folder, so they leave their layers.
set_source_files_properties(${inner_loops} DIRECTORY "${PROJECT_SOURCE_DIR}" PROPERTIES
  HEADER_FILE_ONLY ON)
add_library(gnomon_inner_loops OBJECT ${inner_loops})
gnomon_compile_by_folder(gnomon_inner_loops)
gnomon_set_library_options(gnomon_inner_loops)
target_compile_options(gnomon_inner_loops PRIVATE -Os)
target_link_libraries(gnomon_inner_loops PRIVATE gnomon_search gnomon_check)
target_sources(gnomon PRIVATE $<TARGET_OBJECTS:gnomon_inner_loops>)
