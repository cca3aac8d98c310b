// Exercises, and what comes of marking them.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "evidence/fitch/written.hpp"
#include "teaching/models/written_model.hpp"
#include "teaching/tables/written_table.hpp"

namespace gnomon {

struct NextStep {
  std::string text;
  // A row to add to the proof, with its indentation.
  std::optional<std::string> row = std::nullopt;
};

// The worst of several is the greatest.
enum class MarkStatus { Correct, Blank, Unfinished, Undecided, Faulty, Error };

inline std::string_view name_of(MarkStatus mark) {
  constexpr std::string_view kNames[] = {"correct",   "blank",  "unfinished",
                                         "undecided", "faulty", "error"};
  return kNames[static_cast<std::size_t>(mark)];
}

// Off, a student is told only whether her answer can be read.
enum class Feedback { On, Off };

// Only that of a proof has lines.
struct Marking {
  Marking& as(MarkStatus status, std::string text) {
    mark = status;
    message = std::move(text);
    return *this;
  }
  Marking& withheld() {
    return as(MarkStatus::Undecided, "Your answer can be read. Your teacher will mark it.");
  }

  WrittenProof written;
  MarkStatus mark = MarkStatus::Error;
  std::string message;
  std::optional<NextStep> hint;
  // For a symbolisation that cannot be read.
  std::optional<Fix> fix;
  // A situation that tells a symbolisation from the sentence.
  std::optional<Counterexample> counterexample;
  std::optional<WrittenTable> table;
  std::optional<WrittenModel> model;
  // It says only whether the answer can be read.
  bool is_withheld = false;
};

// It is an error, until it is given another mark.
inline Marking marking_of(Problem problem) {
  std::string message = problem.errors.empty() ? "" : problem.errors.front().message;
  return {{std::move(problem)}, MarkStatus::Error, std::move(message)};
}

// How right work was read is of no interest.
inline std::vector<Diagnostic> hints_on_work(const Marking& marking) {
  return marking.mark == MarkStatus::Faulty ? marking.written.hints : std::vector<Diagnostic>();
}

// In the order of their names. Stable: sets name them.
enum class Ask { Proof, Table, Model, Either };
constexpr std::string_view kAskNames[] = {"proof", "table", "model", "either"};
enum class AnswerForm { Any, Exact, Conjunctive, Disjunctive };
constexpr std::string_view kFormNames[] = {"any", "exact", "CNF", "DNF"};

struct Exercise {
  // From 1.
  std::size_t number = 0;
  std::string name;
  // The problem to prove, or the settings and assumptions of a symbolisation.
  std::string problem;
  // What is asked, by which the exercise is known in another copy of the set.
  std::string task;
  // The row of the set's text that each row of `problem` is.
  std::vector<int> rows;
  Ask ask = Ask::Proof;
  // These four are of a symbolisation.
  std::optional<std::string> sentence;
  std::vector<std::string> key;
  std::vector<std::string> solutions;
  AnswerForm form = AnswerForm::Any;
  // Those that are listed by name. Which are basic is known only when the problem has been read.
  RuleSet rules;
  bool allows_basic_rules = false;
  std::string listed_rules = "all";
  bool allows_hints = true;
  double points = 1;
  Feedback feedback = Feedback::On;

  std::string work;
  Marking marking;
};

// How a student's copy of a set stands to the teacher's.
enum class Likeness { Same, Revised, Other };

struct ExerciseSet {
  std::string title;
  // The teacher's text, without the student's.
  std::string source;
  // The same, without what `feedback: off` keeps from students.
  std::string students_copy;
  std::string student;
  std::vector<Exercise> exercises;
  std::vector<Diagnostic> errors;
  // What is odd about the student's part.
  std::vector<std::string> notes;
  // If the answers came from another copy.
  std::optional<Likeness> copy;
};

inline double points_won(const Exercise& exercise) {
  return exercise.marking.mark == MarkStatus::Correct ? exercise.points : 0;
}

inline MarkStatus mark_of(const ExerciseSet& set) {
  MarkStatus worst = set.errors.empty() ? MarkStatus::Correct : MarkStatus::Error;
  for (const Exercise& exercise : set.exercises) {
    worst = std::max(worst, exercise.marking.mark);
  }
  return worst;
}

}  // namespace gnomon
