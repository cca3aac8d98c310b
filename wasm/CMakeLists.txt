# The prover as WebAssembly: gnomon.wasm and its loader gnomon.js, at the top of the build folder.
# scripts/build-wasm.js configures and runs this.

set(GNOMON_WASM_LINK_LEVEL -O3 CACHE STRING "How hard to optimise when linking; -O0 is quick")

# Header-only libraries get an include folder of their own, without the host's libc beside them.
foreach(header nlohmann/json.hpp boost/version.hpp)
  get_filename_component(library ${header} DIRECTORY)
  find_path(GNOMON_${library}_ROOT ${header} REQUIRED NO_CMAKE_FIND_ROOT_PATH
    PATHS /usr/include /usr/local/include /opt/homebrew/include)
  file(MAKE_DIRECTORY "${CMAKE_BINARY_DIR}/include")
  file(CREATE_LINK "${GNOMON_${library}_ROOT}/${library}" "${CMAKE_BINARY_DIR}/include/${library}"
    SYMBOLIC)
endforeach()
target_include_directories(gnomon SYSTEM PUBLIC "$<BUILD_INTERFACE:${CMAKE_BINARY_DIR}/include>")

# The download is small because only the code that long searches run is built for speed.
set(hot_sources ${GNOMON_SOURCES})
list(FILTER hot_sources INCLUDE REGEX "/core/(first_order/|ground/|sat/|logic/(store|substitution))")
set_source_files_properties(${hot_sources} TARGET_DIRECTORY gnomon PROPERTIES COMPILE_OPTIONS -O2)
target_compile_options(gnomon PUBLIC -Oz -flto -fwasm-exceptions)

add_executable(gnomon_wasm bindings.cpp)
target_link_libraries(gnomon_wasm PRIVATE gnomon)
set_target_properties(gnomon_wasm PROPERTIES
  OUTPUT_NAME gnomon
  RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}")
target_link_options(gnomon_wasm PRIVATE
  ${GNOMON_WASM_LINK_LEVEL} -flto -fwasm-exceptions --bind --no-entry
  -sMODULARIZE -sEXPORT_ES6 -sUSE_ES6_IMPORT_META=0 -sENVIRONMENT=web,worker
  -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sASSERTIONS=0 -sWASM_BIGINT
  -sINCOMING_MODULE_JS_API=instantiateWasm
  -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=32MB
  # Far more than the engine's own stack, whose overflow is caught, can ever fill.
  -sTOTAL_STACK=16MB)
