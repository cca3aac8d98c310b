#include "tasks/term_cases.hpp"

#include <algorithm>
#include <unordered_set>

#include "evidence/answer.hpp"
#include "logic/arithmetic.hpp"
#include "logic/constants.hpp"
#include "logic/number.hpp"
#include "logic/sort_by.hpp"
#include "logic/substitution.hpp"

namespace gnomon {
namespace {

// A sample of the moments has this many on each side, for the later variables of its case.
constexpr std::size_t kRoom = 4;
// Cases go this much deeper than any answer.
constexpr std::uint32_t kExtraDepth = 2;

}  // namespace

TermCases::TermCases(const Problem& problem, std::span<const Answer> answers)
    : problem_(problem), store_(*problem.store), sorts_(std::make_shared<Sorts>(*problem.sorts)) {
  std::vector<Expr> sources = formulas_of(problem);
  for (const Answer& answer : answers) {
    for (Expr term : answer.terms) {
      sources.push_back(term);
      deepest_answer_ = std::max(deepest_answer_, store_.depth(term));
    }
  }
  if (sorts_->has(Category::Time)) {
    sources.push_back(constant_named(store_, "now"));
  }
  parts_ = all_parts(store_, sources);
  std::unordered_set<Symbol> seen;
  for (Expr part : parts_) {
    const Kind kind = store_.kind(part);
    const Symbol head = store_.head(part);
    kinds_ |= kind_set(kind);
    const bool is_on_line = sorts_->result(store_, head) == kTime
                                ? is_ordered_moment(store_, head, problem.logic.calculus)
                                : kind == Kind::Numeral && !sorts_->is_unsorted;
    if (is_term(kind) && is_named(kind) && !is_on_line && seen.insert(head).second) {
      symbols_.push_back(head);
    }
  }
}

TermCase TermCases::everything() const {
  return {first_variables(store_, problem_.answer_variables.size()), sorts_->answer_variables};
}

bool TermCases::tells_neighbours_apart(Sort sort) const {
  const auto ranges_over_it = [&](Expr part) {
    return is_quantifier(store_.kind(part)) && store_.sort(part).base == sort.base;
  };
  return (sort == kNumber && (kinds_ & kNumericKinds) != 0) ||
         std::any_of(parts_.begin(), parts_.end(), ranges_over_it);
}

bool TermCases::can_split(const TermCase& whole, Sort sort) const {
  const auto is_too_deep = [&](Expr term) {
    return store_.depth(term) > deepest_answer_ + kExtraDepth;
  };
  const bool has_lists = sort.depth > 0 || (sorts_->writes_lists && sorts_->shared_by_lists);
  if (has_lists || (sorts_->is_unsorted && !sorts_->has_only_named_constants) ||
      std::any_of(whole.terms.begin(), whole.terms.end(), is_too_deep)) {
    return false;
  }
  // With a name n for a number come n + 1, n × n and so on.
  const auto names_a_number = [&](Symbol symbol) {
    return sorts_->result(store_, symbol) == kNumber;
  };
  if (sort == kNumber && ((kinds_ & kind_set(Kind::Length, Kind::Sum)) != 0 ||
                          std::any_of(symbols_.begin(), symbols_.end(), names_a_number))) {
    return false;
  }
  return sort == kThing || whole.samples.size() < (tells_neighbours_apart(sort) ? 1 : kRoom);
}

// In rising order.
std::vector<Expr> TermCases::named_points(const TermCase& whole, Kind kind) const {
  const Calculus calculus = problem_.logic.calculus;
  std::vector<Expr> points = all_parts(store_, whole.terms);
  points.insert(points.end(), parts_.begin(), parts_.end());
  std::erase_if(points, [&](Expr part) {
    return store_.kind(part) != kind ||
           (kind == Kind::Moment && !is_ordered_moment(store_, store_.head(part), calculus));
  });
  sort_by(points, [&](Expr left, Expr right) {
    return compare_constants(store_, left, right, calculus) < 0;
  });
  points.erase(std::unique(points.begin(), points.end()), points.end());
  return points;
}

// One sample, or else each of a few moments as a sample of itself.
std::vector<Sample> TermCases::between(std::optional<Expr> below, std::optional<Expr> above,
                                       Kind kind) const {
  if (kind == Kind::Numeral) {
    const Number high = above ? value_of(store_, *above) : below ? value_of(store_, *below) + 2 : 1;
    const Number low = below ? value_of(store_, *below) : high - 2;
    return {{numeral(store_, (low + high) / 2), below, above}};
  }
  std::vector<Sample> few;
  Expr next = below ? moment_after(store_, *below) : first_moment(store_, problem_.logic.calculus);
  for (; next != above; next = moment_after(store_, next)) {
    if (few.size() == 2 * kRoom) {
      return {{few[kRoom].term, below, above}};
    }
    few.push_back({next, next, next});
  }
  return few;
}

std::vector<TermCase> TermCases::split(const TermCase& whole, Expr variable) {
  const Sort sort = whole.sorts[store_.number(variable)];
  std::vector<TermCase> cases;
  if (!can_split(whole, sort)) {
    return cases;
  }
  const auto add = [&](Expr term) -> TermCase& {
    Substitution value;
    value.bind(store_.number(variable), term);
    TermCase& added = cases.emplace_back(whole);
    for (Expr& own : added.terms) {
      own = substitute(store_, own, value);
    }
    return added;
  };
  const Symbol new_name = store_.fresh_symbol(Kind::Function, "other", 0);
  sorts_->symbols[new_name] = {.result = sort};
  add(store_.apply(new_name)).new_names.push_back(store_.apply(new_name));
  for (Expr name : whole.new_names) {
    if (sorts_->result(store_, store_.head(name)) == sort) {
      add(name);
    }
  }
  for (const Symbol symbol : symbols_) {
    if (sorts_->result(store_, symbol) == sort) {
      std::vector<Sort> sorts = whole.sorts;
      std::vector<Expr> args;
      for (std::size_t place = 0; place < store_.arity(symbol); ++place) {
        args.push_back(store_.variable(static_cast<std::uint32_t>(sorts.size())));
        sorts.push_back(sorts_->place(symbol, place));
      }
      add(store_.apply(symbol, args)).sorts = std::move(sorts);
    }
  }
  if (sort == kThing) {
    return cases;
  }
  const Kind kind = sort == kTime ? Kind::Moment : Kind::Numeral;
  std::optional<Expr> below;
  const auto add_gap_before = [&](std::optional<Expr> above) {
    for (const Sample& sample : between(below, above, kind)) {
      TermCase& added = add(sample.term);
      if (sample.below != sample.term) {
        added.samples.push_back(sample);
      }
    }
  };
  for (Expr point : named_points(whole, kind)) {
    add_gap_before(point);
    add(point);
    below = point;
  }
  add_gap_before(std::nullopt);
  return cases;
}

Expr TermCases::some_answer_in(const TermCase& each) const {
  std::vector<Sort> sorts = each.sorts;
  const auto new_variable = [&](Sort sort) {
    sorts.push_back(sort);
    return store_.variable(static_cast<std::uint32_t>(sorts.size() - 1));
  };
  std::vector<Expr> terms = each.terms;
  std::vector<Expr> conditions;
  for (const Sample& sample : each.samples) {
    const Sort sort = sorts_->result(store_, store_.head(sample.term));
    if (!tells_neighbours_apart(sort)) {
      continue;
    }
    const Expr any = new_variable(sort);
    for (Expr& term : terms) {
      term = transform(store_, term, [&](Expr part, std::uint32_t) {
        return part == sample.term ? std::optional(any) : std::nullopt;
      });
    }
    if (sample.below) {
      conditions.push_back(store_.make(Kind::Less, {*sample.below, any}));
    }
    if (sample.above) {
      conditions.push_back(store_.make(Kind::Less, {any, *sample.above}));
    }
  }
  // However a term is starred, it stays equal to itself.
  for (std::size_t place = 0; (kinds_ & kind_set(Kind::Self)) != 0 && place < terms.size();
       ++place) {
    const Expr equal = new_variable(sorts_->answer_variables[place]);
    conditions.push_back(store_.make(Kind::Equal, {equal, std::exchange(terms[place], equal)}));
  }
  conditions.push_back(substitute(store_, problem_.goal, terms));
  Expr formula = store_.join(Kind::And, conditions);
  for (Expr variable : free_variables(store_, {formula})) {
    formula =
        generalise(store_, Kind::Exists, "x", variable, formula, sorts[store_.number(variable)]);
  }
  return formula;
}

Problem TermCases::question(std::span<const TermCase> cases) const {
  Problem question = existence_problem(problem_);
  question.sorts = sorts_;
  question.goal = store_.join(
      Kind::Or, mapped(cases, [&](const TermCase& each) { return some_answer_in(each); }));
  return question;
}

}  // namespace gnomon
