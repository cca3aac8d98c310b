#include "text/print/naming.hpp"

#include <algorithm>

#include "logic/substitution.hpp"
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
  return is_bare_name(name) ? name : "x";
}

}  // namespace

Naming::Naming(const Store& store, Expr expr, const PrintOptions& options) : store_(store) {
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
  std::string name = wanted;
  for (int primes = 0; !taken_.insert(name).second; ++primes) {
    name = primes < 2 ? name + "'"
                      : wanted.substr(0, wanted.find('\'')) + "_" + std::to_string(++renamings_);
  }
  return name;
}

const std::string& Naming::enter(Expr quantified) {
  return bound_.emplace_back(untaken(tidied(store_.bound_name(quantified))));
}

void Naming::leave() {
  taken_.erase(bound_.back());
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
