# The library. Each top folder of core/ is a target, a layer, that finds only its own headers and
# those of the layers that it sees. An include from anywhere else fails to compile.
function(gnomon_add_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 layer "" "" SEES)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS "core/${name}/*.cpp")
  add_library(gnomon_${name} OBJECT ${sources})
  gnomon_compile_by_folder(gnomon_${name})
  gnomon_set_library_options(gnomon_${name})

  gnomon_link_into("${PROJECT_BINARY_DIR}/core/${name}" "${PROJECT_SOURCE_DIR}/core/${name}")
  target_include_directories(gnomon_${name} PUBLIC "${PROJECT_BINARY_DIR}/core/${name}")
  list(TRANSFORM layer_SEES PREPEND gnomon_)
  target_link_libraries(gnomon_${name} PUBLIC ${layer_SEES})
  target_sources(gnomon PRIVATE $<TARGET_OBJECTS:gnomon_${name}>)
endfunction()

# A folder compiles several times faster than its files do one by one.
function(gnomon_compile_by_folder target)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    get_filename_component(path "${source}" ABSOLUTE)
    get_filename_component(folder "${path}" DIRECTORY)
    get_filename_component(group "${folder}" NAME)
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "${group}")
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${GNOMON_UNITY} UNITY_BUILD_MODE GROUP)
endfunction()

function(gnomon_set_library_options target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_compile_definitions(${target} PRIVATE JSON_NO_IO)
  target_link_libraries(${target} PUBLIC $<BUILD_INTERFACE:gnomon_libraries>)
  if(NOT EMSCRIPTEN)
    set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON)
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
  endif()
endfunction()

add_library(gnomon STATIC core/gnomon.cpp core/marks.cpp)
add_library(gnomon::gnomon ALIAS gnomon)
gnomon_set_library_options(gnomon)
target_compile_definitions(gnomon PRIVATE GNOMON_VERSION="${PROJECT_VERSION}")
target_include_directories(gnomon PUBLIC
  "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/core>"
  "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/core/include>"
  "$<INSTALL_INTERFACE:include>")

# JavaScript has its own decoders.
if(NOT EMSCRIPTEN)
  find_package(Iconv REQUIRED)
  target_sources(gnomon PRIVATE core/encoding.cpp)
  # By path, so that an installed Gnomon need not find it again. With glibc, both are empty.
  target_include_directories(gnomon PRIVATE ${Iconv_INCLUDE_DIRS})
  target_link_libraries(gnomon PRIVATE ${Iconv_LIBRARIES})
endif()

gnomon_add_layer(logic)
gnomon_add_layer(evidence SEES logic)
gnomon_add_layer(text SEES evidence)
gnomon_add_layer(check SEES text)
gnomon_add_layer(search SEES evidence)
gnomon_add_layer(tasks SEES check search)
gnomon_add_layer(ethics SEES tasks)
gnomon_add_layer(teaching SEES ethics)
gnomon_add_layer(report SEES teaching)
target_compile_definitions(gnomon_report PRIVATE GNOMON_VERSION="${PROJECT_VERSION}")

# The ethical theories are text, and are built in as one string.
file(GLOB theory_files CONFIGURE_DEPENDS "core/ethics/theories/shipped/*.gn")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${theory_files})
set(theories "")
foreach(theory_file IN LISTS theory_files)
  file(READ "${theory_file}" theory)
  string(APPEND theories "${theory}")
endforeach()
file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/core/text/theories.inc"
  CONTENT "R\"gn(@theories@)gn\"\n" @ONLY)

# So are the books, each with the name of its file.
file(GLOB book_files CONFIGURE_DEPENDS "core/text/deduction/books/*.txt")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${book_files})
set(books "")
foreach(book_file IN LISTS book_files)
  get_filename_component(book_name "${book_file}" NAME_WE)
  file(READ "${book_file}" book)
  string(APPEND books "{\"${book_name}\", R\"book(${book})book\"},\n")
endforeach()
file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/core/text/books.inc" CONTENT "@books@" @ONLY)

# The searches and the JSON library assert their invariants only in the sanitized build.
if(NOT GNOMON_SANITIZE)
  target_compile_definitions(gnomon_search PRIVATE NDEBUG)
  target_compile_definitions(gnomon_report PRIVATE NDEBUG)
endif()

# The one public header that the logic reads: the caller's computed symbols.
gnomon_link_into("${PROJECT_BINARY_DIR}/core/logic/gnomon"
  "${PROJECT_SOURCE_DIR}/core/include/gnomon/attachments.hpp")
