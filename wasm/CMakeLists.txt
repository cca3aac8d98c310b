# The prover as WebAssembly: gnomon.wasm and its loader gnomon.js, at the top of the build folder.
# scripts/build-wasm.js configures and runs this.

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
set(hot "/core/(first_order|ground|sat)/")
set(hot_sources ${GNOMON_SOURCES})
set(cold_sources ${GNOMON_SOURCES})
list(FILTER hot_sources INCLUDE REGEX ${hot})
list(FILTER cold_sources EXCLUDE REGEX ${hot})

set_target_properties(gnomon PROPERTIES SOURCES "${cold_sources}")
target_compile_definitions(gnomon PUBLIC NDEBUG)
target_compile_options(gnomon PUBLIC -Oz -flto -fwasm-exceptions)

add_library(gnomon_hot OBJECT ${hot_sources})
gnomon_compile_by_folder(gnomon_hot)
target_compile_features(gnomon_hot PRIVATE cxx_std_20)
target_compile_definitions(gnomon_hot PRIVATE NDEBUG)
target_compile_options(gnomon_hot PRIVATE -O2 -flto -fwasm-exceptions)
target_include_directories(gnomon_hot PRIVATE $<TARGET_PROPERTY:gnomon,INCLUDE_DIRECTORIES>)

add_executable(gnomon_wasm bindings.cpp)
target_link_libraries(gnomon_wasm PRIVATE gnomon_hot gnomon)
set_target_properties(gnomon_wasm PROPERTIES
  OUTPUT_NAME gnomon
  RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}")
target_link_options(gnomon_wasm PRIVATE
  -Oz -flto -fwasm-exceptions --bind --no-entry
  -sMODULARIZE -sEXPORT_ES6 -sUSE_ES6_IMPORT_META=0 -sENVIRONMENT=web,worker
  -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sASSERTIONS=0 -sWASM_BIGINT
  -sINCOMING_MODULE_JS_API=instantiateWasm
  -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=32MB
  # Far more than the engine's own stack, whose overflow is caught, can ever fill.
  -sTOTAL_STACK=16MB)
