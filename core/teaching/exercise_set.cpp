#include "teaching/exercise_set.hpp"

#include <algorithm>
#include <cstdlib>

#include "text/deduction/books.hpp"
#include "text/deduction/rows.hpp"
#include "text/document.hpp"
#include "text/words.hpp"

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
    write_students_copy();
    return std::move(set_);
  }

 private:
  // What is kept of an exercise until all its rows are read.
  struct Heading {
    int first_row = 0;
    int row_of_rules = 0;
    std::vector<int> rows_of_solutions;
    std::shared_ptr<const Book> book;
  };

  // What stands above the first exercise holds for each.
  Exercise& current() { return set_.exercises.empty() ? shared_ : set_.exercises.back(); }

  void report(int row, std::string message) {
    constexpr std::size_t kMostErrors = 20;
    const auto is_same = [&](const Diagnostic& error) {
      return error.span.line == row && error.message == message;
    };
    if (set_.errors.size() < kMostErrors &&
        std::none_of(set_.errors.begin(), set_.errors.end(), is_same)) {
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
    } else if (const auto sentence = value_of(row, "symbolise") ? value_of(row, "symbolise")
                                                                : value_of(row, "symbolize")) {
      exercise.sentence = *sentence;
      exercise.task += essence_of(*sentence);
    } else if (const auto key = value_of(row, "key")) {
      exercise.key.emplace_back(*key);
    } else if (const auto solution = value_of(row, "solution")) {
      exercise.solutions.emplace_back(*solution);
      headings_.back().rows_of_solutions.push_back(row_number_);
    } else if (!read_setting(row.substr(0, row.find('#')), exercise)) {
      (exercise.problem += row) += '\n';
      exercise.task += essence_of(row);
      exercise.rows.push_back(row_number_);
    }
  }

  // False for a row of the problem, as that of the book also is.
  bool read_setting(std::string_view row, Exercise& exercise) {
    constexpr std::string_view kSwitch[] = {"on", "off"};
    if (const auto rules = value_of(row, "rules")) {
      exercise.listed_rules = *rules;
      headings_.back().row_of_rules = row_number_;
    } else if (const auto hints = choice_in(row, "hints", kSwitch)) {
      exercise.allows_hints = *hints == 0;
    } else if (const auto feedback = choice_in(row, "feedback", kSwitch)) {
      exercise.feedback = static_cast<Feedback>(*feedback);
    } else if (const auto ask = choice_in(row, "ask", kAskNames)) {
      exercise.ask = static_cast<Ask>(*ask);
    } else if (const auto form = choice_in(row, "form", kFormNames)) {
      exercise.form = static_cast<AnswerForm>(*form);
    } else if (const auto points = value_of(row, "points")) {
      exercise.points = points_in(std::string(*points));
    } else if (const auto name = value_of(row, "book")) {
      headings_.back().book = book_named(*name);
      if (!headings_.back().book) {
        report(row_number_, "“book” is " + listed(book_names(), kChoices) + ".");
      }
      return !headings_.back().book;
    } else {
      return false;
    }
    return true;
  }

  // A value that is none of these is reported, and taken for the last: that gives least away.
  std::optional<std::size_t> choice_in(std::string_view row, std::string_view name,
                                       std::span<const std::string_view> choices) {
    const std::optional<std::string_view> value = value_of(row, name);
    if (!value) {
      return std::nullopt;
    }
    for (std::size_t place = 0; place < choices.size(); ++place) {
      if (same_word(*value, choices[place])) {
        return place;
      }
    }
    report(row_number_,
           in_quotes(name) + " is " + listed(mapped(choices, in_quotes), kChoices) + ".");
    return choices.size() - 1;
  }

  double points_in(const std::string& text) {
    constexpr double kMostPoints = 10'000;
    char* end = nullptr;
    const double points = std::strtod(text.c_str(), &end);
    if (text.empty() || *end != '\0' || !(points >= 0 && points <= kMostPoints)) {
      report(row_number_, "“points” is a number from 0 to 10000, such as 5 or 0.5.");
      return 1;
    }
    return points;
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
    headings_.push_back(headings_.front());
    headings_.back().first_row = row_number_;
  }

  void read_rules(Exercise& exercise, const Heading& heading) {
    const Book& book = heading.book ? *heading.book : usual_book();
    std::string_view list = exercise.listed_rules;
    for (FitchRule rule : book.rules) {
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
      } else if (const std::optional<FitchRule> named = fitch_rule_named(word, book)) {
        exercise.rules.allow(*named);
      } else if (!word.empty()) {
        report(heading.row_of_rules,
               "There is no rule " + in_quotes(word) +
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
    const Heading& heading = headings_[exercise.number];
    read_rules(exercise, heading);
    const bool may_lack_solution = exercise.feedback == Feedback::Off;
    if (exercise.sentence ? exercise.solutions.empty() && !may_lack_solution
                          : !exercise.solutions.empty() || exercise.form != shared_.form) {
      report(heading.first_row,
             "A sentence to symbolise needs both a line “symbolise:” and a line “solution:”.");
    } else if (exercise.sentence && exercise.ask != shared_.ask) {
      report(heading.first_row, "A sentence to symbolise takes no “ask:”.");
    }
  }

  // A comment may have a solution too.
  void write_students_copy() {
    std::vector<int> solutions;
    bool keeps_some_back = false;
    for (const Exercise& exercise : set_.exercises) {
      const std::vector<int>& own = headings_[exercise.number].rows_of_solutions;
      if (exercise.feedback == Feedback::Off) {
        solutions.insert(solutions.end(), own.begin(), own.end());
        keeps_some_back = true;
      }
    }
    set_.students_copy = keeps_some_back ? "" : set_.source;
    int number = 0;
    for (const std::string_view row : rows_of(keeps_some_back ? set_.source : std::string_view())) {
      const bool is_comment = is_blank_or_comment(row) && !without_outer_space(row).empty();
      if (std::count(solutions.begin(), solutions.end(), ++number) == 0 && !is_comment) {
        (set_.students_copy += row) += '\n';
      }
    }
  }

  ExerciseSet set_;
  Exercise shared_;
  // That of `shared_`, and then one for each exercise.
  std::vector<Heading> headings_ = {{}};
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
