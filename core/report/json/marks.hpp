// Marks as JSON. See docs/json.md.
#pragma once

#include <string>

#include "report/json/evidence.hpp"
#include "teaching/marks.hpp"

namespace gnomon {

// Each gives one line. The first is for a lone proof or model.
std::string marking_json(const Marking& marking);
std::string exercises_json(const ExerciseSet& set);

// Without the error that a sum of tenths has.
Json write_points(double points);

}  // namespace gnomon
