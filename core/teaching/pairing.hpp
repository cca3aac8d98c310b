// Knows an exercise in another copy of its set by what it is, wherever it stands.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "teaching/marks.hpp"

namespace gnomon {

struct Pairing {
  // For each exercise of the set, its position in the copy.
  std::vector<std::optional<std::size_t>> in_copy;
  Likeness likeness = Likeness::Same;
  // How the copy differs, and which of its answers are left over.
  std::vector<std::string> notes;
};

// `whose` names the set in the notes, as "the teacher's" does.
Pairing pair_exercises(const ExerciseSet& set, const ExerciseSet& copy, std::string_view whose);

// The teacher's set, with the name and the answers of a copy.
ExerciseSet with_work_of(ExerciseSet set, const ExerciseSet& copy);

}  // namespace gnomon
