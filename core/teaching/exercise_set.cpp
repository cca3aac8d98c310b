#include "teaching/exercise_set.hpp"

#include <algorithm>

#include "text/deduction/rows.hpp"
#include "text/document.hpp"

namespace gnomon {
namespace {

constexpr std::size_t kMostExercises = 200;

// Of a row such as "answer 3:".
std::optional<std::size_t> number_of_answer(std::string_view row) {
  constexpr std::string_view kWord = "answer";
  constexpr std::size_t kMostDigits = 4;
  const std::string_view heading = without_outer_space(row.substr(0, row.find(':')));
  if (row.find(':') == row.npos || !same_word(heading.substr(0, kWord.size()), kWord)) {
    return std::nullopt;
  }
  const std::string digits(without_outer_space(heading.substr(kWord.size())));
  const bool is_number = !digits.empty() && digits.size() <= kMostDigits &&
                         std::all_of(digits.begin(), digits.end(), is_digit);
  return is_number ? std::optional(std::stoul(digits)) : std::nullopt;
}

class SetReader {
 public:
  ExerciseSet read(std::string_view text) {
    set_.source = text;
    bool is_students = false;
    for (const std::string_view row : rows_of(text)) {
      ++row_number_;
      const std::optional<std::string_view> name =
          is_students ? std::nullopt : value_of(row, "student");
      if (!is_students && starts_work(row)) {
        set_.student = name.value_or("");
        set_.source.resize(row.data() - text.data());
        is_students = true;
      }
      if (!is_students) {
        read_teachers_row(row);
      } else if (!name) {
        read_students_row(row);
      }
    }
    for (Exercise& exercise : set_.exercises) {
      finish(exercise);
    }
    return std::move(set_);
  }

 private:
  // What stands above the first exercise holds for each.
  Exercise& current() { return set_.exercises.empty() ? shared_ : set_.exercises.back(); }

  void report(int row, std::string message) {
    constexpr std::size_t kMostErrors = 20;
    if (set_.errors.size() < kMostErrors) {
      set_.errors.push_back({{row, 1, row, 1}, std::move(message)});
    }
  }

  void note(const std::string& oddity) {
    constexpr std::size_t kMostNotes = 5;
    if (set_.notes.size() < kMostNotes) {
      add_once(set_.notes, oddity);
    }
  }

  void read_teachers_row(std::string_view row) {
    Exercise& exercise = current();
    if (const auto title = value_of(row, "exercises")) {
      set_.title = *title;
    } else if (const auto name = value_of(row, "exercise")) {
      start_exercise(*name);
    } else if (const auto rules = value_of(row, "rules")) {
      read_rules(*rules, exercise);
    } else if (const auto hints = value_of(row, "hints")) {
      exercise.allows_hints = same_word(*hints, "on");
      if (!exercise.allows_hints && !same_word(*hints, "off")) {
        report(row_number_, "Hints are “on” or “off”.");
      }
    } else if (const auto sentence = value_of(row, "symbolise") ? value_of(row, "symbolise")
                                                                : value_of(row, "symbolize")) {
      exercise.sentence = *sentence;
      exercise.task += essence_of(*sentence);
    } else if (const auto key = value_of(row, "key")) {
      exercise.key.emplace_back(*key);
    } else if (const auto solution = value_of(row, "solution")) {
      exercise.solutions.emplace_back(*solution);
    } else {
      (exercise.problem += row) += '\n';
      exercise.task += essence_of(row);
      exercise.rows.push_back(row_number_);
    }
  }

  void start_exercise(std::string_view name) {
    if (set_.exercises.size() == kMostExercises) {
      return report(row_number_,
                    "A set may have " + std::to_string(kMostExercises) + " exercises.");
    }
    Exercise& exercise = set_.exercises.emplace_back(shared_);
    exercise.number = set_.exercises.size();
    exercise.name = name;
    exercise.task.clear();
    exercise.problem += '\n';
    exercise.rows.push_back(row_number_);
    first_rows_.push_back(row_number_);
  }

  void read_rules(std::string_view list, Exercise& exercise) {
    exercise.listed_rules = list;
    exercise.allows_basic_rules = false;
    for (FitchRule rule : fitch_rules()) {
      if (rule > FitchRule::Supposition) {
        exercise.rules.forbid(rule);
      }
    }
    while (!list.empty()) {
      const std::string_view word = list.substr(0, list.find_first_of(", \t"));
      list.remove_prefix(std::min(word.size() + 1, list.size()));
      if (same_word(word, "all")) {
        exercise.rules = {};
      } else if (same_word(word, "basic")) {
        exercise.allows_basic_rules = true;
      } else if (const std::optional<FitchRule> named = fitch_rule_named(word)) {
        exercise.rules.allow(*named);
      } else if (!word.empty()) {
        report(row_number_, "There is no rule " + in_quotes(word) +
                                ". List rules such as “→E” and “MT”, or “basic” or “all”.");
      }
    }
  }

  void read_students_row(std::string_view row) {
    if (const std::optional<std::size_t> number = number_of_answer(row)) {
      const bool exists = *number >= 1 && *number <= set_.exercises.size();
      answered_ = exists ? &set_.exercises[*number - 1] : nullptr;
      if (!exists) {
        report(row_number_, "There is no exercise " + std::to_string(*number) + ".");
        note("Answer " + std::to_string(*number) + " is to no exercise.");
      } else if (const std::string_view rest = without_outer_space(row.substr(row.find(':') + 1));
                 !rest.empty()) {
        (answered_->work += rest) += '\n';
      }
    } else if (answered_ != nullptr) {
      (answered_->work += row) += '\n';
    } else if (!is_blank_or_comment(row)) {
      report(row_number_, "Work must stand under a line such as “answer 1:”.");
      if (set_.notes.empty()) {
        note("Some of its work is no answer to an exercise.");
      }
    }
  }

  void finish(Exercise& exercise) {
    if (exercise.work.ends_with('\n')) {
      exercise.work.pop_back();
    }
    std::erase(exercise.solutions, "");
    if (exercise.sentence.has_value() == exercise.solutions.empty()) {
      report(first_rows_[exercise.number - 1],
             "A sentence to symbolise needs both a line “symbolise:” and a line “solution:”.");
    }
  }

  ExerciseSet set_;
  Exercise shared_;
  std::vector<int> first_rows_;
  Exercise* answered_ = nullptr;
  int row_number_ = 0;
};

}  // namespace

bool starts_work(std::string_view row) {
  return value_of(row, "student") || number_of_answer(row);
}

std::string essence_of(std::string_view text) {
  std::string essence;
  for (const std::string_view row : rows_of(text)) {
    if (!is_blank_or_comment(row)) {
      std::remove_copy_if(row.begin(), row.end(), std::back_inserter(essence), is_space);
      essence += '\n';
    }
  }
  return essence;
}

ExerciseSet read_exercises(std::string_view text) {
  return SetReader().read(text);
}

}  // namespace gnomon
