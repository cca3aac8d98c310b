// Which terms are standard, and which others are known to denote the same things.
#include <algorithm>

#include "ethics/courses/closed_world.hpp"
#include "logic/arithmetic.hpp"
#include "logic/attached.hpp"
#include "logic/substitution.hpp"

namespace gnomon::ethics {
namespace {

void add_patterns(const Body& body, std::vector<Expr>& patterns) {
  for (const Condition& condition : body.conditions) {
    patterns.push_back(condition.pattern);
  }
  for (const Body& exception : body.exceptions) {
    add_patterns(exception, patterns);
  }
}

// The symbols whose value the assumptions may constrain.
std::unordered_set<Symbol> constrained_symbols(const Problem& problem) {
  const Store& store = *problem.store;
  std::unordered_set<Symbol> symbols;
  const auto gather = [&](Expr formula, KindSet constraining) {
    for_each_part(store, Args(&formula, 1), [&](Expr part) {
      const Kind kind = store.kind(part);
      if ((kind_set(kind) & constraining) != 0) {
        for (Expr side : store.args(part)) {
          symbols.insert(store.head(store.kind(side) == Kind::Self ? store.arg(side, 0) : side));
        }
      }
      return kind != Kind::Not || store.kind(store.arg(part, 0)) != Kind::Equal;
    });
  };
  for (const Assumption& assumption : problem.assumptions) {
    gather(assumption.formula,
           kNumericKinds | kOrderKinds | kind_set(Kind::Equal) | kind_set(Kind::Member));
  }
  // Only sorts would show otherwise that a name is of a number.
  if (problem.sorts->is_unsorted) {
    gather(problem.goal, kNumericKinds | kOrderKinds);
  }
  return symbols;
}

}  // namespace

void ClosedWorld::sort_symbols(const Problem& problem) {
  std::vector<Expr> in_laws;
  for (const Law& law : causation_.laws) {
    in_laws.push_back(law.head);
    add_patterns(law.body, in_laws);
  }
  for (Expr part : all_parts(store_, in_laws)) {
    constructors_.insert(store_.head(part));
    names_other_sorts_ =
        names_other_sorts_ || (store_.kind(part) == Kind::Function &&
                               problem.sorts->result(store_, store_.head(part)) != kThing);
  }
  const std::unordered_set<Symbol> constrained = constrained_symbols(problem);
  for (Expr term : parts_of_kind(store_, formulas_of(problem), kind_set(Kind::Function))) {
    const Symbol symbol = store_.head(term);
    if (problem.sorts->result(store_, symbol) == kThing && !constrained.contains(symbol) &&
        !is_attached(problem, symbol)) {
      constructors_.insert(symbol);
    }
  }
}

// In a dilemma the laws are only beliefs, so two names in them may turn out to be one thing.
void ClosedWorld::find_aliases(Expr assumption, bool may_merge) {
  const Kind kind = store_.kind(assumption);
  const Args args = store_.args(assumption);
  if (kind == Kind::And) {
    std::for_each(args.begin(), args.end(), [&](Expr part) { find_aliases(part, may_merge); });
  } else if (is_factive(kind)) {
    find_aliases(args.back(), may_merge);
  } else if (kind == Kind::Equal) {
    for (const std::size_t side : {0, 1}) {
      const Expr name = normal(args[side]);
      const Expr meaning = normal(args[1 - side]);
      const bool is_name = store_.kind(name) == Kind::Function && store_.args(name).empty();
      if (is_name && (may_merge || !is_standard(name)) && is_standard(meaning) &&
          !mentions(store_, meaning, name)) {
        constructors_.erase(store_.head(name));
        aliases_.emplace(name, meaning);
      }
    }
  }
}

Expr ClosedWorld::normal(Expr expr) {
  budget_.spend(3);
  if (store_.kind(expr) == Kind::Self) {
    return normal(store_.arg(expr, 0));
  }
  if (store_.args(expr).empty()) {
    const auto alias = aliases_.find(expr);
    return alias == aliases_.end() ? expr : normal(alias->second);
  }
  std::vector<Expr> args = mapped(store_.args(expr), [&](Expr arg) { return normal(arg); });
  const Expr rebuilt = store_.rebuild(expr, args);
  const bool is_sum = (kind_set(store_.kind(expr)) & kNumericKinds) != 0;
  return is_sum && store_.is_ground(rebuilt) ? instances_.bindings().worked_out(rebuilt) : rebuilt;
}

// The agent's laws may have two names, or a and a*, for what is in fact one thing.
void ClosedWorld::merge_names_in_course() {
  const auto merge = [&](TermSet& known) {
    TermSet merged;
    for (Expr term : known.all()) {
      const Expr plain = normal(term);
      has_merged_ = has_merged_ || plain != term;
      merged.insert(store_, plain);
    }
    known = std::move(merged);
  };
  merge(course_.facts);
  for (History* history : {&course_.holds, &course_.happens}) {
    for (auto& [moment, state] : history->states()) {
      merge(state);
    }
  }
}

void ClosedWorld::find_synonyms(const Problem& problem) {
  for (Expr part : all_parts(store_, formulas_of(problem))) {
    const bool is_star = store_.kind(part) == Kind::Self;
    if (is_star && !store_.is_ground(part)) {
      stars_anything_ = true;
    } else if (is_star || aliases_.contains(part)) {
      synonyms_[normal(part)].push_back(part);
    }
  }
}

std::vector<Expr> ClosedWorld::spellings(Expr term) {
  std::vector<Expr> found = {term};
  const Args args = store_.args(term);
  for (std::size_t place = 0; place < args.size(); ++place) {
    const std::vector<Expr> choices = spellings(args[place]);
    for (std::size_t known = found.size(); known-- > 0;) {
      std::vector<Expr> parts(store_.args(found[known]).begin(), store_.args(found[known]).end());
      for (std::size_t choice = 1; choice < choices.size(); ++choice) {
        parts[place] = choices[choice];
        found.push_back(store_.rebuild(term, parts));
        budget_.spend(10);
        budget_.require_memory(store_.bytes());
      }
    }
  }
  if (const auto others = synonyms_.find(term); others != synonyms_.end()) {
    found.insert(found.end(), others->second.begin(), others->second.end());
  }
  for (std::size_t known = stars_anything_ && args.empty() ? found.size() : 0; known-- > 0;) {
    found.push_back(store_.make(Kind::Self, {found[known]}));
  }
  return found;
}

}  // namespace gnomon::ethics
