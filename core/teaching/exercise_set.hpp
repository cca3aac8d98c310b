// Reads a set of exercises, and after it what a student has answered. docs/exercises.md has the
// format.
#pragma once

#include <string_view>

#include "teaching/marks.hpp"

namespace gnomon {

// `text` is as clean_text() gives it.
ExerciseSet read_exercises(std::string_view text);
// Whether the student's part starts at this row. She may have left out her name, or the row for it.
bool starts_work(std::string_view row);
// Its rows without spaces and comments, by which two copies are compared.
std::string essence_of(std::string_view text);

}  // namespace gnomon
