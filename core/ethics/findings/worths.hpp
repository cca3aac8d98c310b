// What the text says a fluent or an event is worth and to whom, and whom it says an event uses.
#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "ethics/courses/law_instances.hpp"
#include "ethics/courses/record.hpp"
#include "logic/ethics/dilemma.hpp"

namespace gnomon::ethics {

struct Stake {
  Expr bearer;
  // A numeral.
  Expr worth;
  // A position in the dilemma's worths.
  std::size_t line;
};

// Throws LawError where two lines disagree.
class Worths {
 public:
  // Only the facts of the course are looked at.
  Worths(const Problem& problem, const Course& idle, Budget& budget);

  // One for each bearer.
  const std::vector<Stake>& stakes_in(const State& state);
  // Those of these subjects, and those whom a worth names or picks out by a condition. Each once.
  void add_bearers(const std::vector<State>& subjects, std::vector<Expr>& found);
  // A position in the dilemma's stated uses.
  std::optional<std::size_t> line_on_use(Expr event, Expr person);

 private:
  void add_stake(std::size_t line, Expr subject, std::vector<Stake>& stakes);
  std::vector<Expr> subjects_picked_by(const Law& law) const;
  std::string text(Expr term) const;

  Store& store_;
  const Problem& problem_;
  const Dilemma& dilemma_;
  Budget& budget_;
  LawInstances instances_;
  std::unordered_map<std::uint64_t, std::vector<Stake>> stakes_;
};

}  // namespace gnomon::ethics
