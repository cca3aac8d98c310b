# Leaves a package that can be imported in <build>/python.
find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.10 CONFIG REQUIRED)

set(package_dir "${PROJECT_BINARY_DIR}/python/gnomon")
pybind11_add_module(gnomon_python NO_EXTRAS module.cpp)
target_link_libraries(gnomon_python PRIVATE gnomon)
set_target_properties(gnomon_python PROPERTIES
  OUTPUT_NAME _core
  LIBRARY_OUTPUT_DIRECTORY "${package_dir}")

file(MAKE_DIRECTORY "${package_dir}")
file(GLOB files CONFIGURE_DEPENDS gnomon/*.py gnomon/*.pyi gnomon/py.typed)
foreach(file IN LISTS files)
  configure_file("${file}" "${package_dir}" COPYONLY)
endforeach()
