#include "search/first_order/schedule.hpp"

#include <initializer_list>

namespace gnomon::first_order {
namespace {

// How much commoner than a premise's rarest symbol another may be, and still bring the premise in.
constexpr std::uint16_t kStrictRelevance = 150;
constexpr std::uint16_t kLooseRelevance = 300;
constexpr std::uint16_t kLoosestRelevance = 400;
constexpr std::uint8_t kNearPremises = 3;

// Goes first, since it neither splits nor unfolds, and so its proofs read best.
constexpr Attempt kForReadableProofs = {
    .strategy =
        {.selection = Selection::Structured,
         .merit = Merit::Large,
         .queues = {{{.picks = 3, .goal_symbol = 5, .generation = 15, .axiom_percent = 300},
                     {.picks = 2, .generation = 5, .goal_term_percent = 30, .axiom_percent = 150}}},
         .eager_literals = 1,
         .extensionality = true},
    .tolerance_percent = kLooseRelevance};

// For a goal that needs few of very many premises.
constexpr Attempt kForFewPremises = {
    .strategy = {.queues = {{{.picks = 3, .goal_symbol = 5, .generation = 5, .axiom_percent = 200},
                             {.picks = 2, .generation = 10}}},
                 .eager_literals = 1,
                 .splits = true},
    .tolerance_percent = kStrictRelevance,
    .most_distance = kNearPremises};

// For algebra, where a long way by short clauses is best, whatever the goal.
constexpr Attempt kForAlgebra = {
    .strategy = {.precedence = Precedence::Arity,
                 .selection = Selection::Negative,
                 .merit = Merit::Large,
                 .queues = {{{.picks = 10, .variable = 7},
                             {.picks = 2, .goal_symbol = 5, .axiom_percent = 200}}}},
    .share = 2,
    .unfolds_definitions = true};

// A value for one of a queue's weights. The other attempts were drawn at random from these.
struct Bias {
  std::uint16_t Queue::*weight;
  std::uint16_t value;
};

// Its share of the picks.
constexpr Bias kSeldom = {&Queue::picks, 1};
constexpr Bias kSometimes = {&Queue::picks, 2};
constexpr Bias kOften = {&Queue::picks, 5};
// Clauses about what the goal is about.
constexpr Bias kGoalSymbols = {&Queue::goal_symbol, 6};
constexpr Bias kGoalSymbolsStrongly = {&Queue::goal_symbol, 3};
constexpr Bias kGoalTerms = {&Queue::goal_term_percent, 50};
constexpr Bias kGoalTermsStrongly = {&Queue::goal_term_percent, 20};
constexpr Bias kFromGoal = {&Queue::axiom_percent, 200};
constexpr Bias kFromGoalStrongly = {&Queue::axiom_percent, 400};
// Clauses of some shape.
constexpr Bias kGeneral = {&Queue::variable, 4};
constexpr Bias kGround = {&Queue::variable, 20};
constexpr Bias kFewLiterals = {&Queue::literal, 20};
constexpr Bias kPositive = {&Queue::positive_percent, 60};
constexpr Bias kNegative = {&Queue::positive_percent, 200};
constexpr Bias kRepetitive = {&Queue::repeat_percent, 50};
constexpr Bias kRepetitiveStrongly = {&Queue::repeat_percent, 0};
// Clauses that few inferences, or few cases, lead to.
constexpr Bias kShallowBarely = {&Queue::generation, 3};
constexpr Bias kShallowMildly = {&Queue::generation, 10};
constexpr Bias kShallow = {&Queue::generation, 25};
constexpr Bias kShallowStrongly = {&Queue::generation, 60};
constexpr Bias kShallowAboveAll = {&Queue::generation, 120};
constexpr Bias kFewCasesMildly = {&Queue::condition, 8};
constexpr Bias kFewCases = {&Queue::condition, 25};
constexpr Bias kFewCasesStrongly = {&Queue::condition, 50};

constexpr Queue favouring(std::initializer_list<Bias> biases) {
  Queue queue;
  for (const Bias& bias : biases) {
    queue.*bias.weight = bias.value;
  }
  return queue;
}

constexpr Attempt kSchedule[] = {
    kForReadableProofs,
    kForFewPremises,
    kForAlgebra,
    // Of the sample, those that each added most to the ones before them.
    {.strategy = {.symbol_weights = SymbolWeights::Rarity,
                  .weighs_definitions = true,
                  .queues = {favouring({kOften, kGoalSymbols, kGround, kShallowStrongly,
                                        kFewCasesMildly, kRepetitive}),
                             favouring({kSeldom, kGoalSymbols, kGeneral, kFewLiterals,
                                        kShallowAboveAll, kGoalTermsStrongly, kPositive,
                                        kFromGoalStrongly})},
                  .eager_literals = 1,
                  .splits = true,
                  .extensionality = true,
                  .set_of_support = true,
                  .shuns_variables = true},
     .unfolds_definitions = true},
    {.strategy = {.precedence = Precedence::RareOutsideGoal,
                  .symbol_weights = SymbolWeights::Rarity,
                  .weighs_definitions = true,
                  .selection = Selection::Best,
                  .queues = {favouring({kOften, kGoalSymbolsStrongly, kGeneral, kShallowAboveAll,
                                        kRepetitive}),
                             favouring({kSometimes, kGoalSymbols, kGeneral, kFewLiterals, kShallow,
                                        kRepetitive, kGoalTerms, kNegative, kFromGoalStrongly})},
                  .eager_literals = 1,
                  .splits = true,
                  .extensionality = true,
                  .shuns_variables = true}},
    {.strategy = {.precedence = Precedence::Arity,
                  .literal_order = LiteralOrder::Uniform,
                  .selection = Selection::Negative,
                  .merit = Merit::ManyVariables,
                  .queues = {favouring({kSeldom, kGoalSymbolsStrongly, kShallow, kFewCases,
                                        kRepetitiveStrongly, kGoalTermsStrongly, kPositive}),
                             favouring({kSometimes, kGoalSymbolsStrongly, kGround, kFewLiterals,
                                        kShallowStrongly, kFewCases, kGoalTermsStrongly, kPositive,
                                        kFromGoal})},
                  .splits = true,
                  .set_of_support = true,
                  .shuns_variables = true},
     .unfolds_definitions = true},
    {.strategy = {.precedence = Precedence::Frequent,
                  .symbol_weights = SymbolWeights::Goal,
                  .selection = Selection::BestIfNegative,
                  .merit = Merit::Rare,
                  .queues = {favouring({kOften, kGoalSymbols, kGround, kShallowMildly,
                                        kGoalTermsStrongly, kFromGoal}),
                             favouring({kSometimes, kGeneral, kShallowStrongly, kFewCases,
                                        kRepetitive, kNegative, kFromGoalStrongly})},
                  .splits = true},
     .tolerance_percent = kLoosestRelevance,
     .unfolds_definitions = true},
    {.strategy = {.precedence = Precedence::RareOutsideGoal,
                  .symbol_weights = SymbolWeights::Rarity,
                  .literal_order = LiteralOrder::Predicates,
                  .selection = Selection::Structured,
                  .queues = {favouring({kOften, kGoalSymbols, kGeneral, kFewLiterals,
                                        kShallowBarely, kRepetitiveStrongly, kGoalTermsStrongly,
                                        kNegative, kFromGoal}),
                             favouring({kSeldom, kFewLiterals, kShallowBarely, kFewCases,
                                        kGoalTerms, kFromGoalStrongly})},
                  .splits = true,
                  .extensionality = true},
     .unfolds_definitions = true},
    {.strategy = {.weighs_definitions = true,
                  .literal_order = LiteralOrder::Uniform,
                  .selection = Selection::Structured,
                  .merit = Merit::ManyVariables,
                  .queues = {favouring({kSeldom, kFewLiterals, kShallowMildly, kRepetitive,
                                        kGoalTerms, kNegative, kFromGoal}),
                             favouring({kSometimes, kGoalSymbols, kGeneral, kShallowStrongly,
                                        kRepetitive, kGoalTermsStrongly, kPositive, kFromGoal})},
                  .eager_literals = 4,
                  .extensionality = true,
                  .set_of_support = true,
                  .shuns_variables = true},
     .unfolds_definitions = true},
    {.strategy = {.precedence = Precedence::Arity,
                  .symbol_weights = SymbolWeights::Arity,
                  .literal_order = LiteralOrder::Uniform,
                  .selection = Selection::MaximalNegative,
                  .merit = Merit::Rare,
                  .queues = {favouring({kSometimes, kGround, kShallow, kFewCases, kRepetitive,
                                        kGoalTerms, kFromGoalStrongly}),
                             favouring({kOften, kGoalSymbolsStrongly, kGround, kShallowBarely,
                                        kRepetitiveStrongly, kNegative, kFromGoalStrongly})},
                  .splits = true,
                  .extensionality = true,
                  .shuns_variables = true},
     .unfolds_definitions = true},
    {.strategy = {.precedence = Precedence::Arity,
                  .symbol_weights = SymbolWeights::Goal,
                  .weighs_definitions = true,
                  .literal_order = LiteralOrder::Predicates,
                  .selection = Selection::Negative,
                  .merit = Merit::Rare,
                  .queues = {favouring({kOften, kGoalSymbols, kGeneral, kShallowStrongly,
                                        kFewCasesStrongly, kRepetitive, kGoalTerms, kFromGoal}),
                             favouring({kSometimes, kGeneral, kFewLiterals, kShallowStrongly,
                                        kFewCasesMildly, kRepetitiveStrongly, kNegative,
                                        kFromGoalStrongly})},
                  .eager_literals = 2,
                  .splits = true,
                  .extensionality = true},
     .tolerance_percent = kLoosestRelevance,
     .most_distance = kNearPremises,
     .unfolds_definitions = true},
    {.strategy = {.precedence = Precedence::RareOutsideGoal,
                  .symbol_weights = SymbolWeights::Goal,
                  .literal_order = LiteralOrder::Uniform,
                  .merit = Merit::Rare,
                  .queues = {favouring({kSeldom, kGround, kFewLiterals, kShallowMildly,
                                        kGoalTermsStrongly, kPositive, kFromGoal}),
                             favouring({kOften, kGoalSymbols, kGeneral, kShallowAboveAll, kFewCases,
                                        kGoalTerms, kNegative, kFromGoalStrongly})},
                  .splits = true,
                  .extensionality = true,
                  .set_of_support = true,
                  .shuns_variables = true}},
    {.strategy = {.symbol_weights = SymbolWeights::Rarity,
                  .literal_order = LiteralOrder::Predicates,
                  .selection = Selection::BestIfNegative,
                  .merit = Merit::Large,
                  .queues = {favouring({kSeldom, kGeneral, kShallowAboveAll, kRepetitive,
                                        kGoalTerms, kPositive, kFromGoal}),
                             favouring({kOften, kShallowAboveAll, kFewCasesMildly, kRepetitive,
                                        kGoalTermsStrongly, kPositive})},
                  .eager_literals = 1,
                  .splits = true,
                  .extensionality = true}},
    {.strategy = {.precedence = Precedence::RareOutsideGoal,
                  .symbol_weights = SymbolWeights::Arity,
                  .weighs_definitions = true,
                  .selection = Selection::Structured,
                  .queues = {favouring({kSometimes, kGoalSymbolsStrongly, kGeneral, kShallowBarely,
                                        kFewCases, kGoalTerms, kNegative, kFromGoalStrongly}),
                             favouring({kSometimes, kGoalSymbolsStrongly, kGround, kFewLiterals,
                                        kShallowMildly, kFewCases, kPositive})},
                  .splits = true,
                  .extensionality = true,
                  .shuns_variables = true},
     .unfolds_definitions = true},
    {.strategy = {.precedence = Precedence::RareOutsideGoal,
                  .symbol_weights = SymbolWeights::Goal,
                  .selection = Selection::Best,
                  .merit = Merit::ManyVariables,
                  .queues = {favouring({kOften, kGoalSymbols, kGround, kFewLiterals, kShallowMildly,
                                        kRepetitiveStrongly, kGoalTermsStrongly, kNegative,
                                        kFromGoalStrongly}),
                             favouring({kSometimes, kGoalSymbols, kFewLiterals, kShallowMildly,
                                        kRepetitiveStrongly, kGoalTermsStrongly, kPositive,
                                        kFromGoal})},
                  .eager_literals = 2,
                  .extensionality = true,
                  .shuns_variables = true},
     .tolerance_percent = kStrictRelevance,
     .most_distance = kNearPremises,
     .unfolds_definitions = true},
    {.strategy = {.selection = Selection::Best,
                  .merit = Merit::Rare,
                  .queues = {favouring({kOften, kGround, kShallowBarely, kFewCases,
                                        kRepetitiveStrongly, kGoalTerms, kNegative}),
                             favouring({kSometimes, kGoalSymbolsStrongly, kFewLiterals,
                                        kShallowStrongly, kFewCasesMildly, kRepetitive, kGoalTerms,
                                        kNegative})},
                  .eager_literals = 1,
                  .splits = true,
                  .extensionality = true,
                  .shuns_variables = true},
     .unfolds_definitions = true},
    {.strategy = {.symbol_weights = SymbolWeights::Rarity,
                  .weighs_definitions = true,
                  .literal_order = LiteralOrder::Predicates,
                  .selection = Selection::Negative,
                  .queues = {favouring({kSeldom, kGoalSymbolsStrongly, kFewLiterals, kShallowMildly,
                                        kFewCasesMildly, kGoalTermsStrongly, kNegative,
                                        kFromGoalStrongly}),
                             favouring({kOften, kGoalSymbolsStrongly, kShallow, kFewCasesMildly,
                                        kRepetitiveStrongly, kGoalTerms, kNegative})},
                  .eager_literals = 2,
                  .splits = true,
                  .extensionality = true,
                  .set_of_support = true,
                  .shuns_variables = true},
     .tolerance_percent = kStrictRelevance},
    {.strategy = {.precedence = Precedence::RareOutsideGoal,
                  .symbol_weights = SymbolWeights::Arity,
                  .weighs_definitions = true,
                  .selection = Selection::Best,
                  .merit = Merit::ManyVariables,
                  .queues = {favouring({kSometimes, kGoalSymbolsStrongly, kFewLiterals,
                                        kShallowStrongly, kRepetitiveStrongly, kGoalTerms,
                                        kNegative}),
                             favouring({kSometimes, kGoalSymbols, kShallowMildly, kGoalTerms,
                                        kFromGoalStrongly})},
                  .extensionality = true,
                  .shuns_variables = true},
     .tolerance_percent = kLoosestRelevance,
     .unfolds_definitions = true},
};

}  // namespace

std::span<const Attempt> default_schedule() {
  return kSchedule;
}

}  // namespace gnomon::first_order
