#include "text/ethics/definitions.hpp"

#include <vector>

#include "logic/arithmetic.hpp"
#include "logic/lists.hpp"
#include "logic/substitution.hpp"

namespace gnomon::ethics {
namespace {

// Reading has no time limit.
constexpr std::size_t kLongestChainOfDefinitions = 50;
constexpr Work kMostWorkForTerm = 100'000;

}  // namespace

Definitions::Definitions(const Problem& problem, const Vocabulary& words)
    : store_(*problem.store), words_(words) {
  std::vector<Expr> assumptions = formulas_of(problem);
  assumptions.pop_back();
  std::vector<Expr> equations;
  for_each_part(store_, assumptions, [&](Expr part) {
    if (store_.kind(part) == Kind::Equal) {
      equations.push_back(part);
    }
    return store_.kind(part) == Kind::And;
  });
  const auto defines = [&](Expr equation) {
    const Args sides = store_.args(equation);
    return define(sides[0], sides[1], equation) || define(sides[1], sides[0], equation);
  };
  for (std::size_t round = 0; round < kLongestChainOfDefinitions; ++round) {
    if (std::erase_if(equations, defines) == 0) {
      break;
    }
  }
}

bool Definitions::define(Expr name, Expr meaning, Expr equation) {
  if (store_.kind(name) != Kind::Function || !store_.args(name).empty() || values_.contains(name)) {
    return false;
  }
  const Expr value = is_list(store_.kind(meaning)) ? meaning : worked_out(meaning);
  if (store_.kind(value) != Kind::Numeral && !is_list(store_.kind(value))) {
    return false;
  }
  values_.emplace(name, value);
  names_by_equation_.emplace(equation, name);
  return true;
}

std::optional<Expr> Definitions::name_defined_by(Expr formula) const {
  const auto found = names_by_equation_.find(formula);
  return found == names_by_equation_.end() ? std::nullopt : std::optional(found->second);
}

Expr Definitions::with_values(Expr expr) const {
  return transform(store_, expr, [&](Expr part, std::uint32_t) -> std::optional<Expr> {
    const auto value = values_.find(part);
    return value == values_.end() ? std::nullopt : std::optional(value->second);
  });
}

Expr Definitions::worked_out(Expr term) const {
  term = with_values(term);
  if (!store_.is_ground(term) || !store_.contains(term, kNumericKinds)) {
    return term;
  }
  try {
    Budget budget = Budget::of_work(kMostWorkForTerm);
    return evaluated(store_, budget, term);
  } catch (const LimitReached&) {
    return term;
  }
}

Expr Definitions::resolved(Expr expr) const {
  if (values_.empty() && !store_.contains(expr, kNumericKinds)) {
    return expr;
  }
  return transform(store_, with_values(expr), [&](Expr part, std::uint32_t) -> std::optional<Expr> {
    if (!words_.is_timed(store_.head(part))) {
      return is_atom(store_.kind(part)) ? std::optional(part) : std::nullopt;
    }
    std::vector<Expr> args(store_.args(part).begin(), store_.args(part).end());
    args.back() = worked_out(args.back());
    return store_.rebuild(part, args);
  });
}

}  // namespace gnomon::ethics
