// The rules of equality. Equals are swapped only where equality reaches, so never in the content
// of a modal formula.
#include <algorithm>
#include <unordered_set>

#include "check/proof/rules.hpp"

namespace gnomon {
namespace {

using Side = Assignment::Side;

// What one equation makes the same.
class Congruence {
 public:
  Congruence(const Inference& inference, Expr equation)
      : inference_(inference),
        store_(inference.store),
        left_(store_.arg(equation, 0)),
        right_(store_.arg(equation, 1)) {}

  // Whether `literal` is false, given the equation and that the conclusion is false.
  bool refutes(Literal literal) {
    literal = without_negations(store_, literal);
    if (inference_.assignment.is_false(literal)) {
      return true;
    }
    const Args args = store_.args(literal.atom);
    if (store_.kind(literal.atom) == Kind::Equal && !literal.positive && same(args[0], args[1])) {
      return true;
    }
    const std::vector<Literal>& concluded = inference_.step.clause.literals;
    return std::any_of(concluded.begin(), concluded.end(), [&](Literal other) {
      other = without_negations(store_, other);
      return other.positive == literal.positive && same_atom(literal.atom, other.atom);
    });
  }

  bool refutes(const Clause& clause) {
    return inference_.assignment.are_false(clause.tags, Side::Tag) &&
           std::all_of(clause.literals.begin(), clause.literals.end(),
                       [&](Literal literal) { return refutes(literal); });
  }

 private:
  bool same_atom(Expr first, Expr second) {
    const bool are_equations =
        store_.kind(first) == Kind::Equal && store_.kind(second) == Kind::Equal;
    return same(first, second) ||
           (are_equations && same(store_.arg(first, 0), store_.arg(second, 1)) &&
            same(store_.arg(first, 1), store_.arg(second, 0)));
  }

  bool same(Expr first, Expr second) {
    if (first == second || (first == left_ && second == right_) ||
        (first == right_ && second == left_)) {
      return true;
    }
    const Args firsts = store_.args(first);
    const Args seconds = store_.args(second);
    if (store_.head(first) != store_.head(second) || firsts.size() != seconds.size() ||
        firsts.empty()) {
      return false;
    }
    if (known_same_.contains(key_of(first, second))) {
      return true;
    }
    for (std::size_t place = 0; place < firsts.size(); ++place) {
      if (firsts[place] != seconds[place] &&
          !(inference_.witnesses.reaches(first, place, inference_.step.clause.world) &&
            same(firsts[place], seconds[place]))) {
        return false;
      }
    }
    known_same_.insert(key_of(first, second));
    return true;
  }

  const Inference& inference_;
  const Store& store_;
  Expr left_;
  Expr right_;
  std::unordered_set<std::uint64_t> known_same_;
};

// The equations that hold when the conclusion is false.
std::vector<Expr> denied_equations(const Inference& inference) {
  std::vector<Expr> equations;
  for (Literal literal : inference.step.clause.literals) {
    literal = without_negations(inference.store, literal);
    if (!literal.positive && inference.store.kind(literal.atom) == Kind::Equal) {
      equations.push_back(literal.atom);
    }
  }
  return equations;
}

}  // namespace

void check_superposition(const Inference& inference) {
  Assignment& assignment = inference.assignment;
  const Clause& source = inference.premises[0];
  require(assignment.are_false(source.tags, Side::Tag), "a condition of the equation is lost");
  std::optional<Literal> equation;
  for (const Literal& literal : source.literals) {
    if (!assignment.is_false(literal)) {
      require(!equation || *equation == assignment.normal(literal),
              "a literal beside the equation is lost");
      equation = assignment.normal(literal);
    }
  }
  if (!equation) {
    return;
  }
  require(equation->positive && inference.store.kind(equation->atom) == Kind::Equal,
          "the first premise gives no equation");
  require(Congruence(inference, equation->atom).refutes(inference.premises[1]),
          "the equation does not rewrite the premise to the conclusion");
}

void check_equality_factoring(const Inference& inference) {
  for (Expr equation : denied_equations(inference)) {
    if (Congruence(inference, equation).refutes(inference.premises[0])) {
      return;
    }
  }
  // The denied equation may have been trivial, and dropped.
  check_resolution(inference);
}

void check_equality(const Inference& inference) {
  for (Expr equation : denied_equations(inference)) {
    Congruence congruence(inference, equation);
    for (const Literal& literal : inference.step.clause.literals) {
      if (congruence.refutes(~literal)) {
        return;
      }
    }
  }
  throw Rejected("the clause is no law of equality");
}

}  // namespace gnomon
