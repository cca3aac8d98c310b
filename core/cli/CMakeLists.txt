add_executable(gnomon_cli main.cpp commands.cpp files.cpp)
set_target_properties(gnomon_cli PROPERTIES OUTPUT_NAME gnomon)
target_link_libraries(gnomon_cli PRIVATE gnomon)
# CLI11 takes long to optimise, and gains nothing from it.
set_source_files_properties(main.cpp PROPERTIES COMPILE_OPTIONS -O0)
