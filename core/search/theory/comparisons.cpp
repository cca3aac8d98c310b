#include "search/theory/comparisons.hpp"

#include <algorithm>
#include <utility>

#include "logic/substitution.hpp"
#include "search/theory/solving.hpp"

namespace gnomon {
namespace {

// So that a long search through cases does not starve the instances.
constexpr std::size_t kMostStepsBetweenSweeps = 32;

bool is_ground(const Store& store, const Literals& clause) {
  return std::all_of(clause.begin(), clause.end(),
                     [&](const Literal& literal) { return store.is_ground(literal.atom); });
}

bool has_order_or_arithmetic(const TheorySetting& setting, const Literals& clause) {
  return std::any_of(clause.begin(), clause.end(), [&](const Literal& literal) {
    return setting.store.kind(literal.atom) == Kind::Less || setting.is_numeric(literal.atom);
  });
}

// As in `x = a or x = b`, which the built-in constants may be too many for.
bool bounds_the_domain(TheorySetting& setting, const Literals& clause) {
  const Store& store = setting.store;
  const auto has_many_constants = [&](const Literal& literal) {
    const Category category = setting.category_of(store.arg(literal.atom, 0));
    const bool is_endless = category == Category::Time || category == Category::Number;
    return setting.problem.sorts->is_unsorted ? setting.constants().size() > 1
                                              : is_endless && !store.is_ground(literal.atom);
  };
  if (std::none_of(clause.begin(), clause.end(), has_many_constants)) {
    return false;
  }
  const auto is_flat = [&](Expr side) { return store.is_ground(side) || store.size(side) == 1; };
  return std::all_of(clause.begin(), clause.end(), [&](const Literal& literal) {
    const Args sides = store.args(literal.atom);
    return store.is_ground(literal.atom) ||
           (literal.positive && is_flat(sides[0]) && is_flat(sides[1]));
  });
}

}  // namespace

ComparisonReasoner::ComparisonReasoner(TheorySetting& setting, Lemmas& lemmas)
    : setting_(setting),
      store_(setting.store),
      lemmas_(lemmas),
      facts_(setting),
      cases_(setting, lemmas),
      instances_(setting) {}

void ComparisonReasoner::add(const Comparisons& clause) {
  const bool is_plain = !has_order_or_arithmetic(setting_, clause.literals);
  if (is_plain && is_ground(store_, clause.literals)) {
    (is_awake_ ? waiting_ : plain_equations_).push_back({clause, true});
  } else if (!is_plain || bounds_the_domain(setting_, clause.literals)) {
    if (!std::exchange(is_awake_, true)) {
      waiting_ = std::move(plain_equations_);
    }
    waiting_.push_back({clause, true});
  }
}

bool ComparisonReasoner::is_idle() const {
  return cases_.is_contradictory() ||
         (waiting_.empty() && cases_.is_idle() && instances_.is_idle());
}

std::vector<Expr> ComparisonReasoner::step() {
  std::vector<Instance> batch = std::exchange(waiting_, {});
  take_all(batch);
  if (!cases_.is_idle()) {
    cases_.step();
  }
  const bool is_due = cases_.is_idle() || ++steps_since_sweep_ > kMostStepsBetweenSweeps;
  if (!is_due || instances_.is_idle() || cases_.is_contradictory()) {
    return {};
  }
  steps_since_sweep_ = 0;
  return take_all(instances_.sweep());
}

// The facts of a batch go into the graph before any question is put to it, so it is sorted once.
std::vector<Expr> ComparisonReasoner::take_all(const std::vector<Instance>& batch) {
  std::vector<Instance> admitted;
  for (const Instance& instance : batch) {
    const Comparisons clause{standardised(store_, instance.clause.literals),
                             instance.clause.optional};
    if (admit(clause)) {
      admitted.push_back({clause, instance.is_partial});
    }
  }
  std::vector<Expr> new_terms;
  for (const Instance& instance : admitted) {
    take(instance, new_terms);
  }
  return new_terms;
}

bool ComparisonReasoner::admit(const Comparisons& clause) {
  const Literals& literals = clause.literals;
  setting_.budget.spend(30 + 20 * literals.size());
  const auto is_true = [&](const Literal& literal) {
    return truth_of(setting_, literal.atom) == literal.positive;
  };
  if (std::any_of(literals.begin(), literals.end(), is_true) || certain_.contains(literals) ||
      lemmas_.has_given(literals) || !(clause.optional ? optional_ : certain_).insert(literals)) {
    return false;
  }
  for (const Literal& literal : literals) {
    if (truth_of(setting_, literal.atom)) {
      continue;
    }
    if (literals.size() == 1 && !clause.optional) {
      facts_.add(literal);
      continue;
    }
    for (const Expr side : store_.args(literal.atom)) {
      facts_.mention(side);
      ++times_compared_[side];
    }
  }
  return true;
}

// The literals that are not known to be false, after lemmas against those that are. Nothing if one
// is known to be true.
std::optional<Literals> ComparisonReasoner::open_part(const Literals& clause) {
  const auto is_entailed = [&](const Literal& literal) {
    return store_.kind(literal.atom) == Kind::Less && !truth_of(setting_, literal.atom) &&
           facts_.entails(literal);
  };
  if (std::any_of(clause.begin(), clause.end(), is_entailed)) {
    return std::nullopt;
  }
  Literals open;
  for (const Literal& literal : clause) {
    if (truth_of(setting_, literal.atom)) {
      state_truth(setting_, ~literal, lemmas_);
    } else if (is_entailed(~literal)) {
      const Args sides = store_.args(literal.atom);
      const bool left_is_busier = times_compared_[sides[0]] > times_compared_[sides[1]];
      facts_.derive(~literal, left_is_busier == literal.positive, lemmas_);
    } else {
      open.push_back(literal);
    }
  }
  return open;
}

bool ComparisonReasoner::is_valid_in_any_order(const Literals& clause) {
  OrderGraph denial(setting_);
  for (const Literal& literal : clause) {
    denial.add(~literal);
  }
  Lemmas unwanted(setting_);
  return denial.find_conflict(unwanted).has_value();
}

void ComparisonReasoner::take(const Instance& instance, std::vector<Expr>& new_terms) {
  const auto& [literals, optional] = instance.clause;
  const bool is_fact = literals.size() == 1 && !optional && !truth_of(setting_, literals[0].atom);
  const bool has_variables = !is_ground(store_, literals);
  const std::optional<Literals> open = is_fact ? literals : open_part(literals);
  if (!open || (open->empty() && optional) || (has_variables && is_valid_in_any_order(literals))) {
    return;
  }
  cases_.add(*open, optional);
  if (instance.is_partial && !is_ground(store_, *open)) {
    instances_.add_clause({*open, optional});
    // For the instances that only unification finds.
    const Expr any = store_.variable(0);
    lemmas_.add(Rule::Order, {{store_.make(Kind::Less, {any, any}), false}});
  }
  std::vector<Expr> sides;
  for (const Literal& literal : *open) {
    for (const Expr side : store_.args(literal.atom)) {
      sides.push_back(normal_form(setting_, side));
    }
  }
  for (Expr term : all_parts(store_, sides)) {
    setting_.budget.spend(8);
    instances_.add_term(term, false);
    new_terms.push_back(term);
  }
}

std::size_t ComparisonReasoner::bytes() const {
  return facts_.bytes() + cases_.bytes() + instances_.bytes() + certain_.bytes() +
         optional_.bytes() + 80 * (waiting_.size() + plain_equations_.size());
}

}  // namespace gnomon
