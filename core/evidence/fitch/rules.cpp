#include "evidence/fitch/rules.hpp"

#include <algorithm>
#include <array>
#include <cassert>

#include "logic/modalities.hpp"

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

// In the order of FitchRule.
constexpr std::array<FitchRuleRow, kFirstPrinciple> kFitchRules = {{
    {"PR", 0, 0, "states a premise"},
    {"AX", 0, 0, "states a premise that holds at every world"},
    {"CW", 0, 0, "states what the causal laws and the closed world settle"},
    {"AS", 0, 0, "opens a subproof"},

    {"R", 1, 0, "repeats a line exactly"},
    {"∧I", 2, 0, "joins two lines, A and B, into A ∧ B", Kind::And},
    {"∧E", 1, 0, "takes A ∧ B to A, or to B", kFree, Kind::And},
    {"∨I", 1, 0, "takes A to A ∨ B, or to B ∨ A", Kind::Or},
    {"∨E", 1, 2, "needs A ∨ B, and a subproof from each of A and B that ends in this very line",
     kFree, Kind::Or},
    {"→I", 0, 1, "takes a subproof from A to B, and gives A → B", Kind::Implies},
    {"→E", 2, 0, "takes A → B and A, and gives B", kFree, Kind::Implies},
    {"↔I", 0, 2, "takes a subproof from A to B and one from B to A, and gives A ↔ B", Kind::Iff},
    {"↔E", 2, 0, "takes A ↔ B and one of its sides, and gives the other side", kFree, Kind::Iff},
    {"¬I", 0, 1, "takes a subproof from A to ⊥, and gives ¬A", Kind::Not},
    {"¬E", 2, 0, "takes A and ¬A, and gives ⊥", Kind::False, Kind::Not},
    {"IP", 0, 1, "takes a subproof from ¬A to ⊥, and gives A"},
    {"X", 1, 0, "takes ⊥ to anything", kFree, Kind::False},
    {"⊤I", 0, 0, "gives ⊤", Kind::True},
    {"DS", 2, 0, "takes A ∨ B and the negation of one side, and gives the other side", kFree,
     Kind::Or},
    {"MT", 2, 0, "takes A → B and ¬B, and gives ¬A", Kind::Not, Kind::Implies},
    {"DNE", 1, 0, "takes ¬¬A to A", kFree, Kind::Not},
    {"LEM", 0, 2, "needs a subproof from each of A and ¬A that ends in this very line"},
    {"DeM", 1, 0, "turns ¬(A ∧ B) into ¬A ∨ ¬B, or ¬(A ∨ B) into ¬A ∧ ¬B, or back"},

    {"∀E", 1, 0, "drops a leading ∀, and puts one term for its variable throughout", kFree,
     Kind::Forall},
    {"∀I", 1, 0, "puts a variable for every occurrence of one name, and ∀ in front", Kind::Forall},
    {"∃I", 1, 0, "puts a variable for occurrences of one term, and ∃ in front", Kind::Exists},
    {"∃E", 1, 1,
     "needs a line that starts with ∃, and a subproof from an instance of it that ends in this "
     "very line",
     kFree, Kind::Exists},
    {"CQ", 1, 0, "moves ¬ across a leading quantifier, and turns ∀ into ∃ or ∃ into ∀"},
    {"=I", 0, 0, "gives a = a", Kind::Equal},
    {"=E", 2, 0, "takes a = b and a line, and puts one for the other outside modal contents", kFree,
     Kind::Equal},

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
  return kFitchRules[static_cast<std::size_t>(rule)];
}

std::vector<FitchRule> fitch_rules() {
  std::vector<FitchRule> rules(kFirstPrinciple + principles().size());
  assert(rules.size() <= 8 * sizeof(RuleSet));
  for (std::size_t position = 0; position < rules.size(); ++position) {
    rules[position] = static_cast<FitchRule>(position);
  }
  return rules;
}

FitchRule rule_of_principle(std::size_t row) {
  return static_cast<FitchRule>(kFirstPrinciple + row);
}

const Principle* principle_of(FitchRule rule) {
  const auto position = static_cast<std::size_t>(rule);
  return position < kFirstPrinciple ? nullptr : &principles()[position - kFirstPrinciple];
}

std::optional<FitchRule> strict_rule(Strictness strictness, Kind kind) {
  if (strictness == Strictness::BringsWhole && kind != Kind::Common) {
    return FitchRule::Transitivity;
  }
  for (auto position = static_cast<std::size_t>(FitchRule::BoxIntro); position < kFirstPrinciple;
       ++position) {
    const FitchRuleRow& row = kFitchRules[position];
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
  for (FitchRule rule : justification ? fitch_rules() : std::vector<FitchRule>()) {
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

bool is_basic(FitchRule rule, const Problem& problem) {
  if (rule == FitchRule::Symmetry) {
    // In S5, R5 and RT give it.
    const auto needs_it = [](FrameConditions frame) {
      return frame.is_symmetric && !frame.is_equivalence();
    };
    const std::vector<Symbol> modalities = modalities_in_play(problem);
    return std::any_of(modalities.begin(), modalities.end(), [&](Symbol modality) {
      return needs_it(frame_of(*problem.store, modality, problem.logic));
    });
  }
  if (is_theory(rule)) {
    constexpr KindSet kOfTheories = kOrderKinds | kArithmeticKinds | kListKinds;
    return (kinds_of(problem) & kOfTheories) != 0 || !problem.sorts->has_only_things();
  }
  return (rule < FitchRule::DisjunctiveSyllogism || rule > FitchRule::DeMorgan) &&
         rule != FitchRule::QuantifierConversion && rule != FitchRule::ModalConversion;
}

}  // namespace gnomon
