#include "text/tptp/export/translator.hpp"

#include <utility>

#include "logic/arithmetic.hpp"
#include "logic/shape.hpp"
#include "text/words.hpp"

namespace gnomon::exporting {
namespace {

std::string numbered(char letter, std::size_t number) {
  return letter + std::to_string(number);
}

}  // namespace

std::string applied(std::string_view name, const Words& args) {
  return std::string(name) + (args.empty() ? "" : "(" + gnomon::joined(args, ",") + ")");
}

std::string implication(const std::string& condition, const std::string& consequence) {
  return '(' + condition + " => " + consequence + ')';
}

std::string conjunction(const std::string& left, const std::string& right) {
  return '(' + left + " & " + right + ')';
}

std::string rational(std::string_view numeral) {
  return std::string(numeral) + (numeral.find('/') == std::string_view::npos ? "/1" : "");
}

std::string_view rational_operator(Kind kind) {
  // In the order of Kind.
  constexpr std::string_view kNames[] = {"$sum", "$difference", "$product", "$quotient", "$uminus"};
  return kNames[static_cast<std::size_t>(kind) - static_cast<std::size_t>(Kind::Add)];
}

Translator::Translator(const Problem& problem)
    : store_(*problem.store),
      signature_(store_),
      has_worlds_((kinds_of(problem) & kModalKinds) != 0),
      has_arithmetic_(uses_arithmetic(problem)) {}

std::string_view Translator::individual_type() const {
  return has_arithmetic_ && !has_worlds_ ? "$rat" : "$i";
}

Words Translator::free_variables(std::size_t count) {
  Words names;
  for (std::size_t number = 1; number <= count; ++number) {
    names.push_back(numbered('Y', number));
  }
  return names;
}

std::string Translator::binder(char quantifier, const Words& variables) const {
  std::string list;
  for (const std::string& variable : variables) {
    const bool is_world = variable[0] == 'W';
    if (is_world && !has_worlds_) {
      continue;
    }
    list += list.empty() ? "" : ", ";
    list += variable;
    if (is_typed()) {
      list += ": ";
      list += is_world ? kWorldType : individual_type();
    }
  }
  return list.empty() ? list : std::string{quantifier, ' ', '['} + list + "] : ";
}

std::string Translator::quantified(char quantifier, const Words& variables,
                                   const std::string& body) const {
  return binder(quantifier, variables) + body;
}

std::string Translator::atom(std::string_view predicate, const std::string& world,
                             Words args) const {
  if (has_worlds_) {
    args.insert(args.begin(), world);
  }
  return applied(predicate, args);
}

std::string Translator::value(const std::string& world, const std::string& individual) const {
  return has_worlds_ ? applied(kValue, {world, individual}) : individual;
}

std::string Translator::equal(const std::string& world, const std::string& left,
                              const std::string& right) const {
  if (has_worlds_ && !has_arithmetic_) {
    return applied(kEqual, {world, left, right});
  }
  return '(' + value(world, left) + " = " + value(world, right) + ')';
}

std::string Translator::at_most(const std::string& world, const std::string& low,
                                const std::string& high) const {
  return has_arithmetic_ ? applied("$lesseq", {value(world, low), value(world, high)})
                         : atom(kAtMost, world, {low, high});
}

std::string Translator::reaches(Kind kind, const std::string& from, Words places,
                                const std::string& to) {
  places.push_back(to);
  return atom(signature_.accessibility(kind).name, from, std::move(places));
}

std::string Translator::formula(Expr expr, const std::string& world) {
  write(expr, world);
  return std::exchange(text_, {});
}

std::string Translator::term(Expr expr) {
  std::string text;
  write_term(expr, text);
  return text;
}

Words Translator::terms(Args args) {
  return mapped(args, [&](Expr arg) { return term(arg); });
}

void Translator::write_term(Expr expr, std::string& text) {
  const Kind kind = store_.kind(expr);
  const bool is_rational = individual_type() == "$rat";
  if (kind == Kind::Variable) {
    text += numbered('Y', store_.number(expr) + 1);
  } else if (kind == Kind::Bound) {
    text += numbered('X', bound_count_ - store_.number(expr));
  } else if (is_rational && kind == Kind::Numeral) {
    text += rational(store_.name(expr));
  } else if (is_rational && is_arithmetic(kind)) {
    text += rational_operator(kind);
  } else {
    text += signature_.symbol(expr).name;
  }
  char before = '(';
  for (Expr arg : store_.args(expr)) {
    text += std::exchange(before, ',');
    write_term(arg, text);
  }
  text += store_.args(expr).empty() ? "" : ")";
}

void Translator::write(Expr expr, const std::string& world) {
  const Kind kind = store_.kind(expr);
  const Args args = store_.args(expr);
  if (kind == Kind::True || kind == Kind::False) {
    text_ += kind == Kind::True ? "$true" : "$false";
  } else if (kind == Kind::Not) {
    text_ += "~ ";
    write(args[0], world);
  } else if (kind == Kind::And || kind == Kind::Or) {
    write_joined(args, kind == Kind::And ? " & " : " | ", world);
  } else if (kind == Kind::Implies || kind == Kind::Iff) {
    write_joined(args, kind == Kind::Implies ? " => " : " <=> ", world);
  } else if (is_quantifier(kind)) {
    write_quantified(expr, world);
  } else if (kind == Kind::Counterfactual) {
    write_counterfactual(expr, world);
  } else if (!is_modal(kind)) {
    write_atom(expr, world);
  } else if (operator_of(kind).closed) {
    write_closed(expr, world);
  } else {
    write_as_written(expr, world);
  }
}

void Translator::write_joined(Args parts, std::string_view between, const std::string& world) {
  std::string_view before = "(";
  for (Expr part : parts) {
    text_ += std::exchange(before, between);
    write(part, world);
  }
  text_ += ')';
}

void Translator::write_quantified(Expr expr, const std::string& world) {
  text_ += binder(store_.kind(expr) == Kind::Forall ? '!' : '?', {numbered('X', ++bound_count_)});
  write(store_.arg(expr, 0), world);
  --bound_count_;
}

void Translator::write_closed(Expr expr, const std::string& world) {
  const bool is_diamond = store_.kind(expr) == Kind::Possibly;
  const Args args = store_.args(expr);
  const std::string next = numbered('W', ++world_count_);
  text_ += binder(is_diamond ? '?' : '!', {next});
  text_ += '(';
  text_ += reaches(is_diamond ? Kind::Necessarily : store_.kind(expr), world,
                   terms(args.first(args.size() - 1)), next);
  text_ += is_diamond ? " & " : " => ";
  write(args.back(), next);
  text_ += ')';
  --world_count_;
}

// It gives the conditional, and the conditional does not give it.
void Translator::write_counterfactual(Expr expr, const std::string& world) {
  text_ += '(';
  write_as_written(expr, world);
  text_ += " & ";
  write_joined(store_.args(expr), " => ", world);
  text_ += ')';
}

void Translator::write_as_written(Expr expr, const std::string& world) {
  const Shape shape = shape_of(store_, expr);
  Words holes = terms(shape.holes);
  text_ += atom(signature_.shape(shape.pattern, shape.holes.size()).name, world, std::move(holes));
}

void Translator::write_atom(Expr expr, const std::string& world) {
  const Kind kind = store_.kind(expr);
  Words args = terms(store_.args(expr));
  if (kind == Kind::Equal) {
    text_ += equal(world, args[0], args[1]);
  } else if (is_order(kind)) {
    text_ += kind == Kind::Less || kind == Kind::Greater ? "~ " : "";
    const bool is_swapped = kind == Kind::Less || kind == Kind::GreaterEqual;
    text_ += is_swapped ? at_most(world, args[1], args[0]) : at_most(world, args[0], args[1]);
  } else {
    text_ += atom(signature_.symbol(expr).name, world, std::move(args));
  }
}

}  // namespace gnomon::exporting
