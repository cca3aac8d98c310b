#include "search/modal/tactics.hpp"

#include <array>

#include "search/first_order/biases.hpp"

namespace gnomon::modal {
namespace {

// As tests/tune printed it.
constexpr Tactics tuned() {
  using namespace first_order;
  return {.strategy = {.precedence = Precedence::Arity,
                       .symbol_weights = SymbolWeights::Rarity,
                       .weighs_definitions = true,
                       .literal_order = LiteralOrder::Uniform,
                       .selection = Selection::Structured,
                       .queues = {favouring({kOften, kGoalSymbolsStrongly, kGeneral,
                                             kShallowAboveAll, kFewCasesMildly, kGoalTermsStrongly,
                                             kNegative, kFromGoalStrongly}),
                                  favouring({kOften, kGoalSymbolsStrongly, kGeneral, kFewLiterals,
                                             kShallowAboveAll, kFewCasesMildly, kGoalTermsStrongly,
                                             kFromGoalStrongly})},
                       .eager_literals = 4},
          .doubt_of_alternative = 1,
          .doubt_of_supposition = 1,
          .doubt_per_nested_witness = 1,
          .doubt_of_generality = 64,
          .doubt_of_atom = 8};
}

// Its doubts keep the search on the goal's own path.
constexpr Tactics working_backward() {
  Strategy strategy = tuned().strategy;
  // Only levels can put a literal last.
  strategy.literal_order = first_order::LiteralOrder::Levels;
  strategy.eager_literals = 1;
  return {.strategy = strategy,
          .doubt_of_supposition = 0.001,
          .doubt_of_repetition = 2,
          .doubt_per_nested_witness = 1,
          .doubt_of_generality = 1000,
          .doubt_of_atom = 1000,
          .defers_compound_boxes = true,
          .favours_witnesses = true,
          .takes_transitive_shortcuts = true,
          .looks_back = false};
}

constexpr std::array kFurtherTactics = {tuned(), working_backward()};

}  // namespace

std::span<const Tactics> further_tactics() {
  return kFurtherTactics;
}

}  // namespace gnomon::modal
