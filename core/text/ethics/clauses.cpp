#include "text/ethics/clauses.hpp"

#include <algorithm>

#include "logic/substitution.hpp"
#include "text/text.hpp"
#include "text/words.hpp"

namespace gnomon::ethics {
namespace {

std::string noun_for(Domain domain) {
  constexpr const char* kNouns[] = {"an option", "an effect", "an individual", "a number"};
  return kNouns[static_cast<std::size_t>(domain)];
}

std::string words_that_give(std::optional<Domain> result) {
  std::vector<std::string> names;
  for (const WordRow& row : word_rows()) {
    if (row.result == result) {
      names.emplace_back(row.name);
    }
  }
  return listed(names, kWholeList);
}

class ClauseTyper {
 public:
  ClauseTyper(const Problem& problem, const Dilemma& dilemma, Theory& theory,
              const std::function<Expr(Expr)>& spell_out)
      : problem_(problem),
        store_(*problem.store),
        dilemma_(dilemma),
        theory_(theory),
        spell_out_(spell_out) {}

  void run() {
    for (; clause_ < theory_.clauses.size(); ++clause_) {
      TheoryClause& clause = theory_.clauses[clause_];
      const Expr name = store_.named(Kind::Predicate, clause.name, Args(&dilemma_.agent, 1));
      if (word_of(store_, name) != nullptr) {
        fail(in_quotes(clause.name) + " is a finding, so it cannot name a clause.");
      }
      clause.formula = typed(clause.formula);
    }
  }

 private:
  // A variable has the domain of the first place that it stands in.
  struct Variable {
    std::string name;
    std::optional<Domain> domain;
  };

  [[noreturn]] void fail(const std::string& complaint) const {
    const TheoryClause& clause = theory_.clauses[clause_];
    throw LawError(clause.span.value_or(problem_.goal_span),
                   "In the clause " + clause.name + " of " + theory_.name + ": " + complaint);
  }

  Expr typed(Expr formula) {
    const Kind kind = store_.kind(formula);
    if (kind == Kind::Counterfactual) {
      fail(
          "a counterfactual is no finding. Means(e) and Used(p) say what an effect is needed for.");
    }
    if (is_quantifier(kind)) {
      variables_.push_back({std::string(store_.bound_name(formula)), domain_of_first_use(formula)});
      const Expr body = typed(store_.arg(formula, 0));
      const Expr quantified = store_.rebuild(formula, Args(&body, 1));
      theory_.domains[quantified] = variables_.back().domain.value_or(Domain::Individual);
      variables_.pop_back();
      return quantified;
    }
    if (is_atom(kind) || is_modal(kind)) {
      return typed_atom(formula);
    }
    return store_.rebuild(formula,
                          mapped(store_.args(formula), [&](Expr part) { return typed(part); }));
  }

  std::optional<Domain> place_in(Expr expr, std::size_t place) const {
    if (const WordRow* row = word_of(store_, expr)) {
      return row->places[place];
    }
    if (store_.kind(expr) == Kind::Equal) {
      const WordRow* other = word_of(store_, store_.arg(expr, 1 - place));
      return other != nullptr && other->word == Word::Act ? other->result : std::nullopt;
    }
    return theory_.clause_asked_by(store_, expr) ? std::optional(Domain::Option) : std::nullopt;
  }

  std::optional<Domain> domain_of_first_use(Expr quantified) {
    std::optional<Domain> domain;
    transform(store_, store_.arg(quantified, 0), [&](Expr part, std::uint32_t binders) {
      const Args args = store_.args(part);
      for (std::size_t place = 0; place < args.size() && !domain; ++place) {
        domain = args[place] == store_.bound(binders) ? place_in(part, place) : std::nullopt;
      }
      return domain ? std::optional(part) : std::nullopt;
    });
    return domain;
  }

  Expr typed_atom(Expr atom) {
    const Kind kind = store_.kind(atom);
    const Args args = store_.args(atom);
    const std::optional<std::size_t> asked = theory_.clause_asked_by(store_, atom);
    if (asked && *asked >= clause_) {
      fail("a clause can ask only about those before it, and " + store_.name(atom) + " is not.");
    }
    if (asked || word_of(store_, atom) != nullptr) {
      expect_arguments(atom);
    } else if (is_order(kind) || kind == Kind::Equal) {
      expect_comparable(args[0], args[1], is_order(kind));
    } else {
      return typed_question(atom);
    }
    return atom;
  }

  // A name may be that of an option or of an individual, and only a comparison can tell.
  void expect_comparable(Expr left, Expr right, bool must_be_numbers) {
    const Domain domains[] = {domain_of(left), domain_of(right)};
    for (const Domain strict : {Domain::Number, Domain::Effect}) {
      if (domains[0] == strict || domains[1] == strict ||
          (must_be_numbers && strict == Domain::Number)) {
        expect(left, strict);
        expect(right, strict);
        return;
      }
    }
  }

  Expr typed_question(Expr formula) {
    theory_.puts_questions = true;
    const Expr question = spell_out_(formula);
    if (store_.kind(question) == Kind::Predicate && !is_in_problem(store_.head(question))) {
      fail(in_quotes(store_.name(formula)) +
           " is no finding in this form, and the problem does not use it. The findings are " +
           words_that_give(std::nullopt) + ".");
    }
    if (!is_modal(store_.kind(question)) && any_part(store_, Args(&question, 1), [&](Expr part) {
          return Vocabulary(store_).contains(store_.head(part));
        })) {
      fail(
          "a clause cannot look at the course of events itself. Give the fluent or event a worth, "
          "and ask about its effect e with subject(e).");
    }
    transform(store_, question, [&](Expr part, std::uint32_t binders) -> std::optional<Expr> {
      const WordRow* row = word_of(store_, part);
      if (row == nullptr || row->result != Domain::Individual) {
        return std::nullopt;
      }
      variables_.resize(variables_.size() + binders, {});
      expect_arguments(part);
      variables_.resize(variables_.size() - binders);
      return part;
    });
    return question;
  }

  bool is_in_problem(Symbol predicate) const {
    return Vocabulary(store_).contains(predicate) ||
           any_part(store_, formulas_of(problem_),
                    [&](Expr part) { return store_.head(part) == predicate; });
  }

  void expect_arguments(Expr application) {
    const Args args = store_.args(application);
    for (std::size_t place = 0; place < args.size(); ++place) {
      expect(args[place], *place_in(application, place));
    }
  }

  const Variable& variable(Expr bound) const {
    return variables_[variables_.size() - 1 - store_.number(bound)];
  }

  Domain domain_of(Expr term) {
    const Kind kind = store_.kind(term);
    if (kind == Kind::Bound) {
      return variable(term).domain.value_or(Domain::Individual);
    }
    if (const WordRow* row = word_of(store_, term)) {
      expect_arguments(term);
      return *row->result;
    }
    for (Expr arg : store_.args(term)) {
      if (is_arithmetic(kind)) {
        expect(arg, Domain::Number);
      } else {
        domain_of(arg);
      }
    }
    return kind == Kind::Numeral || is_arithmetic(kind) ? Domain::Number : Domain::Individual;
  }

  bool is_option(Expr term) const {
    return term == store_.named(Kind::Function, kInaction) ||
           std::count(dilemma_.options.begin(), dilemma_.options.end(), term) > 0;
  }

  void expect(Expr term, Domain wanted) {
    const Domain found = domain_of(term);
    if (found == wanted || (wanted == Domain::Option && is_option(term)) ||
        (wanted == Domain::Individual && store_.kind(term) == Kind::Numeral)) {
      return;
    }
    const bool is_variable = store_.kind(term) == Kind::Bound;
    const std::string& name = is_variable ? variable(term).name : store_.name(term);
    const std::string subject = name.empty() ? "a term" : in_quotes(name);
    if (wanted == Domain::Number && found == Domain::Individual) {
      fail(subject + " stands where a number is needed. The findings that give one are " +
           words_that_give(Domain::Number) + ".");
    }
    const bool is_mere_name =
        !is_variable && word_of(store_, term) == nullptr && found == Domain::Individual;
    fail(subject + " stands where " + noun_for(wanted) + " is needed, but is " +
         (is_mere_name ? "none." : noun_for(found) + "."));
  }

  const Problem& problem_;
  Store& store_;
  const Dilemma& dilemma_;
  Theory& theory_;
  const std::function<Expr(Expr)>& spell_out_;
  std::size_t clause_ = 0;
  std::vector<Variable> variables_;
};

}  // namespace

void type_clauses(const Problem& problem, const Dilemma& dilemma, Theory& theory,
                  const std::function<Expr(Expr)>& spell_out) {
  ClauseTyper(problem, dilemma, theory, spell_out).run();
}

}  // namespace gnomon::ethics
