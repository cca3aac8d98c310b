#include "text/print/quoting.hpp"

#include <algorithm>

#include "logic/ethics/dilemma.hpp"
#include "text/dialect/decide.hpp"
#include "text/letters.hpp"
#include "text/notation/formulas.hpp"
#include "text/print/print.hpp"

namespace gnomon {
namespace {

bool has_name_at_risk(const Problem& problem) {
  const Store& store = *problem.store;
  const bool has_greater = (kinds_of(problem) & kind_set(Kind::Greater)) != 0;
  for (std::uint32_t index = 0; index < store.symbol_count(); ++index) {
    const auto symbol = static_cast<Symbol>(index);
    const std::string& name = store.name(symbol);
    if (store.kind(symbol) == Kind::Predicate ? !atom_letters(name).empty()
                                              : has_greater && looks_like_atom(name)) {
      return true;
    }
  }
  return false;
}

bool would_be_cut_up(const Problem& problem) {
  if (problem.dialect->is_textbook || problem.causation || !has_name_at_risk(problem)) {
    return false;
  }
  constexpr std::size_t kLongest = 20'000;
  std::string rows;
  for (Expr formula : formulas_of(problem)) {
    rows += print(problem, formula, {Style::Math, problem.answer_variables, kLongest}) + "\n";
  }
  const TypedFormulas printed(std::move(rows));
  const Dialect found = decide_dialect(printed.statements(), {}).dialect;
  return found.is_textbook || found.has_lettered_quantifiers || found.has_angles;
}

}  // namespace

std::shared_ptr<const Dialect> dialect_to_print(const Problem& problem, const NameUses& typed) {
  Dialect own = *problem.dialect;
  own.quotes_words = own.quotes_words || would_be_cut_up(problem);
  for (const auto& [symbol, range] : typed.uses) {
    own.shows_now = own.shows_now || problem.store->name(symbol) == "now";
  }
  const std::vector<Sort>& sorts = problem.sorts->used;
  own.orders_times = std::count(sorts.begin(), sorts.end(), kTime) > 0 &&
                     std::count(sorts.begin(), sorts.end(), kNumber) == 0;
  if (problem.dilemma) {
    own.tacit_time = std::to_string(problem.dilemma->time);
  }
  return std::make_shared<Dialect>(std::move(own));
}

}  // namespace gnomon
