#include "search/theory/list_lemmas.hpp"

#include <utility>

#include "logic/lists.hpp"
#include "search/theory/solving.hpp"

namespace gnomon {
namespace {

// The first literal is the one that the others unfold.
void add_unfolding(Literals literals, Lemmas& lemmas) {
  const Expr unfolded = literals.front().atom;
  lemmas.add(Rule::List, std::move(literals), {unfolded});
}

void unfold_members(Store& store, Expr list, Lemmas& lemmas) {
  const ListParts parts = list_parts(store, list);
  const Expr anything = store.variable(store.variable_limit(list));
  const Literal is_member{store.make(Kind::Member, {anything, list})};
  Literals choices = {~is_member};
  for (const Expr item : parts.items) {
    add_unfolding({{store.make(Kind::Member, {item, list})}}, lemmas);
    choices.push_back({store.make(Kind::Equal, {anything, item})});
  }
  if (store.kind(parts.rest) != Kind::EmptyList) {
    const Literal is_in_rest{store.make(Kind::Member, {anything, parts.rest})};
    add_unfolding({is_member, ~is_in_rest}, lemmas);
    choices.push_back(is_in_rest);
  }
  add_unfolding(std::move(choices), lemmas);
}

}  // namespace

void unfold_list(TheorySetting& setting, Expr list, Lemmas& lemmas) {
  Store& store = setting.store;
  if (setting.has(kind_set(Kind::Member))) {
    unfold_members(store, list, lemmas);
  }
  for (const Kind kind : {Kind::Length, Kind::Sum}) {
    if (setting.has(kind_set(kind))) {
      const Expr total = store.make(kind, {list});
      const Expr equal = store.make(Kind::Equal, {total, normal_form(setting, total)});
      if (truth_of(setting, equal) == true) {
        state_truth(setting, {equal}, lemmas);
      }
    }
  }
}

void state_list_equality(Store& store, Lemmas& lemmas) {
  const Expr left = store.make(Kind::Cons, {store.variable(0), store.variable(1)});
  const Expr right = store.make(Kind::Cons, {store.variable(2), store.variable(3)});
  for (const std::size_t place : {0, 1}) {
    const Expr parts = store.make(Kind::Equal, {store.arg(left, place), store.arg(right, place)});
    add_unfolding({{store.make(Kind::Equal, {left, right}), false}, {parts}}, lemmas);
  }
  add_unfolding({{store.make(Kind::Equal, {left, store.make(Kind::EmptyList)}), false}}, lemmas);
}

void bound_length(Store& store, Expr length, Lemmas& lemmas) {
  add_unfolding({{store.make(Kind::Less, {length, store.named(Kind::Numeral, "0")}), false}},
                lemmas);
}

}  // namespace gnomon
