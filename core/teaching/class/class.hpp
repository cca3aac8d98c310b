// The marks of a class: a row for each hand-in, and a column for each exercise.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "teaching/class/hand_ins.hpp"
#include "teaching/marking.hpp"

namespace gnomon {

struct ClassCell {
  MarkStatus mark;
  // The number of the exercise, in the set that the row was marked against.
  std::size_t exercise = 0;
  // What it has won. Only an exercise of a set can be worth other than 1.
  double points = mark == MarkStatus::Correct ? 1 : 0;
};

struct ClassRow {
  HandIn hand_in;
  std::string student;
  MarkStatus mark = MarkStatus::Error;
  std::vector<std::optional<ClassCell>> cells;
};

struct ClassTable {
  std::vector<std::string> columns;
  std::vector<ClassRow> rows;
  // Whether some exercise is worth other than 1.
  bool has_points = false;
  // The teacher's set, if all were marked against that.
  std::optional<std::string> set;
};

// In full, which would be too much to keep for a whole class. A workspace has only its mark.
using FullMarks = std::variant<std::monostate, ExerciseSet, Marking>;
using RowListener = std::function<void(const ClassRow& row, const FullMarks& marks)>;

// `teachers` is her workspace, or her set with no answers. Without it, each hand-in is marked
// against its own copy.
ClassTable mark_class(std::vector<HandIn> hand_ins, const std::optional<HandIn>& teachers,
                      const MarkOptions& options, const RowListener& on_row);

}  // namespace gnomon
