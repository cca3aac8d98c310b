// Putting terms for variables, and walking over the parts of an expression.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "logic/callback.hpp"
#include "logic/store.hpp"

namespace gnomon {

// A simultaneous map from free variables to terms that have no loose Bound.
class Substitution {
 public:
  void bind(std::uint32_t variable, Expr term);
  std::optional<Expr> find(std::uint32_t variable) const {
    return variable < terms_.size() ? terms_[variable] : std::nullopt;
  }
  bool empty() const { return terms_.empty(); }
  std::uint32_t limit() const { return static_cast<std::uint32_t>(terms_.size()); }

 private:
  std::vector<std::optional<Expr>> terms_;
};

Expr substitute(Store& store, Expr expr, const Substitution& substitution);

// Puts terms[i] for variable i.
Expr substitute(Store& store, Expr expr, Args terms);

// Renames `variables` to those numbered from `first` on, in order.
Substitution numbering(Store& store, Args variables, std::uint32_t first = 0);

// The body of a quantified formula, with `term` for the variable that it binds.
Expr instantiate(Store& store, Expr quantified, Expr term);

// Binds the free variable `variable` of `body` with a quantifier.
Expr generalise(Store& store, Kind quantifier, std::string_view name, Expr variable, Expr body,
                Sort sort = kThing);

// Binds every free variable, the first to occur outermost. Variable i is called names[i], or "x".
Expr closure(Store& store, Kind quantifier, Expr formula, std::span<const std::string> names = {});

// The variables numbered from 0 to below `count`.
std::vector<Expr> first_variables(Store& store, std::size_t count);

// Extends `substitution` so that it takes `pattern` to `target`. After a failure it is unspecified.
bool match(const Store& store, Expr pattern, Expr target, Substitution& substitution);

// Appends the free variables that `found` lacks, in order of first occurrence.
void collect_variables(const Store& store, Expr expr, std::vector<Expr>& found);
std::vector<Expr> free_variables(const Store& store, std::initializer_list<Expr> exprs);

// Calls `visit` once for each distinct part, parents first. It returns whether to look inside.
void for_each_part(const Store& store, Args roots, const Callback<bool(Expr)>& visit);

bool mentions(const Store& store, Expr expr, Expr part);
// Whether some part passes `test`.
bool any_part(const Store& store, Args roots, const Callback<bool(Expr)>& test);
// The distinct parts of these kinds, parents first.
std::vector<Expr> parts_of_kind(const Store& store, Args roots, KindSet kinds);
inline std::vector<Expr> all_parts(const Store& store, Args roots) {
  return parts_of_kind(store, roots, ~KindSet{0});
}

// Rebuilds `expr`. `replace` sees each part with the number of quantifiers above it, parents
// first, and gives what stands in its place, or nothing to look inside it.
using Replacer = Callback<std::optional<Expr>(Expr part, std::uint32_t binders)>;
Expr transform(Store& store, Expr expr, const Replacer& replace);

// With `a` for each `a*`.
Expr without_stars(Store& store, Expr expr);

}  // namespace gnomon
