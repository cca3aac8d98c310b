#include "text/print/naming.hpp"

#include <algorithm>

#include "logic/substitution.hpp"
#include "text/letters.hpp"
#include "text/names.hpp"
#include "text/notation/tokens.hpp"

namespace gnomon {
namespace {

std::string given_name(const Store& store, Expr variable, const PrintOptions& options) {
  const std::uint32_t number = store.number(variable);
  return number < options.variables.size() ? options.variables[number]
                                           : "x" + std::to_string(number + 1);
}

// A bound name can be changed, so it need never be quoted.
std::string tidied(std::string_view wanted) {
  constexpr std::size_t kLongest = 100;
  std::string name(wanted.size() > kLongest ? "x" : wanted);
  std::replace(name.begin(), name.end(), '-', '_');
  return is_bare_name(name) && !is_run_of_variables(name) ? name : "x";
}

bool has_bound(const Store& store, Expr part, std::size_t index) {
  if (store.loose_limit(part) <= index + 1) {
    return store.loose_limit(part) == index + 1;
  }
  index += is_quantifier(store.kind(part)) ? 1 : 0;
  const Args parts = store.args(part);
  return std::any_of(parts.begin(), parts.end(),
                     [&](Expr inner) { return has_bound(store, inner, index); });
}

void note_sort(SortedVariable variable, std::vector<SortedVariable>& found) {
  constexpr std::size_t kMostListed = 20;
  if (variable.sort != kThing && found.size() < kMostListed &&
      std::count(found.begin(), found.end(), variable) == 0) {
    found.push_back(std::move(variable));
  }
}

void note_bound_sorts(const Store& store, Expr part, Naming& naming,
                      std::vector<SortedVariable>& found) {
  if (is_quantifier(store.kind(part))) {
    note_sort({naming.enter(part), store.sort(part)}, found);
    note_bound_sorts(store, store.arg(part, 0), naming, found);
    naming.leave();
  } else if (store.contains(part, kQuantifierKinds)) {
    for (Expr arg : store.args(part)) {
      note_bound_sorts(store, arg, naming, found);
    }
  }
}

}  // namespace

std::vector<SortedVariable> sorted_variables(const Problem& problem, Expr formula) {
  if (problem.sorts->has_only_things()) {
    return {};
  }
  const Store& store = *problem.store;
  const PrintOptions options{.variables = problem.answer_variables};
  Naming naming(store, *problem.dialect, formula, options);
  std::vector<SortedVariable> found;
  for (Expr variable : free_variables(store, {formula})) {
    note_sort({naming.name(variable), problem.sorts->answer_variables[store.number(variable)]},
              found);
  }
  note_bound_sorts(store, formula, naming, found);
  return found;
}

Naming::Naming(const Store& store, const Dialect& dialect, Expr expr, const PrintOptions& options)
    : store_(store), dialect_(dialect) {
  if (!store.contains(expr, kQuantifierKinds | kind_set(Kind::Variable))) {
    return;
  }
  std::vector<Expr> variables;
  // Each part takes a byte or more, so later ones are never printed.
  std::size_t parts = 0;
  for_each_part(store, Args(&expr, 1), [&](Expr part) {
    if (store.kind(part) == Kind::Variable) {
      variables.push_back(part);
    } else if (is_named(store.kind(part))) {
      taken_.insert(store.name(part));
    }
    return ++parts / 2 < options.longest;
  });
  for (Expr variable : variables) {
    free_.emplace(variable, untaken(given_name(store, variable, options)));
  }
}

std::string Naming::untaken(const std::string& wanted) {
  // A textbook would take the next letter.
  if (dialect_.is_textbook && taken_.contains(wanted)) {
    for (const char* letter : {"x", "y", "z", "w", "u"}) {
      if (taken_.insert(letter).second) {
        return letter;
      }
    }
  }
  std::string name = wanted;
  for (int primes = 0; !taken_.insert(name).second; ++primes) {
    name = primes < 2 ? name + "'"
                      : wanted.substr(0, wanted.find('\'')) + "_" + std::to_string(++renamings_);
  }
  return name;
}

const std::string& Naming::enter(Expr quantified) {
  std::string wanted = tidied(store_.bound_name(quantified));
  // Under a book another letter would make it another formula, so it may hide an idle variable.
  if (dialect_.book) {
    const auto outer = std::find(bound_.rbegin(), bound_.rend(), wanted);
    if (outer != bound_.rend() && !has_bound(store_, quantified, outer - bound_.rbegin())) {
      return bound_.emplace_back(std::move(wanted));
    }
  }
  return bound_.emplace_back(untaken(wanted));
}

void Naming::leave() {
  if (!dialect_.book || std::count(bound_.begin(), bound_.end(), bound_.back()) == 1) {
    taken_.erase(bound_.back());
  }
  bound_.pop_back();
}

std::string Naming::name(Expr variable) const {
  const std::uint32_t number = store_.number(variable);
  if (store_.kind(variable) == Kind::Variable) {
    const auto found = free_.find(variable);
    return found == free_.end() ? "…" : found->second;
  }
  // A part of a formula can point outside itself.
  return number < bound_.size() ? bound_[bound_.size() - 1 - number]
                                : "_" + std::to_string(number - bound_.size() + 1);
}

}  // namespace gnomon
