// What a student wrote, and what came of marking it.
#pragma once

#include <algorithm>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "evidence/fitch/proof.hpp"

namespace gnomon {

struct Model;

constexpr std::string_view kSentenceLabel = "the sentence";

struct Counterexample {
  Problem question;
  std::shared_ptr<const Model> model;
  // What to call the question's goal, as in "line 4".
  std::string goal_label;
  // Of a symbolisation. It is shown in place of the solution, whose label is kSentenceLabel.
  std::optional<std::string> sentence = std::nullopt;
};

struct WrittenLine {
  // Of the text, from 1.
  int row = 0;
  // As they were typed.
  std::string formula;
  std::string reason;
  std::optional<std::string> fault;
  // For a faulty line: whether it follows from the lines above it, if that was found out.
  std::optional<bool> follows;
  std::optional<Counterexample> counterexample;
};

struct WrittenProof {
  // With errors, nothing is marked.
  Problem problem;
  // Otherwise the problem is made of the proof's own premises and last line.
  bool states_problem = false;
  // The two have a member for each line.
  FitchProof proof;
  std::vector<WrittenLine> lines;
};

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

// Of a proof, or of a symbolisation, which has no lines.
struct Marking {
  WrittenProof written;
  MarkStatus mark = MarkStatus::Error;
  std::string message;
  std::optional<NextStep> hint;
  // A situation that tells a symbolisation from the sentence.
  std::optional<Counterexample> counterexample;
};

struct Exercise {
  // From 1.
  std::size_t number = 0;
  std::string name;
  // The problem to prove, or the settings and assumptions of a symbolisation.
  std::string problem;
  // The row of the set's text that each row of `problem` is.
  std::vector<int> rows;
  // These three are of a symbolisation.
  std::optional<std::string> sentence;
  std::vector<std::string> key;
  std::string solution;
  RuleSet rules;
  std::string listed_rules = "all";
  bool allows_hints = true;

  std::string work;
  Marking marking;
};

struct ExerciseSet {
  std::string title;
  // The teacher's text, without the student's.
  std::string source;
  std::string student;
  std::vector<Exercise> exercises;
  std::vector<Diagnostic> errors;
};

inline MarkStatus mark_of(const ExerciseSet& set) {
  MarkStatus worst = set.errors.empty() ? MarkStatus::Correct : MarkStatus::Error;
  for (const Exercise& exercise : set.exercises) {
    worst = std::max(worst, exercise.marking.mark);
  }
  return worst;
}

}  // namespace gnomon
