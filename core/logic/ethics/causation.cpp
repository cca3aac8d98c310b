#include "logic/ethics/causation.hpp"

#include <algorithm>

#include "logic/ethics/bindings.hpp"

namespace gnomon {
namespace ethics {

std::optional<LawKind> kind_of_head(const Store& store, const Vocabulary& words, Expr atom) {
  const Symbol predicate = store.head(atom);
  if (predicate == words.initially ||
      (predicate == words.holds && small_integer(store, store.arg(atom, 1)) == 0)) {
    return LawKind::Initially;
  }
  if (words.is_effect(predicate)) {
    return predicate == words.initiates ? LawKind::Initiates : LawKind::Terminates;
  }
  return predicate == words.happens ? std::optional(LawKind::Happens) : std::nullopt;
}

}  // namespace ethics

using ethics::LawKind;

std::optional<LawKind> Causation::kind_of(const Store& store, Expr atom) const {
  return listed.contains(store.head(atom)) ? LawKind::Fact : kind_of_head(store, words, atom);
}

void Causation::affirm(const Store& store, Expr atom, std::string label, Span span) {
  const LawKind kind = kind_of(store, atom).value();
  ethics::Law law{.kind = kind,
                  .head = kind == LawKind::Fact ? atom : store.arg(atom, 0),
                  .label = std::move(label),
                  .span = span};
  if (kind == LawKind::Happens) {
    law.only_at = ethics::small_integer(store, store.arg(atom, 1));
  }
  const auto is_earlier = [&](const ethics::Law& other) { return other.kind < kind; };
  laws.insert(std::partition_point(laws.begin(), laws.end(), is_earlier), std::move(law));
}

void Causation::deny(Store& store, Expr atom) {
  const LawKind kind = kind_of(store, atom).value();
  const Expr denied = kind == LawKind::Fact ? atom : store.arg(atom, 0);
  for (ethics::Law& law : laws) {
    if (law.kind == kind) {
      const ethics::Condition is_denied{ethics::Test::Comparison,
                                        store.make(Kind::Equal, {denied, law.head})};
      law.body.exceptions.push_back({.conditions = {is_denied}});
    }
  }
}

}  // namespace gnomon
