add_executable(gnomon_random claims.cpp form.cpp generator.cpp laws.cpp main.cpp mixed.cpp
  slips.cpp trial.cpp)
gnomon_compile_by_folder(gnomon_random)
target_link_libraries(gnomon_random PRIVATE gnomon)
add_test(NAME random COMMAND gnomon_random --count 300)
add_test(NAME random_laws COMMAND gnomon_random --laws --count 60)
add_test(NAME random_fitch COMMAND gnomon_random --fitch --count 60)
add_test(NAME random_fitch_mixed COMMAND gnomon_random --fitch --laws --count 40)
add_test(NAME random_claims COMMAND gnomon_random --claims --count 40)
