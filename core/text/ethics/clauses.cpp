#include "text/ethics/clauses.hpp"

#include <algorithm>

#include "logic/ethics/course.hpp"
#include "logic/lists.hpp"
#include "logic/sort_by.hpp"
#include "logic/substitution.hpp"
#include "text/text.hpp"
#include "text/words.hpp"

namespace gnomon::ethics {
namespace {

std::string noun_for(Domain domain) {
  constexpr const char* kNouns[] = {"an option", "an effect", "an individual", "a number",
                                    "a theory"};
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
  ClauseTyper(const Problem& problem, Places& places, Theory& theory,
              const Callback<Expr(Expr)>& spell_out)
      : problem_(problem),
        store_(*problem.store),
        dilemma_(*problem.dilemma),
        places_(places),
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
      return typed_quantifier(formula);
    }
    if (is_atom(kind) || is_modal(kind)) {
      return typed_atom(formula);
    }
    return store_.rebuild(formula,
                          mapped(store_.args(formula), [&](Expr part) { return typed(part); }));
  }

  // The body is a term under sum, min or max.
  Expr typed_quantifier(Expr formula) {
    Extent extent = extent_of(formula);
    variables_.push_back({std::string(store_.bound_name(formula)), extent.domain});
    Expr body = store_.arg(formula, 0);
    if (is_term(store_.kind(body))) {
      body = with_typed_aggregates(body);
      expect(body, Domain::Number);
    } else {
      body = typed(body);
    }
    variables_.pop_back();
    const Expr quantified = store_.rebuild(formula, Args(&body, 1));
    theory_.extents[quantified] = std::move(extent);
    return quantified;
  }

  Expr with_typed_aggregates(Expr expr) {
    const WordRow* row = word_of(store_, expr);
    const bool takes_numbers = is_atom(store_.kind(expr)) || is_arithmetic(store_.kind(expr)) ||
                               (row != nullptr && row->places[0] == Domain::Number);
    if (!takes_numbers && !is_aggregate(store_, expr)) {
      refuse_aggregates_in(expr);
      return expr;
    }
    return store_.rebuild(expr, mapped(store_.args(expr), [&](Expr arg) {
                            return takes_numbers ? with_typed_aggregates(arg)
                                                 : typed_quantifier(arg);
                          }));
  }

  void refuse_aggregates_in(Expr expr) const {
    if (any_part(store_, Args(&expr, 1), [&](Expr part) { return is_aggregate(store_, part); })) {
      fail("a sum, count, min or max can stand only in arithmetic or in a comparison.");
    }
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

  // A variable has the domain of the first finding that it stands in. Else it is an individual, or
  // a number if the problem puts only numbers in its places.
  Extent extent_of(Expr quantified) {
    Extent extent;
    std::optional<Domain> domain;
    transform(store_, store_.arg(quantified, 0), [&](Expr part, std::uint32_t binders) {
      const Args args = store_.args(part);
      for (std::size_t place = 0; place < args.size() && !is_quantifier(store_.kind(part));
           ++place) {
        if (args[place] != store_.bound(binders)) {
          continue;
        }
        const WordRow* row = word_of(store_, part);
        extent.has_all_harms |=
            row != nullptr && (row->word == Word::IsHarm || row->word == Word::IsDone);
        domain = domain ? domain : place_in(part, place);
        add_terms_in_place(part, place, extent.others);
      }
      return std::optional<Expr>();
    });
    const auto is_numeral = [&](Expr term) { return store_.kind(term) == Kind::Numeral; };
    const bool has_only_numbers =
        !extent.others.empty() &&
        std::all_of(extent.others.begin(), extent.others.end(), is_numeral);
    extent.domain = domain.value_or(has_only_numbers ? Domain::Number : Domain::Individual);
    sort_by(extent.others,
            [&](Expr left, Expr right) { return reads_before(store_, left, right); });
    extent.others.erase(std::unique(extent.others.begin(), extent.others.end()),
                        extent.others.end());
    if (extent.domain == Domain::Number && !has_only_numbers) {
      fail(in_quotes(store_.bound_name(quantified)) +
           " stands for a number, and nothing says which.");
    }
    return extent;
  }

  void add_terms_in_place(Expr application, std::size_t place, std::vector<Expr>& terms) {
    const Kind kind = store_.kind(application);
    const Vocabulary words(store_);
    const bool is_time = is_modal(kind) ? place == operator_of(kind).agents
                                        : words.is_timed(store_.head(application)) &&
                                              place + 1 == store_.args(application).size();
    for (int moment = 0; is_time && moment <= problem_.causation->horizon; ++moment) {
      terms.push_back(store_.named(Kind::Numeral, std::to_string(moment)));
    }
    // A fluent or an event may stand as a formula.
    const std::size_t arity = store_.args(application).size();
    const Symbol as_term = store_.symbol(Kind::Function, store_.name(application), arity);
    for (const Symbol symbol : {store_.head(application), as_term}) {
      for (Expr term : places_.terms_in(symbol, place)) {
        if (!is_time || store_.kind(term) == Kind::Numeral) {
          terms.push_back(term);
        }
      }
    }
    if (kind == Kind::Member && place == 0) {
      for (Expr item : list_parts(store_, store_.arg(application, 1)).items) {
        if (store_.is_ground(item) && word_of(store_, item) == nullptr) {
          terms.push_back(item);
        }
      }
    }
  }

  Expr typed_atom(Expr atom) {
    const Kind kind = store_.kind(atom);
    if (is_order(kind) || kind == Kind::Equal) {
      atom = with_typed_aggregates(atom);
    } else {
      refuse_aggregates_in(atom);
    }
    const Args args = store_.args(atom);
    const std::optional<std::size_t> asked = theory_.clause_asked_by(store_, atom);
    if (asked && *asked >= clause_) {
      fail("a clause can ask only about those before it, and " + store_.name(atom) + " is not.");
    }
    if (asked || word_of(store_, atom) != nullptr) {
      theory_.puts_questions |= !asked && word_of(store_, atom)->word == Word::Permits;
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
    if (is_aggregate(store_, term)) {
      return Domain::Number;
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
    if (found == wanted || wanted == Domain::Theory ||
        (wanted == Domain::Option && is_option(term)) ||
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
  Places& places_;
  Theory& theory_;
  const Callback<Expr(Expr)>& spell_out_;
  std::size_t clause_ = 0;
  std::vector<Variable> variables_;
};

}  // namespace

void type_clauses(const Problem& problem, Places& places, Theory& theory,
                  const Callback<Expr(Expr)>& spell_out) {
  ClauseTyper(problem, places, theory, spell_out).run();
}

}  // namespace gnomon::ethics
