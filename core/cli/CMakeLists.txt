find_package(CLI11 CONFIG REQUIRED)
# Links that students hand in are compressed. Static, so that the command starts as fast as it can.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  set(ZLIB_USE_STATIC_LIBS ON)
endif()
find_package(ZLIB REQUIRED)

add_executable(gnomon_cli main.cpp commands.cpp files.cpp links.cpp mark.cpp table.cpp)
gnomon_compile_by_folder(gnomon_cli)
set_target_properties(gnomon_cli PROPERTIES OUTPUT_NAME gnomon)
target_link_libraries(gnomon_cli PRIVATE gnomon CLI11::CLI11 ZLIB::ZLIB)

# Loading the C++ library would take longer than most proofs do.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT GNOMON_SANITIZE)
  target_link_options(gnomon_cli PRIVATE -static-libstdc++ -static-libgcc)
endif()
