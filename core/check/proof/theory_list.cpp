// List steps: what membership and equality come to for lists that are written out.
#include <algorithm>
#include <unordered_set>

#include "check/check.hpp"
#include "check/proof/theory.hpp"
#include "logic/lists.hpp"

namespace gnomon {
namespace {

class ListClause {
 public:
  ListClause(Store& store, const Clause& clause) : store_(store) {
    for (const Literal& literal : clause.literals) {
      (literal.positive ? stated_ : denied_).insert(literal.atom);
    }
  }

  // Whether the clause holds, by what `literal` says of a list.
  bool holds_by(Literal literal) {
    const Args args = store_.args(literal.atom);
    switch (store_.kind(literal.atom)) {
      case Kind::Member:
        return literal.positive ? shows_member(args[0], args[1]) : covers_members(args[0], args[1]);
      case Kind::Equal:
        return !literal.positive && follows_from_equal_lists(args[0], args[1]);
      case Kind::Less:
        return !literal.positive && store_.kind(args[0]) == Kind::Length &&
               args[1] == store_.named(Kind::Numeral, "0");
      default:
        return false;
    }
  }

 private:
  bool states_equal(Expr left, Expr right) {
    return stated_.contains(store_.make(Kind::Equal, {left, right})) ||
           stated_.contains(store_.make(Kind::Equal, {right, left}));
  }

  bool shows_member(Expr item, Expr list) {
    const ListParts parts = list_parts(store_, list);
    return std::find(parts.items.begin(), parts.items.end(), item) != parts.items.end() ||
           denied_.contains(store_.make(Kind::Member, {item, parts.rest}));
  }

  bool covers_members(Expr item, Expr list) {
    const ListParts parts = list_parts(store_, list);
    const auto is_covered = [&](Expr other) { return states_equal(item, other); };
    return std::all_of(parts.items.begin(), parts.items.end(), is_covered) &&
           (store_.kind(parts.rest) == Kind::EmptyList ||
            stated_.contains(store_.make(Kind::Member, {item, parts.rest})));
  }

  bool follows_from_equal_lists(Expr left, Expr right) {
    if (store_.kind(left) == Kind::Cons && store_.kind(right) == Kind::Cons) {
      return states_equal(store_.arg(left, 0), store_.arg(right, 0)) ||
             states_equal(store_.arg(left, 1), store_.arg(right, 1));
    }
    return (kind_set(store_.kind(left)) | kind_set(store_.kind(right))) ==
           kind_set(Kind::EmptyList, Kind::Cons);
  }

  Store& store_;
  std::unordered_set<Expr> stated_;
  std::unordered_set<Expr> denied_;
};

}  // namespace

void check_list_step(const Problem& problem, const Step& step) {
  require((kinds_of(problem) & kListKinds) != 0, "the problem has no lists");
  require(step.support.size() == 1, "a list step names the atom that it unfolds");
  ListClause clause(*problem.store, step.clause);
  const auto& literals = step.clause.literals;
  const auto unfolded = std::find_if(literals.begin(), literals.end(), [&](const Literal& literal) {
    return literal.atom == step.support[0];
  });
  require(unfolded != literals.end() && clause.holds_by(*unfolded),
          "the step does not hold of all lists");
}

}  // namespace gnomon
