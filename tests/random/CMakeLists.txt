add_executable(gnomon_random form.cpp generator.cpp main.cpp)
target_compile_options(gnomon_random PRIVATE -O0)
target_link_libraries(gnomon_random PRIVATE gnomon)
add_test(NAME random COMMAND gnomon_random --count 300)
