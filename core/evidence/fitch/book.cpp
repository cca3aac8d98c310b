#include "evidence/fitch/book.hpp"

#include <algorithm>

#include "logic/modalities.hpp"

namespace gnomon {
namespace {

// The main operator that each form has in this place, unless one has a mere letter.
std::optional<Kind> shared_kind(const Store& store, const std::vector<Schema>& forms,
                                Expr (*part)(const Schema&)) {
  const Kind kind = store.kind(part(forms.front()));
  const auto has_it = [&](const Schema& form) {
    return !form.replaces && store.kind(part(form)) == kind;
  };
  const bool is_shared = kind != Kind::Predicate && std::all_of(forms.begin(), forms.end(), has_it);
  return is_shared ? std::optional(kind) : std::nullopt;
}

}  // namespace

const BookRule* Book::find(FitchRule rule) const {
  const auto found = std::find_if(own_rules.begin(), own_rules.end(),
                                  [&](const BookRule& each) { return each.id == rule; });
  return found == own_rules.end() ? nullptr : &*found;
}

FitchRuleRow Book::row(FitchRule rule) const {
  const BookRule* own = find(rule);
  if (own == nullptr) {
    return row_of(rule);
  }
  const Schema& first = own->forms.front();
  FitchRuleRow row{own->names.front(), first.lines.size(), first.subproofs.size(), own->says};
  row.makes = shared_kind(*store, own->forms, [](const Schema& form) { return form.conclusion; });
  if (!first.lines.empty()) {
    row.takes = shared_kind(*store, own->forms, [](const Schema& form) { return form.lines[0]; });
  }
  return row;
}

RuleSet Book::rule_set() const {
  RuleSet set = RuleSet::none();
  for (FitchRule rule : rules) {
    set.allow(rule);
  }
  return set;
}

bool Book::is_basic(FitchRule rule, const Problem& problem) const {
  if (const BookRule* own = find(rule)) {
    return !own->is_derived;
  }
  if (rule == FitchRule::Symmetry) {
    // In S5, R5 and RT give it.
    const auto needs_it = [&](Symbol modality) {
      const FrameConditions frame = frame_of(*problem.store, modality, problem.logic);
      return frame.is_symmetric && !frame.is_equivalence();
    };
    const std::vector<Symbol> modalities = modalities_in_play(problem);
    return std::any_of(modalities.begin(), modalities.end(), needs_it);
  }
  if (is_theory(rule)) {
    constexpr KindSet kOfTheories = kOrderKinds | kArithmeticKinds | kListKinds;
    return (kinds_of(problem) & kOfTheories) != 0 || !problem.sorts->has_only_things();
  }
  return rule != FitchRule::ModalConversion;
}

}  // namespace gnomon
