#include "logic/substitution.hpp"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

namespace gnomon {
namespace {

// Shared parts can make a tree exponentially larger than its graph. Below this size, walking a
// part again is cheaper than remembering it.
constexpr std::uint32_t kWorthRemembering = 48;

class Transformer {
 public:
  Transformer(Store& store, const Replacer& replace) : store_(store), replace_(replace) {}

  Expr visit(Expr expr, std::uint32_t binders) {
    if (const std::optional<Expr> replacement = replace_(expr, binders)) {
      return *replacement;
    }
    if (store_.size(expr) < kWorthRemembering) {
      return descend(expr, binders);
    }
    const std::uint64_t key = (std::uint64_t{binders} << 32) | index_of(expr);
    if (const auto found = done_.find(key); found != done_.end()) {
      return found->second;
    }
    const Expr rebuilt = descend(expr, binders);
    done_.emplace(key, rebuilt);
    return rebuilt;
  }

 private:
  Expr descend(Expr expr, std::uint32_t binders) {
    const std::uint32_t inner = binders + (is_quantifier(store_.kind(expr)) ? 1 : 0);
    const std::size_t start = stack_.size();
    for (Expr arg : store_.args(expr)) {
      const Expr visited = visit(arg, inner);
      stack_.push_back(visited);
    }
    const Expr rebuilt = store_.rebuild(expr, Args(stack_).subspan(start));
    stack_.resize(start);
    return rebuilt;
  }

  Store& store_;
  const Replacer& replace_;
  std::vector<Expr> stack_;
  std::unordered_map<std::uint64_t, Expr> done_;
};

}  // namespace

void Substitution::bind(std::uint32_t variable, Expr term) {
  if (variable >= terms_.size()) {
    terms_.resize(variable + 1);
  }
  terms_[variable] = term;
}

Expr transform(Store& store, Expr expr, const Replacer& replace) {
  return Transformer(store, replace).visit(expr, 0);
}

Expr substitute(Store& store, Expr expr, const Substitution& substitution) {
  if (substitution.empty() || store.variable_limit(expr) == 0) {
    return expr;
  }
  return transform(store, expr, [&](Expr part, std::uint32_t) -> std::optional<Expr> {
    if (store.kind(part) == Kind::Variable) {
      return substitution.find(store.number(part)).value_or(part);
    }
    return store.variable_limit(part) == 0 ? std::optional(part) : std::nullopt;
  });
}

Expr substitute(Store& store, Expr expr, Args terms) {
  Substitution substitution;
  for (std::uint32_t variable = 0; variable < terms.size(); ++variable) {
    substitution.bind(variable, terms[variable]);
  }
  return substitute(store, expr, substitution);
}

Substitution numbering(Store& store, Args variables, std::uint32_t first) {
  Substitution renaming;
  for (Expr variable : variables) {
    renaming.bind(store.number(variable), store.variable(first++));
  }
  return renaming;
}

Expr instantiate(Store& store, Expr quantified, Expr term) {
  const Expr body = store.arg(quantified, 0);
  return transform(store, body, [&](Expr part, std::uint32_t binders) -> std::optional<Expr> {
    if (store.loose_limit(part) <= binders) {
      return part;
    }
    if (store.kind(part) != Kind::Bound) {
      return std::nullopt;
    }
    return store.number(part) == binders ? term : store.bound(store.number(part) - 1);
  });
}

Expr generalise(Store& store, Kind quantifier, std::string_view name, Expr variable, Expr body,
                Sort sort) {
  const Expr closed =
      transform(store, body, [&](Expr part, std::uint32_t binders) -> std::optional<Expr> {
        if (part == variable) {
          return store.bound(binders);
        }
        const bool lacks_it = store.variable_limit(part) <= store.number(variable);
        return lacks_it ? std::optional(part) : std::nullopt;
      });
  return store.quantify(quantifier, name, closed, sort);
}

Expr closure(Store& store, Kind quantifier, Expr formula, std::span<const std::string> names) {
  const std::vector<Expr> variables = free_variables(store, {formula});
  for (auto variable = variables.rbegin(); variable != variables.rend(); ++variable) {
    const std::string name = names.empty() ? "x" : names[store.number(*variable)];
    formula = generalise(store, quantifier, name, *variable, formula);
  }
  return formula;
}

bool match(const Store& store, Expr pattern, Expr target, Substitution& substitution) {
  if (store.variable_limit(pattern) == 0) {
    return pattern == target;
  }
  if (store.kind(pattern) == Kind::Variable) {
    if (const std::optional<Expr> earlier = substitution.find(store.number(pattern))) {
      return *earlier == target;
    }
    substitution.bind(store.number(pattern), target);
    return store.loose_limit(target) == 0;
  }
  const Args patterns = store.args(pattern);
  const Args targets = store.args(target);
  if (store.head(pattern) != store.head(target) || patterns.size() != targets.size()) {
    return false;
  }
  for (std::size_t place = 0; place < patterns.size(); ++place) {
    if (!match(store, patterns[place], targets[place], substitution)) {
      return false;
    }
  }
  return true;
}

void for_each_part(const Store& store, Args roots, const Callback<bool(Expr)>& visit) {
  std::unordered_set<Expr> seen;
  std::vector<Expr> waiting(roots.rbegin(), roots.rend());
  while (!waiting.empty()) {
    const Expr part = waiting.back();
    waiting.pop_back();
    if (seen.insert(part).second && visit(part)) {
      const Args args = store.args(part);
      waiting.insert(waiting.end(), args.rbegin(), args.rend());
    }
  }
}

bool mentions(const Store& store, Expr expr, Expr part) {
  constexpr std::uint32_t kSmall = 32;
  if (expr <= part) {
    return expr == part;
  }
  if (store.size(expr) <= kSmall) {
    const Args args = store.args(expr);
    return std::any_of(args.begin(), args.end(),
                       [&](Expr arg) { return mentions(store, arg, part); });
  }
  bool found = false;
  for_each_part(store, Args(&expr, 1), [&](Expr inner) {
    found = found || inner == part;
    return !found && inner > part;
  });
  return found;
}

bool any_part(const Store& store, Args roots, const Callback<bool(Expr)>& test) {
  bool is_found = false;
  for_each_part(store, roots, [&](Expr part) {
    is_found = is_found || test(part);
    return !is_found;
  });
  return is_found;
}

std::vector<Expr> parts_of_kind(const Store& store, Args roots, KindSet kinds) {
  std::vector<Expr> found;
  for_each_part(store, roots, [&](Expr part) {
    if ((kind_set(store.kind(part)) & kinds) != 0) {
      found.push_back(part);
    }
    return store.contains(part, kinds);
  });
  return found;
}

std::vector<Expr> first_variables(Store& store, std::size_t count) {
  std::vector<Expr> variables;
  for (std::uint32_t number = 0; number < count; ++number) {
    variables.push_back(store.variable(number));
  }
  return variables;
}

void collect_variables(const Store& store, Expr expr, std::vector<Expr>& found) {
  const auto visit = [&](Expr part) {
    const bool is_variable = store.kind(part) == Kind::Variable;
    if (is_variable && std::find(found.begin(), found.end(), part) == found.end()) {
      found.push_back(part);
    }
    return store.variable_limit(part) > 0;
  };
  if (store.size(expr) >= kWorthRemembering) {
    for_each_part(store, Args(&expr, 1), visit);
  } else if (visit(expr)) {
    for (Expr arg : store.args(expr)) {
      collect_variables(store, arg, found);
    }
  }
}

std::vector<Expr> free_variables(const Store& store, std::initializer_list<Expr> exprs) {
  std::vector<Expr> found;
  for (Expr expr : exprs) {
    collect_variables(store, expr, found);
  }
  return found;
}

Expr without_stars(Store& store, Expr expr) {
  if (!store.contains(expr, kind_set(Kind::Self))) {
    return expr;
  }
  return transform(store, expr, [&](Expr part, std::uint32_t) -> std::optional<Expr> {
    if (store.kind(part) == Kind::Self) {
      return without_stars(store, store.arg(part, 0));
    }
    return store.contains(part, kind_set(Kind::Self)) ? std::nullopt : std::optional(part);
  });
}

}  // namespace gnomon
