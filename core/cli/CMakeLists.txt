find_package(CLI11 CONFIG REQUIRED)

add_executable(gnomon_cli main.cpp commands.cpp files.cpp mark.cpp)
gnomon_compile_by_folder(gnomon_cli)
set_target_properties(gnomon_cli PROPERTIES OUTPUT_NAME gnomon)
target_link_libraries(gnomon_cli PRIVATE gnomon CLI11::CLI11)

# Loading the C++ library would take longer than most proofs do.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT GNOMON_SANITIZE)
  target_link_options(gnomon_cli PRIVATE -static-libstdc++ -static-libgcc)
endif()
