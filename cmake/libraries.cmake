# The header-only libraries that the core uses, as the target gnomon_libraries.

# Makes a file or folder appear in `folder`, so that an include path can offer it without its
# neighbours.
function(gnomon_link_into folder path)
  get_filename_component(name "${path}" NAME)
  file(MAKE_DIRECTORY "${folder}")
  file(CREATE_LINK "${path}" "${folder}/${name}" SYMBOLIC)
endfunction()

add_library(gnomon_libraries INTERFACE)

if(NOT EMSCRIPTEN)
  find_package(Boost CONFIG REQUIRED)
  find_package(nlohmann_json CONFIG REQUIRED)
  target_link_libraries(gnomon_libraries INTERFACE Boost::headers nlohmann_json::nlohmann_json)
  return()
endif()

# The host's packages would bring the host's libc headers along, so only their own folders are taken.
foreach(header nlohmann/json.hpp boost/version.hpp)
  get_filename_component(library ${header} DIRECTORY)
  find_path(GNOMON_${library}_ROOT ${header} REQUIRED NO_CMAKE_FIND_ROOT_PATH
    PATHS /usr/include /usr/local/include /opt/homebrew/include)
  gnomon_link_into("${PROJECT_BINARY_DIR}/include" "${GNOMON_${library}_ROOT}/${library}")
endforeach()
target_include_directories(gnomon_libraries SYSTEM INTERFACE "${PROJECT_BINARY_DIR}/include")
