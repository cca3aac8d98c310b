// The choices that steer a saturation. None of them bears on soundness.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace gnomon {
namespace first_order {

// Which symbols are greatest in the term ordering.
enum class Precedence : std::uint8_t { Rare, Frequent, Arity, RareOutsideGoal };

// What symbols weigh in the term ordering.
enum class SymbolWeights : std::uint8_t { Equal, Arity, Rarity };

// Which literals of a clause take part in inferences.
enum class Selection : std::uint8_t {
  // A maximal literal that stands alone, or else the best negative one.
  SoleMaximal,
  // The best negative literal, or else the maximal ones.
  Negative,
  // The best literal if it is negative, or else a negative maximal one, or else the maximal ones.
  BestIfNegative,
  // The best literal, whatever its sign. Incomplete.
  Best,
};

// What makes a literal the best one to select.
enum class Merit : std::uint8_t { Large, Specific, SmallGround, FewPartners };

// One order in which to take passive clauses, lightest first.
struct Queue {
  // Its share of the picks. A queue with none is not kept.
  std::uint8_t picks = 0;
  std::uint8_t symbol = 10;
  std::uint8_t goal_symbol = 10;
  std::uint8_t variable = 10;
  std::uint8_t literal = 0;
  // For each inference between the clause and the input.
  std::uint8_t generation = 0;
  std::uint16_t positive_percent = 100;
  // Scales clauses that do not descend from the goal.
  std::uint16_t axiom_percent = 100;
};

constexpr std::size_t kQueues = 3;

}  // namespace first_order

struct Strategy {
  first_order::Precedence precedence = first_order::Precedence::Rare;
  first_order::SymbolWeights symbol_weights = first_order::SymbolWeights::Equal;
  first_order::Selection selection = first_order::Selection::SoleMaximal;
  first_order::Merit merit = first_order::Merit::Specific;

  std::array<first_order::Queue, first_order::kQueues> queues{};
  // The share of picks that go to the oldest clause, which makes the search fair.
  std::uint8_t oldest_picks = 1;

  // A new clause with at most this many literals simplifies others while it is still passive.
  std::uint8_t eager_literals = 0;
  // Every input clause becomes active before any derived one.
  bool inputs_first = false;
  // No inference is made among the axioms alone. Incomplete.
  bool set_of_support = false;

  // Whether clauses are split on the SAT solver. Only for clauses without tags, at one ground
  // world.
  bool splits = false;
  std::array<int, 12> x{};

  bool is_complete() const { return !set_of_support && selection != first_order::Selection::Best; }
};

}  // namespace gnomon
