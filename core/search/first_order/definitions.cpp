#include "search/first_order/definitions.hpp"

#include <algorithm>
#include <optional>
#include <unordered_map>
#include <utility>

#include "logic/substitution.hpp"

namespace gnomon::first_order {
namespace {

// Nested uses of a definition that repeats a variable grow exponentially.
constexpr std::uint32_t kLargestAtom = 400;
constexpr std::uint32_t kMostGrowth = 20;

struct Definition {
  Expr defined;
  Expr body;
  StepId step;
};

class Unfolding {
 public:
  Unfolding(Store& store, Budget& budget, SaturationHost& host, Proof& proof)
      : store_(store), budget_(budget), host_(host), proof_(proof) {}

  // Takes the clause as a definition, if it is one. It is unfolded first, which keeps definitions
  // from going in a circle.
  bool learn(InputClause& input) {
    const std::vector<Literal>& literals = input.clause.literals;
    if (literals.size() != 1 || !literals.front().positive ||
        store_.kind(literals.front().atom) != Kind::Equal || !unfold(input)) {
      return false;
    }
    const Args sides = store_.args(literals.front().atom);
    for (const std::size_t side : {0, 1}) {
      const Definition definition{sides[side], sides[1 - side], input.step};
      if (store_.size(definition.body) <= store_.size(definition.defined) + kMostGrowth &&
          is_proper(definition)) {
        return definitions_.emplace(store_.head(definition.defined), definition).second;
      }
    }
    return false;
  }

  // Gives false if it has to leave a defined function in.
  bool unfold(InputClause& input) {
    for (std::size_t i = 0; i < input.clause.literals.size() && !definitions_.empty(); ++i) {
      while (const std::optional<Expr> use = first_use(input.clause.literals[i].atom)) {
        if (store_.size(input.clause.literals[i].atom) > kLargestAtom) {
          return false;
        }
        rewrite(input, *use);
      }
    }
    return true;
  }

 private:
  bool is_proper(const Definition& definition) const {
    const Args args = store_.args(definition.defined);
    const auto is_variable = [this](Expr arg) { return store_.kind(arg) == Kind::Variable; };
    if (store_.kind(definition.defined) != Kind::Function || args.empty() ||
        !std::all_of(args.begin(), args.end(), is_variable)) {
      return false;
    }
    std::vector<Expr> variables = free_variables(store_, {definition.defined});
    const std::size_t distinct = variables.size();
    collect_variables(store_, definition.body, variables);
    const bool is_recursive = any_part(store_, Args(&definition.body, 1), [&](Expr part) {
      return store_.head(part) == store_.head(definition.defined);
    });
    return distinct == args.size() && variables.size() == distinct && !is_recursive;
  }

  std::optional<Expr> first_use(Expr expr) {
    budget_.spend(2);
    if (definitions_.contains(store_.head(expr))) {
      return expr;
    }
    for (Expr arg : store_.args(expr)) {
      if (const std::optional<Expr> use = first_use(arg)) {
        return use;
      }
    }
    return std::nullopt;
  }

  void rewrite(InputClause& input, Expr use) {
    const Definition& definition = definitions_.at(store_.head(use));
    Step step{Rule::Demodulation, {input.clause.world}, {definition.step, input.step}};
    Substitution substitution;
    for (std::size_t place = 0; place < store_.args(use).size(); ++place) {
      const Expr variable = store_.arg(definition.defined, place);
      substitution.bind(store_.number(variable), store_.arg(use, place));
      step.substitution.push_back({0, variable, store_.arg(use, place)});
    }
    const Expr body = substitute(store_, definition.body, substitution);
    for (Literal& literal : input.clause.literals) {
      budget_.spend(10 * Work{store_.size(literal.atom)});
      literal.atom = transform(store_, literal.atom, [&](Expr part, std::uint32_t) {
        return part == use ? std::optional(body) : std::nullopt;
      });
      step.clause.literals.push_back({host_.reveal(literal.atom), literal.positive});
    }
    input.step = proof_.add(std::move(step));
  }

  Store& store_;
  Budget& budget_;
  SaturationHost& host_;
  Proof& proof_;
  std::unordered_map<Symbol, Definition> definitions_;
};

}  // namespace

std::vector<Premise> unfold_definitions(Store& store, Budget& budget, SaturationHost& host,
                                        Proof& proof, std::vector<Premise> premises) {
  Unfolding unfolding(store, budget, host, proof);
  std::vector<Premise> others;
  for (Premise& premise : premises) {
    if (!unfolding.learn(premise.input)) {
      others.push_back(std::move(premise));
    }
  }
  for (Premise& premise : others) {
    unfolding.unfold(premise.input);
  }
  return others;
}

}  // namespace gnomon::first_order
