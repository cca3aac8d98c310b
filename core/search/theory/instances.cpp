#include "search/theory/instances.hpp"

#include <utility>

#include "search/theory/solving.hpp"

namespace gnomon {
namespace {

// Instances can breed for ever. These bounds keep them from taking the whole search's memory.
constexpr std::size_t kMostInstances = 200'000;
constexpr std::size_t kMostSweeps = 2'000;
constexpr std::size_t kMostInSweep = 4'000;
constexpr std::uint32_t kLargestTerm = 200;

}  // namespace

bool Instances::has_given_up() const {
  return emitted_ >= kMostInstances || sweeps_ >= kMostSweeps;
}

void Instances::add_clause(const Comparisons& clause) {
  Schema& schema = schemas_.emplace_back(Schema{clause});
  const auto atoms = mapped(clause.literals, [&](const Literal& literal) { return literal.atom; });
  std::vector<Expr> compared;
  for_each_part(store_, atoms, [&](Expr part) {
    setting_.budget.spend(5);
    const Kind kind = store_.kind(part);
    if (is_comparison(kind) || is_arithmetic(kind)) {
      return true;
    }
    if (kind == Kind::Variable) {
      compared.push_back(part);
    } else if (!store_.is_ground(part)) {
      schema.triggers.push_back({part});
    }
    return false;
  });
  if (!compared.empty()) {
    choose_points(schema, compared);
  }
  has_news_ = true;
}

// One variable at a time: an instance that has others left comes back as a clause.
void Instances::choose_points(Schema& schema, const std::vector<Expr>& compared) {
  const Comparisons& clause = schema.clause;
  std::vector<TestPoints> points;
  for (const Expr variable : compared) {
    points.push_back(test_points(setting_, variable, clause.literals));
    if (points.back().are_all) {
      try_value(clause, variable, points.back().values[0]);
      schema.triggers.clear();
      return;
    }
  }
  for (const Expr value : points.front().values) {
    try_value(clause, compared.front(), value);
  }
  if (schema.triggers.empty() || !setting_.has(kNumericKinds)) {
    schema.ranging = compared.front();
  }
}

void Instances::add_term(Expr term, bool is_value) {
  if (store_.size(term) > kLargestTerm) {
    return;
  }
  if (is_value && store_.is_ground(term) && known_values_.insert(term).second) {
    values_.push_back(term);
    has_news_ = true;
  }
  const bool can_match = !store_.args(term).empty() && !is_arithmetic(store_.kind(term));
  if (can_match && known_terms_.insert(term).second) {
    terms_[store_.head(term)].push_back(term);
    has_news_ = true;
  }
}

std::vector<Instance> Instances::sweep() {
  if (!std::exchange(has_constants_, true)) {
    for (const Expr constant : setting_.constants()) {
      add_term(constant, true);
    }
  }
  for (Schema& schema : schemas_) {
    setting_.budget.spend(2 + schema.triggers.size());
    try_terms(schema);
    try_values(schema);
  }
  has_news_ = ready_.size() >= kMostInSweep;
  sweeps_ += ready_.empty() ? 0 : 1;
  return std::exchange(ready_, {});
}

void Instances::try_terms(Schema& schema) {
  for (Trigger& trigger : schema.triggers) {
    const std::vector<Expr>& terms = terms_[store_.head(trigger.pattern)];
    while (trigger.terms_tried < terms.size() && ready_.size() < kMostInSweep) {
      const Expr term = terms[trigger.terms_tried++];
      Substitution substitution;
      if (term != trigger.pattern && match_solving(setting_, trigger.pattern, term, substitution)) {
        emit(schema.clause, substitution, store_.is_ground(term));
      }
    }
  }
}

void Instances::try_values(Schema& schema) {
  while (schema.ranging && schema.values_tried < values_.size() && ready_.size() < kMostInSweep) {
    try_value(schema.clause, *schema.ranging, values_[schema.values_tried++]);
  }
}

void Instances::try_value(const Comparisons& clause, Expr variable, Expr value) {
  Substitution substitution;
  substitution.bind(store_.number(variable), value);
  emit(clause, substitution, true);
}

void Instances::emit(const Comparisons& clause, const Substitution& substitution, bool is_partial) {
  for (std::uint32_t number = 0; number < substitution.limit(); ++number) {
    const std::optional<Expr> value = substitution.find(number);
    if (value && setting_.category_of(*value) != setting_.category_of(store_.variable(number))) {
      return;
    }
  }
  Instance instance{clause, is_partial};
  for (Literal& literal : instance.clause.literals) {
    setting_.budget.spend(10 + 5 * Work{store_.size(literal.atom)});
    literal.atom = substitute(store_, literal.atom, substitution);
  }
  ready_.push_back(std::move(instance));
  ++emitted_;
}

}  // namespace gnomon
