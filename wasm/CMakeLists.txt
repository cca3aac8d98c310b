# The prover as WebAssembly, at the top of the build folder: gnomon.wasm for the site and
# package.wasm for npm, each with a loader of the same name.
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

# Only Gnomon's own code throws. Where a library would, the worker ends: see memory.cpp.
set(flags
  -flto -fwasm-exceptions -fno-rtti -msign-ext -mnontrapping-fptoint
  -DNDEBUG -DEMSCRIPTEN_HAS_UNBOUND_TYPE_NAMES=0
  -D_LIBCPP_NO_EXCEPTIONS -D_LIBCPP_DISABLE_EXTERN_TEMPLATE -DBOOST_NO_EXCEPTIONS -DJSON_NOEXCEPTION)

# The download is small because only the code that long searches run is built for speed.
set(hot "/core/(first_order/|ground/|sat/|logic/(store|substitution)|check/model_(truth|tables))")
set(hot_sources ${GNOMON_SOURCES})
set(cold_sources ${GNOMON_SOURCES})
list(FILTER hot_sources INCLUDE REGEX ${hot})
list(FILTER cold_sources EXCLUDE REGEX ${hot})

set_target_properties(gnomon PROPERTIES SOURCES "${cold_sources}")
# With -Oz alone, Emscripten forbids all inlining, which makes C++ both larger and slower.
target_compile_options(gnomon PUBLIC -Oz -finline-functions ${flags})

add_library(gnomon_hot OBJECT ${hot_sources})
gnomon_compile_by_folder(gnomon_hot)
target_compile_features(gnomon_hot PRIVATE cxx_std_20)
target_compile_options(gnomon_hot PRIVATE -O2 ${flags})
target_include_directories(gnomon_hot PRIVATE $<TARGET_PROPERTY:gnomon,INCLUDE_DIRECTORIES>)
target_include_directories(gnomon_hot SYSTEM PRIVATE "${CMAKE_BINARY_DIR}/include")

function(add_prover name reads_results)
  add_executable(${name}_wasm bindings.cpp memory.cpp)
  target_compile_definitions(${name}_wasm PRIVATE GNOMON_READS_RESULTS=${reads_results})
  target_link_libraries(${name}_wasm PRIVATE gnomon_hot gnomon)
  set_target_properties(${name}_wasm PROPERTIES
    OUTPUT_NAME ${name}
    RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}")
  target_link_options(${name}_wasm PRIVATE
    -Oz -flto -fwasm-exceptions -fno-rtti --bind --no-entry
    # Neither LLVM nor Binaryen may inline a function just for having one caller (which LLVM counts
    # as 15,000 in its favour): small functions compress much better than the large ones made so.
    -Wl,-mllvm,-inline-threshold=-14950
    -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=0
    -sMODULARIZE -sEXPORT_ES6 -sUSE_ES6_IMPORT_META=0 -sENVIRONMENT=web,worker
    -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sASSERTIONS=0 -sWASM_BIGINT
    -sINCOMING_MODULE_JS_API=instantiateWasm
    -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=32MB
    # Far more than the engine's own stack, whose overflow is caught, can ever fill.
    -sTOTAL_STACK=16MB)
  add_custom_command(TARGET ${name}_wasm POST_BUILD
    COMMAND node "${PROJECT_SOURCE_DIR}/scripts/order-functions.js"
      "${CMAKE_BINARY_DIR}/${name}.wasm")
endfunction()

# Both check all evidence that they find. Only the package also reads results from elsewhere.
add_prover(gnomon false)
add_prover(package true)
