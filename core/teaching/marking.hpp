// Marks what a student wrote.
#pragma once

#include <cstddef>

#include "teaching/marks.hpp"
#include "text/read.hpp"

namespace gnomon {

Marking mark_proof(WrittenProof written, RuleSet rules, bool gives_hint);
// Under `feedback: off`.
Marking only_read(WrittenProof written);
// In tables/ and models/.
Marking mark_table(Problem problem, std::string_view answer, Feedback feedback);
Marking mark_model(Problem problem, std::string_view answer, Feedback feedback);

struct MarkOptions {
  ReadOptions reading;
  bool gives_hint = false;
  // The one exercise to mark, from 1. 0 is all.
  std::size_t exercise = 0;
  // Otherwise `feedback: off` keeps nothing back.
  bool is_for_student = false;
};

// In exercises.cpp.
bool is_answered_by_model(const Exercise& exercise);
// In exercises.cpp. Drops the exercises that are not asked for. Throws std::invalid_argument.
void keep_chosen(ExerciseSet& set, const MarkOptions& options);
// In exercises.cpp. Sets each `marking`. The rows of its errors are those of the set.
void mark_exercises(ExerciseSet& set, const MarkOptions& options);
// In exercises.cpp. What a teacher should know before the set goes out.
std::vector<std::string> cautions_on(ExerciseSet set, const ReadOptions& options);

// In exercises.cpp. The problem as rows that a proof can be written under, if it can have one.
std::optional<std::string> rows_to_prove(const Problem& problem);

// In hint.cpp. For a proof under its problem that is unfinished, and has no faulty line.
NextStep next_step(const WrittenProof& written, RuleSet rules);

}  // namespace gnomon
