// The rules of natural deduction: the steps that a book gives names and forms to, and our own rules
// for attitudes and theories, which go with any book.
#pragma once

#include <bitset>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <string_view>
#include <vector>

#include "logic/principles.hpp"
#include "logic/problem.hpp"

namespace gnomon {

enum class FitchRule : std::uint8_t {
  Premise,
  Axiom,
  ClosedWorld,
  Supposition,

  // The steps, which are those that the search takes.
  Reiteration,
  AndIntro,
  AndElim,
  OrIntro,
  OrElim,
  IfIntro,
  IfElim,
  IffIntro,
  IffElim,
  NotIntro,
  NotElim,
  IndirectProof,
  Explosion,
  DisjunctiveSyllogism,
  ModusTollens,
  DoubleNegation,
  ExcludedMiddle,
  DeMorgan,
  AllElim,
  AllIntro,
  SomeIntro,
  SomeElim,
  QuantifierConversion,
  EqualIntro,
  EqualElim,

  TruthIntro,
  BoxIntro,
  BoxElim,
  PossibilityDefinition,
  ModalConversion,
  Transitivity,
  Euclidean,
  Symmetry,
  BeliefIntro,
  BeliefElim,
  KnowledgeIntro,
  KnowledgeElim,
  CommonIntro,
  CommonElim,
  CommonReiteration,
  IntentionIntro,
  IntentionElim,
  DeSe,

  Order,
  Arithmetic,
  List,

  // One rule for each row of principles() follows.
  FirstPrinciple,
  // And from here, a book's rules that take none of the steps.
  FirstOfBook = 96,
};

constexpr std::size_t kStepCount = static_cast<std::size_t>(FitchRule::TruthIntro) -
                                   static_cast<std::size_t>(FitchRule::Reiteration);

// What a rule has to do with strict subproofs.
enum class Strictness : std::uint8_t { None, Closes, BringsContent, BringsWhole };

struct FitchRuleRow {
  static constexpr std::size_t kAny = std::numeric_limits<std::size_t>::max();

  // Stable: written proofs name it.
  std::string_view name;
  // How many it cites.
  std::size_t lines = 0;
  std::size_t subproofs = 0;
  // Completes a sentence that starts with its name.
  std::string_view form;
  // The main operator of what it concludes, and of a line that it cites.
  std::optional<Kind> makes = std::nullopt;
  std::optional<Kind> takes = std::nullopt;
  Strictness strictness = Strictness::None;
};

// Empty for a book's rule: see Book::row().
FitchRuleRow row_of(FitchRule rule);
std::vector<FitchRule> our_rules();

FitchRule rule_of_principle(std::size_t row);
// Null for any other rule.
const Principle* principle_of(FitchRule rule);
// The rule that does this for a closed operator, if there is one. R4 serves all but Common.
std::optional<FitchRule> strict_rule(Strictness strictness, Kind kind);

constexpr bool is_premise(FitchRule rule) {
  return rule < FitchRule::Supposition;
}
constexpr bool is_theory(FitchRule rule) {
  return rule >= FitchRule::Order && rule <= FitchRule::List;
}
bool enters_strict_subproof(FitchRule rule);

// The rules that an exercise allows.
class RuleSet {
 public:
  static constexpr std::size_t kMostRules = 128;

  static RuleSet none() {
    RuleSet set;
    set.forbidden_.set();
    return set;
  }

  bool has(FitchRule rule) const { return !forbidden_[static_cast<std::size_t>(rule)]; }
  void forbid(FitchRule rule) { forbidden_.set(static_cast<std::size_t>(rule)); }
  void allow(FitchRule rule) { forbidden_.reset(static_cast<std::size_t>(rule)); }
  // Forbids what either does.
  RuleSet within(const RuleSet& other) const {
    RuleSet both;
    both.forbidden_ = forbidden_ | other.forbidden_;
    return both;
  }

 private:
  std::bitset<kMostRules> forbidden_;
};

// Those that a problem's `by:` leaves.
RuleSet rules_within(const std::optional<Justification>& justification);

}  // namespace gnomon
