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

# A long run spends its time in these, so they are built for speed.
file(GLOB_RECURSE inner_loops "${PROJECT_SOURCE_DIR}/core/*.cpp")
list(FILTER inner_loops INCLUDE REGEX
  "/core/(search/(first_order|ground|sat)/|logic/(store|substitution)|check/model/(truth|tables))")
# An option on each file would keep them from being compiled by folder, so they leave their layers.
set_source_files_properties(${inner_loops} DIRECTORY "${PROJECT_SOURCE_DIR}" PROPERTIES
  HEADER_FILE_ONLY ON)
add_library(gnomon_inner_loops OBJECT ${inner_loops})
gnomon_compile_by_folder(gnomon_inner_loops)
gnomon_set_library_options(gnomon_inner_loops)
target_compile_options(gnomon_inner_loops PRIVATE -O2)
target_link_libraries(gnomon_inner_loops PRIVATE gnomon_search gnomon_check)
target_sources(gnomon PRIVATE $<TARGET_OBJECTS:gnomon_inner_loops>)
