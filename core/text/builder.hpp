// What the three readers share in putting a problem together: labels, limits, errors and hints.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "logic/problem.hpp"
#include "text/read.hpp"
#include "text/text.hpp"
#include "text/traces.hpp"

namespace gnomon {

// The reading of one file.
struct Reading {
  const Text& text;
  const ReadOptions& options;
  Surroundings surroundings;
  // A text of several problems has the time of all. Readers call this as they find each.
  std::function<void()> count_problem = [] {};
  std::size_t error_count = 0;
  std::size_t expansion = 0;
};

class ProblemBuilder {
 public:
  explicit ProblemBuilder(Reading& reading,
                          std::shared_ptr<Store> store = std::make_shared<Store>());

  Problem& problem() { return problem_; }
  Store& store() { return *problem_.store; }
  const Text& text() const { return reading_.text; }
  const ReadOptions& options() const { return reading_.options; }
  Traces& traces() { return traces_; }
  NameUses& names() { return traces_.names; }

  // An empty label stands for the position. A label that is taken gets a number after it.
  Assumption& assume(std::string label, Expr formula, Range range);
  void assume_everywhere(Assumption axiom, Range range);
  void set_goal(Expr goal, Range range);
  // These two throw ReadError for a name that will not do.
  void add_answer_variable(std::string_view name, Range range);
  void set_logic(const Setting& setting, Range range);
  // Whether the text or an option has given this setting of the logic, and where the text does.
  std::optional<Range> range_of_setting(const std::string& name) const;
  // Looked up when the logic is known.
  void set_justification(std::string_view id, Range range);
  // The options that overrule what was read. The reader adds them to the problem's source.
  std::vector<Setting> overruling_options() const;

  // Counts the digits or atoms that a short form stands for. Throws ReadError past the limit.
  void expand(std::size_t size, Range range);

  void report(const ReadError& error);
  void report(Diagnostic error);
  void hint(Range range, std::string message);
  void hint(Diagnostic hint);
  // For a fix that puts one text in the place of another.
  Fix replacement(Range range, std::string text) const;
  // Whether there are so many errors that the rest of this problem should be left unread.
  bool has_given_up() const;

  // Called by finish(), unless a reader has called it. See infer_sorts().
  void give_sorts(Args implied = {});
  void do_without_sorts();
  // Lets the options overrule the text.
  void apply_options();
  // Reports those that the calculus lacks.
  void check_operators(Expr formula, Span span);
  // Adds the adviser's hints, and takes its wording of the errors.
  void take_advice();
  // Does all that for the whole problem.
  Problem finish();

 private:
  bool is_taken(const std::string& label) const;
  std::string unused_label(std::string label, Range range);
  void look_up_justification();
  void spell_out_logic();

  Reading& reading_;
  Problem problem_;
  Traces traces_;
  std::optional<std::string> justification_;
  Range justification_range_;
  bool has_sorts_ = false;
  std::map<std::string, Range> setting_ranges_;
  // How often each label was asked for, apart from positions, of which there can be millions.
  std::unordered_map<std::string, std::size_t> labels_;
};

// These throw ReadError past the limits of text/limits.hpp.
void check_nesting(std::size_t nesting, Range range);
Expr within_nesting(const Store& store, Expr expr, Range range);

// Counts one level of a reader's recursion for as long as it lives.
class Level {
 public:
  Level(std::size_t& open, Range range) : open_(open) {
    check_nesting(open + 1, range);
    ++open_;
  }
  Level(const Level&) = delete;
  Level& operator=(const Level&) = delete;
  ~Level() { --open_; }

 private:
  std::size_t& open_;
};

ReadError too_deep(Range range);
ReadError too_much_text(Range range);
ReadError too_many_problems(Range range);

}  // namespace gnomon
