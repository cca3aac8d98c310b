// A written model for the page's editor: its rows, and the value of each formula and of its parts.
#pragma once

#include "report/json/evidence.hpp"
#include "teaching/models/written_model.hpp"

namespace gnomon {

Json write_sheet(const Problem& problem, const WrittenModel& written);

}  // namespace gnomon
