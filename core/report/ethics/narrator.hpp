// A judgement in English. Each sentence is built from the evidence.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "ethics/courses/timeline.hpp"
#include "report/ethics/grounds.hpp"
#include "text/ethics/option_names.hpp"

namespace gnomon::ethics {

// "met", "failed" or "undecided".
std::string_view name_of(Standing standing);
// The same for an option as a whole: "permitted", "not permitted" or "undecided".
std::string_view permission_of(Standing standing);

// An option under a theory, by their positions.
struct Cell {
  std::size_t theory;
  std::size_t option;
};

class Narrator {
 public:
  // `problem` is as_judged().
  Narrator(const Problem& problem, const Judgement& judgement);

  // narrator_verdict.cpp
  // The most ethical option, what is wrong with the others, and where the theories part.
  std::string verdict();
  // False where double effect refuses doing nothing only because that does no good.
  bool applies(Cell cell) const;

  // narrator_changes.cpp
  std::vector<std::string> changes(Cell cell);
  std::string describe(Cell cell, const Turn& turn) const;
  Expr fact_of(LotOfDraw place) const;

  // narrator.cpp
  std::string reason(Cell cell, std::size_t clause);
  // As in "prevents dead(ann) from 4 to 6".
  std::string describe(const Effect& effect) const;
  // As in "4" and "−9 to 1".
  std::string text(const Amount& amount) const;
  Amount net(std::size_t option);
  // The beliefs and intentions, and the absence of them, that an option's standing rests on.
  std::vector<std::string> rests_on(Cell cell);
  // What is taken for granted.
  std::vector<std::string> closed_world() const;
  std::string text(Expr expr) const;
  Lexicon& lexicon() { return lexicon_; }

 private:
  const Assessment& assessment(Cell cell) const {
    return judgement_.appraisals[cell.theory][cell.option];
  }
  std::vector<Remark> remarks(Cell cell, std::size_t clause);
  std::string want_of_cases(Cell cell, std::size_t clause) const;
  void add_assumptions_behind(const Finding& finding, std::vector<const Assumption*>& found) const;

  std::string option_names(const std::vector<std::size_t>& options) const;
  std::vector<std::size_t> options_that_are(Standing standing, std::size_t theory) const;
  std::string choice();
  std::string best_so_far() const;
  std::string on_plans() const;
  std::string fault(Cell cell, std::size_t clause);
  std::string objection(Cell cell);
  std::string objections();
  std::vector<std::size_t> harmless_options() const;
  std::string on_duty() const;
  std::string question_and_answers(const UseQuestion& question) const;
  std::string parting(std::size_t option);
  std::string partings();
  std::string by_utility_alone() const;
  std::string warnings();

  std::string step_text(const State& from, const State& to) const;
  std::string cause_of_means(std::size_t option, const Effect& effect);
  std::string cause_of_harm(std::size_t option, const Effect& expected) const;
  std::string describe_chance(const Turn& turn, const std::string& values) const;
  std::vector<std::size_t> questions_behind(const Ground& ground, const Case& at);
  void add_causes(Cell cell, const Ground& ground, std::vector<std::string>& causes);
  void add_denied_uses(Cell cell, std::vector<std::string>& sentences);
  void add_ways_to_fail(Cell cell, std::vector<std::string>& sentences);

  const Problem& problem_;
  Store& store_;
  const Dilemma& dilemma_;
  const Judgement& judgement_;
  const std::vector<Prospect>& prospects_;
  std::vector<std::optional<std::size_t>> findings_;
  Budget budget_ = replay_budget();
  Lexicon lexicon_;
  std::string agent_;
};

}  // namespace gnomon::ethics
