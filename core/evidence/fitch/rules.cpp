#include "evidence/fitch/rules.hpp"

#include <array>
#include <cassert>

namespace gnomon {
namespace {

constexpr std::size_t kFirstPrinciple = static_cast<std::size_t>(FitchRule::FirstPrinciple);
constexpr std::size_t kAny = FitchRuleRow::kAny;
constexpr std::nullopt_t kFree = std::nullopt;

constexpr FitchRuleRow closing(std::string_view name, Kind kind) {
  constexpr std::string_view kForm =
      "needs a strict subproof, and puts its last line under the operator that heads it";
  return {name, 0, 1, kForm, kind, kFree, Strictness::Closes};
}

// It may cite a second line, which orders two times.
constexpr FitchRuleRow opening(std::string_view name, Kind kind) {
  constexpr std::string_view kForm =
      "brings what an attitude holds into a strict subproof directly below it";
  return {name, kAny, 0, kForm, kFree, kind, Strictness::BringsContent};
}

// In the order of FitchRule, without the steps.
constexpr std::array<FitchRuleRow, kFirstPrinciple - kStepCount> kFitchRules = {{
    {"PR", 0, 0, "states a premise"},
    {"AX", 0, 0, "states a premise that holds at every world"},
    {"CW", 0, 0, "states what the causal laws and the closed world settle"},
    {"AS", 0, 0, "opens a subproof"},

    {"⊤I", 0, 0, "gives ⊤", Kind::True},
    closing("□I", Kind::Necessarily),
    {"□E", 1, 0, "takes □A to A, in a strict subproof directly below it", kFree, Kind::Necessarily,
     Strictness::BringsContent},
    {"Def◇", 1, 0, "turns ◇A into ¬□¬A, or back"},
    {"MC", 1, 0, "moves ¬ across □ or ◇, and turns each into the other"},
    {"R4", kAny, 0, "repeats □A in a strict subproof directly below it", kFree, kFree,
     Strictness::BringsWhole},
    {"R5", kAny, 0, "repeats ¬□A in a strict subproof directly below it", Kind::Not, Kind::Not,
     Strictness::BringsWhole},
    {"RB", kAny, 0, "takes A to ◇A, or ¬A to ¬□A, in a strict subproof directly below it", kFree,
     kFree, Strictness::BringsWhole},
    closing("I_B", Kind::Believes),
    opening("BE", Kind::Believes),
    closing("I_K", Kind::Knows),
    opening("KE", Kind::Knows),
    closing("I_C", Kind::Common),
    opening("CE", Kind::Common),
    {"RC", kAny, 0, "repeats common knowledge in a strict subproof directly below it", Kind::Common,
     Kind::Common, Strictness::BringsWhole},
    closing("I_I", Kind::Intends),
    opening("IE", Kind::Intends),
    {"Self", 0, 0, "gives a* = a, outside strict subproofs", Kind::Equal},

    {"Order", kAny, 0, "gives what follows from comparisons by the laws of order"},
    {"Arith", kAny, 0, "gives what follows from comparisons by arithmetic"},
    {"List", kAny, 0, "gives what follows from comparisons by the laws of lists"},
}};

}  // namespace

FitchRuleRow row_of(FitchRule rule) {
  if (const Principle* principle = principle_of(rule)) {
    return {principle->fitch_rule, kAny, 0, principle->explanation};
  }
  const auto position = static_cast<std::size_t>(rule);
  if (rule <= FitchRule::Supposition) {
    return kFitchRules[position];
  }
  const bool is_ours = rule >= FitchRule::TruthIntro && rule < FitchRule::FirstPrinciple;
  return is_ours ? kFitchRules[position - kStepCount] : FitchRuleRow();
}

std::vector<FitchRule> our_rules() {
  std::vector<FitchRule> rules;
  for (std::size_t position = 0; position < kFirstPrinciple + principles().size(); ++position) {
    if (const auto rule = static_cast<FitchRule>(position); !row_of(rule).name.empty()) {
      rules.push_back(rule);
    }
  }
  assert(rules.back() < FitchRule::FirstOfBook);
  return rules;
}

FitchRule rule_of_principle(std::size_t row) {
  return static_cast<FitchRule>(kFirstPrinciple + row);
}

const Principle* principle_of(FitchRule rule) {
  const auto position = static_cast<std::size_t>(rule);
  const bool is_principle = rule >= FitchRule::FirstPrinciple && rule < FitchRule::FirstOfBook;
  return is_principle ? &principles()[position - kFirstPrinciple] : nullptr;
}

std::optional<FitchRule> strict_rule(Strictness strictness, Kind kind) {
  if (strictness == Strictness::BringsWhole && kind != Kind::Common) {
    return FitchRule::Transitivity;
  }
  for (auto position = static_cast<std::size_t>(FitchRule::BoxIntro); position < kFirstPrinciple;
       ++position) {
    const FitchRuleRow& row = kFitchRules[position - kStepCount];
    if (row.strictness == strictness && (row.makes == kind || row.takes == kind)) {
      return static_cast<FitchRule>(position);
    }
  }
  return std::nullopt;
}

bool enters_strict_subproof(FitchRule rule) {
  return row_of(rule).strictness >= Strictness::BringsContent;
}

RuleSet rules_within(const std::optional<Justification>& justification) {
  RuleSet rules;
  for (FitchRule rule : justification ? our_rules() : std::vector<FitchRule>()) {
    const FitchRuleRow row = row_of(rule);
    const bool is_other_context =
        row.strictness == Strictness::Closes && row.makes != justification->context;
    const bool is_own_principle =
        justification->principle && rule == rule_of_principle(*justification->principle);
    if (is_other_context || (principle_of(rule) != nullptr && !is_own_principle)) {
      rules.forbid(rule);
    }
  }
  return rules;
}

}  // namespace gnomon
