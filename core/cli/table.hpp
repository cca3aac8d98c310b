// The marks of a class: a row for each hand-in, and a column for each exercise.
#pragma once

#include <string>
#include <vector>

#include "gnomon/gnomon.hpp"

namespace gnomon::cli {

struct HandIn {
  std::string file;
  Marks marks;
};

// The first row has the headings.
using Table = std::vector<std::vector<std::string>>;

Table table_of(const std::vector<HandIn>& hand_ins);
std::string aligned(const Table& table);
std::string as_csv(const Table& table);

}  // namespace gnomon::cli
