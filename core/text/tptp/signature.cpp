#include "text/tptp/signature.hpp"

#include <algorithm>

#include "logic/modalities.hpp"
#include "logic/substitution.hpp"
#include "text/builder.hpp"

namespace gnomon::tptp {
namespace {

constexpr std::string_view kSortPrefix = "$is_";
// Of the axiom about a function, without its quantifiers.
constexpr std::size_t kNestingOfClosure = 4;

}  // namespace

void check_not_reserved(std::string_view name, Range range) {
  if (name == kTptpExistsName || name.starts_with(kSortPrefix) || name.starts_with('"')) {
    throw ReadError{range, "The name " + in_quotes(name) + " is reserved. Choose another."};
  }
}

Sort Signature::read_any_sort(Cursor& cursor) const {
  if (cursor.take("$i") || cursor.take("$iType")) {
    return kIndividuals;
  }
  if (cursor.take("$o") || cursor.take("$oType")) {
    return kTruthValues;
  }
  if (cursor.kind() == Lexeme::Defined || cursor.at("!>") || cursor.at("[")) {
    cursor.refuse("The type", "Those that are: $i, and the sorts that the problem declares.");
  }
  const Range range = cursor.range();
  const std::string name = cursor.take_name("a type");
  const auto found = sorts_by_name_.find(name);
  if (found == sorts_by_name_.end()) {
    throw ReadError{range, "The type " + in_quotes(name) + " is not declared. Declare it with " +
                               in_quotes(name + ": $tType") + "."};
  }
  return found->second;
}

Sort Signature::read_sort(Cursor& cursor) const {
  if (cursor.at("$o") || cursor.at("$oType")) {
    cursor.refuse("A variable or an argument of type");
  }
  const Sort sort = read_any_sort(cursor);
  if (cursor.at(">")) {
    cursor.refuse("A variable for a function or a predicate, with",
                  "Only first-order thf is read.");
  }
  return sort;
}

// A first-order type has one reading, so its brackets need only balance.
Type Signature::read_type(Cursor& cursor, bool is_curried) const {
  std::size_t open = 0;
  std::size_t open_at_arrow = 0;
  Type type;
  for (bool is_result = false;;) {
    open += cursor.take_openers();
    const Cursor start = cursor;
    type.result = read_any_sort(cursor);
    open = cursor.take_closers(open);
    const bool has_closed_arrow = open < open_at_arrow;
    if (!cursor.at("*") && !cursor.at(">")) {
      if (open > 0 || (!is_result && !type.arguments.empty())) {
        cursor.fail_expecting(open > 0 ? "“)”" : "“>”");
      }
      return type;
    }
    if (is_result && !is_curried) {
      cursor.refuse("A higher-order type with a second", "Write (a * b) > c.");
    }
    if (is_result && has_closed_arrow) {
      cursor.refuse("A function as an argument, before this", "Only first-order thf is read.");
    }
    if (type.result == kTruthValues) {
      start.refuse("An argument of type");
    }
    type.arguments.push_back(type.result);
    is_result = cursor.at(">");
    open_at_arrow = open;
    cursor.advance();
  }
}

void Signature::read_declaration(Cursor& cursor, bool is_curried) {
  const std::size_t brackets = cursor.take_openers();
  const Range range = cursor.range();
  const std::string name = cursor.take_name("the name to declare");
  check_not_reserved(name, range);
  cursor.expect(":");
  if (cursor.take("$tType")) {
    if (cursor.at(">") || cursor.at("*")) {
      throw ReadError{range, "The type constructor " + in_quotes(name) + " is not supported."};
    }
    if (sorts_by_name_.try_emplace(name, sorts_.size()).second) {
      sorts_.push_back(name);
    }
  } else if (const Type type = read_type(cursor, is_curried);
             types_.try_emplace(name, type).first->second != type) {
    throw ReadError{range, in_quotes(name) + " was declared with another type. Give it one."};
  }
  cursor.expect_closers(brackets);
}

const Type* Signature::type_of(const std::string& name) const {
  const auto found = types_.find(name);
  return found == types_.end() ? nullptr : &found->second;
}

Expr Signature::exists(Expr term) const {
  return store_.named(Kind::Predicate, kTptpExistsName, Args(&term, 1));
}

Expr Signature::is_of(Sort sort, Expr term) const {
  return store_.named(
      Kind::Predicate,
      std::string(kSortPrefix) + (sort == kIndividuals ? "individual" : "a_" + sorts_[sort]),
      Args(&term, 1));
}

std::optional<Expr> Signature::guard(Expr variable, Sort sort) const {
  if (is_sorted() && has_varying_domains()) {
    return store_.make(Kind::And, {is_of(sort, variable), exists(variable)});
  }
  if (is_sorted()) {
    return is_of(sort, variable);
  }
  return has_varying_domains() ? std::optional(exists(variable)) : std::nullopt;
}

Expr Signature::confine(Kind quantifier, Expr variable, Sort sort, Expr body) const {
  const std::optional<Expr> condition = guard(variable, sort);
  return condition ? store_.make(quantifier == Kind::Forall ? Kind::Implies : Kind::And,
                                 {*condition, body})
                   : body;
}

Expr Signature::all_different(Args terms) const {
  std::vector<Expr> differences;
  for (std::size_t later = 0; later < terms.size(); ++later) {
    for (Expr earlier : terms.first(later)) {
      differences.push_back(
          store_.make(Kind::Not, {store_.make(Kind::Equal, {earlier, terms[later]})}));
    }
  }
  return store_.join(Kind::And, differences);
}

void Signature::note_distinct_object(Expr object, Range range) {
  if (std::find(distinct_objects_.begin(), distinct_objects_.end(), object) !=
      distinct_objects_.end()) {
    return;
  }
  if (distinct_objects_.size() == kMaxDistinct) {
    throw ReadError{range, "This problem has more than " + std::to_string(kMaxDistinct) +
                               " distinct objects, which is the limit."};
  }
  distinct_objects_.push_back(object);
}

Expr Signature::for_all(std::size_t variables, Expr body) const {
  for (; variables > 0; --variables) {
    body = store_.quantify(Kind::Forall, "X" + std::to_string(variables), body);
  }
  return body;
}

// A function's value is of its sort, and with local terms it exists where the arguments do.
void Signature::add_closure(Expr application, std::vector<Assumption>& axioms) const {
  const std::size_t arity = store_.args(application).size();
  const std::string& name = store_.name(application);
  const Type* type = store_.kind(application) == Kind::Function ? type_of(name) : nullptr;
  check_nesting(arity + kNestingOfClosure, {});
  std::vector<Expr> variables;
  std::vector<Expr> conditions;
  for (std::size_t place = 0; place < arity; ++place) {
    variables.push_back(store_.bound(static_cast<std::uint32_t>(arity - 1 - place)));
    conditions.push_back(
        *guard(variables.back(), type != nullptr ? type->arguments[place] : kIndividuals));
  }
  const Expr value = store_.apply(store_.head(application), variables);
  if (is_sorted()) {
    axioms.push_back({"sort of " + name,
                      for_all(arity, is_of(type != nullptr ? type->result : kIndividuals, value))});
  }
  if (has_varying_domains() && specification.terms_are_local) {
    const Expr closed =
        arity == 0
            ? exists(value)
            : store_.make(Kind::Implies, {store_.join(Kind::And, conditions), exists(value)});
    axioms.push_back({name + " exists", for_all(arity, closed)});
  }
}

std::vector<Assumption> Signature::axioms(const Problem& problem) const {
  const std::vector<Expr> formulas = formulas_of(problem);
  std::vector<Assumption> axioms = identity_axioms(problem);
  if (!distinct_objects_.empty() && (kinds_of(problem) & kind_set(Kind::Numeral)) != 0) {
    throw ReadError{{}, "Distinct objects and numbers in one problem are not supported."};
  }
  if (distinct_objects_.size() > 1) {
    axioms.insert(axioms.begin(), {"distinct objects differ", all_different(distinct_objects_)});
  }
  const std::vector<Symbol> boxes = boxes_in(store_, formulas);
  if (!is_sorted() && !has_varying_domains()) {
    return axioms;
  }
  const Expr variable = store_.bound(0);
  for (Sort sort = 0; sort < sorts_.size(); ++sort) {
    if (sort == kTruthValues) {
      continue;
    }
    axioms.push_back({sorts_[sort] + " is not empty",
                      store_.quantify(Kind::Exists, "X", *guard(variable, sort))});
    for (const Symbol box : is_sorted() ? boxes : std::vector<Symbol>()) {
      const Expr is_rigid =
          store_.make(Kind::And, {for_all(1, stays_true(store_, box, is_of(sort, variable))),
                                  for_all(1, was_true(store_, box, is_of(sort, variable)))});
      axioms.push_back(
          {label_along(store_, box, sorts_[sort] + " is the same at every world"), is_rigid});
    }
  }
  // That something exists was said of each type.
  if (const std::vector<Assumption> of_domains = domain_axioms(problem); !of_domains.empty()) {
    axioms.insert(axioms.end(), of_domains.begin(), of_domains.end() - 1);
  }
  std::unordered_set<Symbol> closed;
  for (Expr part : all_parts(store_, formulas)) {
    const bool is_symbol =
        store_.kind(part) == Kind::Function || store_.kind(part) == Kind::Numeral;
    if (is_symbol && closed.insert(store_.head(part)).second) {
      add_closure(part, axioms);
    }
  }
  return axioms;
}

}  // namespace gnomon::tptp
