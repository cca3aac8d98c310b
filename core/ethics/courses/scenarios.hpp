// The ways for a dilemma's chances to fall. Draws that cannot affect one another are in different
// groups, and each scenario that is run takes the next case of every group at once. So each fluent
// and event goes through all its cases in as many scenarios as the largest group has cases.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "ethics/courses/influence.hpp"
#include "logic/ethics/dilemma.hpp"

namespace gnomon::ethics {

// The most cases that one group may have.
constexpr std::size_t kMaxScenarios = 4096;
// With no more than this in all, each is run.
constexpr std::size_t kFewScenarios = 64;

struct Lot {
  // Absent for the case in which no alternative is so.
  std::optional<Expr> term;
  // A numeral above 0.
  Expr chance;
  // The first that it makes so.
  Expr fact{};

  bool operator==(const Lot&) const = default;
};

// One instance of a line with chances.
struct Draw {
  std::vector<Lot> lots;
  // A position in the laws.
  std::size_t law;
  std::size_t group = 0;
  // How many cases the earlier draws of its group have together.
  std::size_t stride = 1;

  bool operator==(const Draw&) const = default;
};

struct Scenarios {
  std::size_t count() const { return *std::max_element(cases.begin(), cases.end()); }
  bool are_several() const { return count() > 1; }
  // Otherwise each is one of many, and has no chance worth stating.
  bool are_all_run() const { return cases.size() == 1; }
  const Lot& lot_in(std::size_t scenario, const Draw& draw) const {
    return draw.lots[scenario % cases[draw.group] / draw.stride % draw.lots.size()];
  }

  bool operator==(const Scenarios&) const = default;

  std::vector<Draw> draws;
  // How many each group has. There is at least one group.
  std::vector<std::size_t> cases = {1};
};

class Chances {
 public:
  // Throws LawError for a bad chance, and for too many scenarios.
  Chances(const Problem& problem, Budget& budget);

  const Scenarios& scenarios() const { return scenarios_; }
  Supposition supposing(std::size_t scenario, std::optional<Expr> option = {}) const;
  // What is certain counts with the first group.
  std::size_t group_of(const State& state) const;
  // Has all the facts of each scenario.
  const TermSet& possible_facts() const { return possible_facts_; }
  bool bear_on(Expr atom) const;
  // Whether what she believes or intends, or whom an event uses, may differ between scenarios.
  bool bear_on_agent() const { return bear_on_agent_; }

 private:
  std::vector<std::vector<State>> find_draws();
  void add_rest(Draw& draw) const;
  void look_at_agent();
  void join_within_goal(Expr formula, bool wanted);
  std::vector<State> states_in(Expr formula) const;
  void form_groups(bool as_one);
  [[noreturn]] void refuse(std::size_t group) const;

  const Problem& problem_;
  Store& store_;
  Budget& budget_;
  Scenarios scenarios_;
  TermSet possible_facts_;
  std::optional<Influence> influence_;
  bool bear_on_agent_ = false;
  std::vector<std::shared_ptr<const TermSet>> drawn_;
};

// What has been left to chance and is so in the timeline, in the order in which it reads.
std::vector<Expr> drawn_in(const Problem& problem, const Timeline& timeline);
// As in "where Icy and Late(bus)", and "where no chance comes about".
std::string scenario_text(const Problem& problem, const Timeline& timeline);

}  // namespace gnomon::ethics
