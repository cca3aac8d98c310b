#include "search/fitch/names.hpp"

#include <algorithm>

#include "logic/clause.hpp"

namespace gnomon::fitch {

Expr Names::key_of(Expr quantified) {
  const auto [entry, is_new] = keys_.try_emplace(quantified);
  if (is_new) {
    const Expr formula = with_first_names(quantified);
    const Literal body =
        without_negations(store_, {store_.arg(formula, 0), store_.kind(formula) == Kind::Forall});
    const Kind kind = body.positive ? Kind::Forall : Kind::Exists;
    entry->second =
        store_.quantify(kind, store_.bound_name(formula), body.atom, store_.sort(formula));
  }
  return entry->second;
}

Expr Names::name_of(Expr quantified, std::size_t position) {
  std::vector<Expr>& names = by_key_[key_of(quantified)];
  if (position == names.size()) {
    names.push_back(
        store_.apply(store_.fresh_symbol(Kind::Witness, "", 0, store_.sort(quantified))));
    if (position > 0) {
      first_of_later_.emplace(names.back(), names.front());
    }
  }
  return names[position];
}

Expr Names::first_name(Expr quantified) {
  return name_of(quantified, 0);
}

Expr Names::open(Expr quantified) {
  std::size_t position = 0;
  while (is_in_use(name_of(quantified, position))) {
    ++position;
  }
  return in_use_.emplace_back(name_of(quantified, position));
}

bool Names::is_in_use(Expr name) const {
  return std::find(in_use_.begin(), in_use_.end(), name) != in_use_.end();
}

bool Names::are_all_in_use(Expr expr) const {
  if (!store_.contains(expr, kind_set(Kind::Witness))) {
    return true;
  }
  const Args args = store_.args(expr);
  return args.empty()
             ? is_in_use(expr)
             : std::all_of(args.begin(), args.end(), [&](Expr arg) { return are_all_in_use(arg); });
}

Expr Names::with_first_names(Expr expr) {
  if (first_of_later_.empty() || !store_.contains(expr, kind_set(Kind::Witness))) {
    return expr;
  }
  return transform(store_, expr, [&](Expr part, std::uint32_t) {
    const auto found = first_of_later_.find(part);
    return found == first_of_later_.end() ? std::nullopt : std::optional(found->second);
  });
}

void Names::add_readings(Expr term, std::vector<Expr>& readings) const {
  if (!are_all_in_use(term)) {
    return;
  }
  readings.push_back(term);
  if (first_of_later_.empty()) {
    return;
  }
  for (Expr name : in_use_) {
    const auto found = first_of_later_.find(name);
    if (found != first_of_later_.end() && found->second == term) {
      readings.push_back(name);
    }
  }
}

}  // namespace gnomon::fitch
