#include "ethics/theories/instance.hpp"

#include <algorithm>
#include <unordered_set>

#include "ethics/theories/evaluator.hpp"
#include "logic/connectives.hpp"
#include "logic/ethics/bindings.hpp"
#include "logic/substitution.hpp"
#include "text/notation/tokens.hpp"
#include "text/print/print.hpp"

namespace gnomon::ethics {
namespace {

class Instantiator {
 public:
  Instantiator(const Problem& problem, Lexicon& lexicon, const Appraisal& appraisal, Case at,
               Budget& budget)
      : store_(*problem.store),
        lexicon_(lexicon),
        appraisal_(appraisal),
        at_(std::move(at)),
        budget_(budget),
        evaluator_(store_, lexicon, *at_.theory, budget),
        instance_{.store = problem.store, .name = problem.name} {
    if (at_.option < problem.dilemma->plan_count) {
      found_plan_ = lexicon.option(at_);
    }
  }

  Problem run(std::size_t clause, const Ruling& ruling) {
    witnesses_ = &ruling.witnesses;
    const bool value = ruling.standing == Standing::Met;
    const Expr formula = unfold(at_.theory->clauses[clause].formula, value);
    instance_.goal = value ? formula : negation(store_, formula);
    infer_sorts(instance_);
    return std::move(instance_);
  }

 private:
  // A formula without quantifiers. If it has the truth value `value`, then so has `formula`.
  Expr unfold(Expr formula, bool value) {
    budget_.spend(20);
    const Kind kind = store_.kind(formula);
    const Args parts = store_.args(formula);
    switch (kind) {
      case Kind::True:
      case Kind::False:
        return formula;
      case Kind::Not:
        return negation(store_, unfold(parts[0], !value));
      case Kind::And:
      case Kind::Or:
        return junction(store_, kind,
                        mapped(parts, [&](Expr part) { return unfold(part, value); }));
      case Kind::Implies:
        return implication(parts[0], parts[1], value);
      case Kind::Iff:
        return junction(
            store_, Kind::And,
            {implication(parts[0], parts[1], value), implication(parts[1], parts[0], value)});
      case Kind::Forall:
      case Kind::Exists:
        return cases(formula, value);
      default:
        return atom(formula);
    }
  }

  Expr implication(Expr condition, Expr consequence, bool value) {
    return connect(store_, Kind::Implies, {unfold(condition, !value), unfold(consequence, value)});
  }

  // To make Forall true or Exists false takes every case that the guard lets through. For the
  // other value any case will do, so only the witnesses are written out.
  Expr cases(Expr quantified, bool value) {
    const bool is_universal = store_.kind(quantified) == Kind::Forall;
    const Expr body = store_.arg(quantified, 0);
    std::vector<Expr> found;
    for (Expr thing : lexicon_.range(quantified, at_)) {
      at_.values.push_back(thing);
      if (is_universal == value ? !is_ruled_out(body, is_universal)
                                : std::count(witnesses_->begin(), witnesses_->end(), thing) > 0) {
        found.push_back(unfold(body, value));
      }
      at_.values.pop_back();
    }
    return junction(store_, is_universal ? Kind::And : Kind::Or, std::move(found));
  }

  // The guard of `forall x. A and B -> C`, or of `exists x. A and B and C`, is A and B.
  bool is_ruled_out(Expr body, bool is_universal) {
    if (store_.kind(body) != (is_universal ? Kind::Implies : Kind::And)) {
      return false;
    }
    Args guard = store_.args(body).first(store_.args(body).size() - 1);
    if (is_universal && store_.kind(guard[0]) == Kind::And) {
      guard = store_.args(guard[0]);
    }
    return std::any_of(guard.begin(), guard.end(),
                       [&](Expr part) { return is_false_finding(part); });
  }

  bool is_false_finding(Expr formula) {
    const Kind kind = store_.kind(formula);
    if (!is_order(kind)) {
      return lexicon_.word(formula) != nullptr && truth(formula) == Standing::Failed;
    }
    return !store_.contains(formula, kArithmeticKinds) &&
           evaluator_.truth(formula, at_) == Standing::Failed;
  }

  Standing truth(Expr atom) {
    const std::optional<std::size_t> clause = at_.theory->clause_asked_by(store_, atom);
    if (!clause) {
      return evaluator_.truth(atom, at_);
    }
    const auto option = lexicon_.position_of(lexicon_.thing(store_.arg(atom, 0), at_));
    if (!option) {
      return Standing::Undecided;
    }
    const Ruling& ruling = appraisal_[*option].rulings[*clause];
    for (const std::size_t question : ruling.questions) {
      lexicon_.follows(question);
    }
    return ruling.standing;
  }

  Expr atom(Expr formula) {
    const bool is_comparison = lexicon_.compares_numbers(formula, at_);
    if (const std::optional<Expr> exact = is_comparison ? with_numbers(formula) : std::nullopt) {
      return *exact;
    }
    const Standing standing = truth(formula);
    Expr finding{};
    if (is_comparison) {
      const Expr number = store_.named(Kind::Numeral, std::to_string(++comparisons_));
      finding = store_.named(Kind::Predicate, "Comparison of bounds", Args(&number, 1));
    } else if (store_.kind(formula) == Kind::Equal) {
      return truth_value(store_, standing == Standing::Met);
    } else if (lexicon_.word(formula) != nullptr || at_.theory->clause_asked_by(store_, formula)) {
      finding = with_names(formula);
    } else {
      const Expr question = quoted(lexicon_.question(formula, at_));
      finding = store_.named(Kind::Predicate, "It follows", Args(&question, 1));
    }
    if (standing != Standing::Undecided) {
      assume(standing == Standing::Met ? finding : negation(store_, finding));
    }
    return finding;
  }

  // Absent unless each amount in it is exact. The arithmetic is left to the proof.
  std::optional<Expr> with_numbers(Expr expr) {
    if (is_term(store_.kind(expr)) && !is_arithmetic(store_.kind(expr))) {
      const std::optional<Amount> amount = evaluator_.bounds(expr, at_);
      return amount && amount->is_exact() ? std::optional(amount->least) : std::nullopt;
    }
    std::vector<Expr> args;
    for (Expr arg : store_.args(expr)) {
      const std::optional<Expr> number = with_numbers(arg);
      if (!number) {
        return std::nullopt;
      }
      args.push_back(*number);
    }
    return store_.rebuild(expr, args);
  }

  // The logic may take `a*` and `a`, or two sums, for one thing, where the findings tell them
  // apart. The assumptions must not contradict each other, so such a term becomes a mere name.
  Expr with_names(Expr application) {
    const auto is_special = [&](Expr part) {
      return store_.kind(part) != Kind::Function || lexicon_.word(part) != nullptr ||
             !is_bare_name(store_.name(part));
    };
    return store_.rebuild(application, mapped(store_.args(application), [&](Expr arg) {
                            const Expr thing = lexicon_.thing(arg, at_);
                            if (thing == found_plan_) {
                              return store_.named(Kind::Function, "this plan");
                            }
                            const bool is_plain = !any_part(store_, Args(&thing, 1), is_special);
                            return is_plain ? thing : quoted(thing);
                          }));
  }

  Expr quoted(Expr expr) {
    budget_.spend(8 * Work{store_.size(expr)});
    return store_.named(Kind::Function, print(store_, Dialect(), expr, {.style = Style::Plain}));
  }

  void assume(Expr finding) {
    if (assumed_.insert(finding).second) {
      instance_.assumptions.push_back({"finding " + std::to_string(assumed_.size()), finding});
    }
  }

  Store& store_;
  Lexicon& lexicon_;
  const Appraisal& appraisal_;
  Case at_;
  Budget& budget_;
  Evaluator evaluator_;
  std::size_t comparisons_ = 0;
  const std::vector<Expr>* witnesses_ = nullptr;
  Problem instance_;
  // It goes unnamed, so that the many plans of a search share their proofs.
  std::optional<Expr> found_plan_;
  std::unordered_set<Expr> assumed_;
};

}  // namespace

ClauseInstance instance_of(const Problem& problem, Lexicon& lexicon, const Case& at,
                           const Appraisal& appraisal, std::size_t clause, const Ruling& ruling,
                           Budget& budget) {
  lexicon.take_consulted();
  Problem instance = Instantiator(problem, lexicon, appraisal, at, budget).run(clause, ruling);
  return {std::move(instance), lexicon.take_consulted()};
}

}  // namespace gnomon::ethics
