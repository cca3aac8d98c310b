// The rules of natural deduction: those of "forall x: Calgary", and ours for attitudes and
// theories.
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
  TruthIntro,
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
};

// What a rule has to do with strict subproofs.
enum class Strictness : std::uint8_t { None, Closes, BringsContent, BringsWhole };

struct FitchRuleRow {
  static constexpr std::size_t kAny = std::numeric_limits<std::size_t>::max();

  // Stable: written proofs name it.
  std::string_view name;
  // How many it cites.
  std::size_t lines;
  std::size_t subproofs;
  // Completes a sentence that starts with its name.
  std::string_view form;
  // The main operator of what it concludes, and of a line that it cites.
  std::optional<Kind> makes = std::nullopt;
  std::optional<Kind> takes = std::nullopt;
  Strictness strictness = Strictness::None;
};

FitchRuleRow row_of(FitchRule rule);
std::vector<FitchRule> fitch_rules();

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
  std::bitset<128> forbidden_;
};

// Those that a problem's `by:` leaves.
RuleSet rules_within(const std::optional<Justification>& justification);
// Whether the problem's logic has no other way to do what the rule does.
bool is_basic(FitchRule rule, const Problem& problem);

}  // namespace gnomon
