#include "logic/ethics/theory.hpp"

#include <algorithm>

#include "logic/substitution.hpp"

namespace gnomon::ethics {
namespace {

constexpr WordRow kWordRows[] = {
    {Word::Act, "act", 0, {}, Domain::Option},
    {Word::Agent, "agent", 0, {}, Domain::Individual},
    {Word::Bearer, "bearer", 1, {Domain::Effect}, Domain::Individual},
    {Word::Subject, "subject", 1, {Domain::Effect}, Domain::Individual},
    {Word::Threshold, "threshold", 0, {}, Domain::Number},
    {Word::Net, "Net", 1, {Domain::Option}, Domain::Number},
    {Word::Worst, "Worst", 1, {Domain::Option}, Domain::Number},
    {Word::Best, "Best", 1, {Domain::Option}, Domain::Number},
    {Word::Benefit, "Benefit", 1, {Domain::Option}, Domain::Number},
    {Word::Harm, "Harm", 1, {Domain::Option}, Domain::Number},
    {Word::IntendedBenefit, "IntendedBenefit", 1, {Domain::Option}, Domain::Number},
    {Word::AllowedHarm, "AllowedHarm", 1, {Domain::Option}, Domain::Number},
    {Word::Utility, "Utility", 1, {Domain::Effect}, Domain::Number},
    {Word::Gain, "Gain", 2, {Domain::Individual, Domain::Option}, Domain::Number},
    {Word::Welfare, "Welfare", 2, {Domain::Individual, Domain::Option}, Domain::Number},
    {Word::Min, "min", 2, {Domain::Number, Domain::Number}, Domain::Number},
    {Word::Max, "max", 2, {Domain::Number, Domain::Number}, Domain::Number},
    {Word::Good, "Good", 1, {Domain::Effect}},
    {Word::Bad, "Bad", 1, {Domain::Effect}},
    {Word::IsHarm, "IsHarm", 1, {Domain::Effect}},
    {Word::IsDone, "IsDone", 1, {Domain::Effect}},
    {Word::Befalls, "Befalls", 2, {Domain::Effect, Domain::Individual}},
    {Word::Prevention, "Prevention", 1, {Domain::Effect}},
    {Word::Intended, "Intended", 1, {Domain::Effect}},
    {Word::Means, "Means", 1, {Domain::Effect}},
    {Word::Used, "Used", 1, {Domain::Individual}},
    {Word::Harms, "Harms", 2, {Domain::Option, Domain::Individual}},
    {Word::Allows, "Allows", 2, {Domain::Option, Domain::Individual}},
    {Word::Brings, "Brings", 2, {Domain::Option, Domain::Effect}},
    {Word::SameGood, "SameGood", 1, {Domain::Option}},
    {Word::BelievesAllowed, "BelievesAllowed", 1, {Domain::Option}},
    {Word::HasGoalAgainst, "HasGoalAgainst", 1, {Domain::Option}},
    {Word::Permits, "Permits", 2, {Domain::Theory, Domain::Option}},
};

}  // namespace

std::span<const WordRow> word_rows() {
  return kWordRows;
}

const WordRow* word_of(const Store& store, Expr expr) {
  for (const WordRow& row : kWordRows) {
    if (store.kind(expr) == (row.result ? Kind::Function : Kind::Predicate) &&
        store.args(expr).size() == row.arity && store.name(expr) == row.name) {
      return &row;
    }
  }
  return nullptr;
}

std::optional<std::size_t> Theory::clause_asked_by(const Store& store, Expr atom) const {
  if (store.kind(atom) == Kind::Predicate && store.args(atom).size() == 1) {
    for (std::size_t position = 0; position < clauses.size(); ++position) {
      if (clauses[position].name == store.name(atom)) {
        return position;
      }
    }
  }
  return std::nullopt;
}

bool TheoryClause::uses(const Store& store, Word word) const {
  return any_part(store, Args(&formula, 1), [&](Expr part) {
    const WordRow* row = word_of(store, part);
    return row != nullptr && row->word == word;
  });
}

bool Theory::uses(const Store& store, Word word) const {
  return std::any_of(clauses.begin(), clauses.end(),
                     [&](const TheoryClause& clause) { return clause.uses(store, word); });
}

}  // namespace gnomon::ethics
