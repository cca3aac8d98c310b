#include "search/theory/cases.hpp"

#include <algorithm>
#include <utility>

#include "search/theory/linear.hpp"
#include "search/theory/order_graph.hpp"

namespace gnomon {
namespace {

// There can be exponentially many consistent cases, and late ones seldom give a lemma.
constexpr std::size_t kMostCasesInRound = 256;
constexpr Work kWorkForOneSolve = 100'000;

}  // namespace

sat::Lit CaseSearch::encode(Literal literal) {
  const auto [entry, is_new] = variables_.try_emplace(literal.atom, 0);
  if (is_new) {
    entry->second = solver_.add_variable();
  }
  return sat::Lit(entry->second, literal.positive);
}

std::vector<sat::Lit> CaseSearch::encode(const Literals& clause) {
  setting_.budget.spend(10 + 5 * clause.size());
  return mapped(clause, [&](const Literal& literal) { return encode(literal); });
}

bool CaseSearch::holds(Literal literal) const {
  const auto entry = variables_.find(literal.atom);
  return entry != variables_.end() && solver_.holds(sat::Lit(entry->second, literal.positive));
}

// The prover may refute an equality literal by congruence, of which this search knows nothing.
// So the cases without it have to be seen too.
void CaseSearch::prefer_false(Literal literal) {
  if (store_.kind(literal.atom) != Kind::Equal) {
    return;
  }
  const sat::Lit option = encode(~literal);
  if (preferred_.insert(option.code()).second) {
    options_.push_back(option);
  }
}

void CaseSearch::add(const Literals& clause, bool optional) {
  Entry entry{clause};
  std::vector<sat::Lit> encoded = encode(clause);
  if (optional) {
    entry.selector = sat::Lit(solver_.add_variable(true));
    options_.push_back(*entry.selector);
    encoded.push_back(~*entry.selector);
  }
  for (const Literal& literal : clause) {
    has_arithmetic_ = has_arithmetic_ || setting_.is_numeric(literal.atom);
    if (clause.size() > 1) {
      prefer_false(literal);
    }
  }
  solver_.add_clause(encoded);
  entries_.push_back(std::move(entry));
  has_news_ = true;
}

void CaseSearch::share(Expr term) {
  shared_.push_back(term);
  has_news_ = has_news_ || has_arithmetic_;
}

// New clauses make the cases that were seen worth another look.
void CaseSearch::start_round() {
  if (!assumptions_.empty()) {
    solver_.add_clause({~assumptions_.front()});
  }
  assumptions_ = {sat::Lit(solver_.add_variable())};
  assumptions_.insert(assumptions_.end(), options_.begin(), options_.end());
  cases_in_round_ = 0;
  has_news_ = false;
  is_busy_ = true;
}

void CaseSearch::step() {
  if (has_news_ && (!is_busy_ || cases_in_round_ > 0)) {
    start_round();
  }
  setting_.budget.spend(20 + assumptions_.size());
  const sat::Outcome outcome = solver_.solve(assumptions_, kWorkForOneSolve);
  if (outcome == sat::Outcome::Unsatisfiable) {
    give_up_an_option();
  }
  if (outcome != sat::Outcome::Satisfiable) {
    return;
  }
  const std::vector<Literals> clauses = consequences(chosen_facts());
  if (!learn(clauses)) {
    leave_case();
  }
}

void CaseSearch::give_up_an_option() {
  const std::vector<sat::Lit>& failed = solver_.failed_assumptions();
  const auto option = std::find_if(failed.begin(), failed.end(),
                                   [&](sat::Lit lit) { return lit != assumptions_.front(); });
  if (option == failed.end()) {
    is_contradictory_ = failed.empty();
    is_busy_ = false;
    return;
  }
  std::erase(assumptions_, *option);
  if (failed.size() == 1) {
    std::erase(options_, *option);
  }
}

// One true literal from each clause in force.
Literals CaseSearch::chosen_facts() const {
  Literals facts;
  std::unordered_set<Expr> chosen;
  for (const Entry& entry : entries_) {
    setting_.budget.spend(5 + 5 * entry.literals.size());
    if (entry.selector && !solver_.holds(*entry.selector)) {
      continue;
    }
    const auto is_true = [&](const Literal& literal) { return holds(literal); };
    const auto is_chosen = [&](const Literal& literal) {
      return chosen.contains(literal.atom) && holds(literal);
    };
    if (std::none_of(entry.literals.begin(), entry.literals.end(), is_chosen)) {
      facts.push_back(*std::find_if(entry.literals.begin(), entry.literals.end(), is_true));
      chosen.insert(facts.back().atom);
    }
  }
  return facts;
}

// The graph goes first: it is far cheaper than the simplex method, and its lemmas are plainer.
std::vector<Literals> CaseSearch::consequences(const Literals& facts) {
  OrderGraph graph(setting_);
  bool has_arithmetic = false;
  for (const Literal& fact : facts) {
    graph.add(fact);
    has_arithmetic = has_arithmetic || setting_.is_numeric(fact.atom);
  }
  if (std::optional<Literals> conflict = graph.find_conflict(lemmas_)) {
    return {std::move(*conflict)};
  }
  std::vector<Literals> clauses = graph.find_equations(lemmas_);
  if (has_arithmetic) {
    const auto settled = [&](Expr equal) {
      return holds({equal}) && preferred_.contains(encode({equal, false}).code());
    };
    for (Step& step : linear_consequences(setting_, facts, shared_, settled)) {
      clauses.push_back(step.clause.literals);
      lemmas_.add(std::move(step));
    }
  }
  return clauses;
}

// Gives whether the clauses rule out the present case.
bool CaseSearch::learn(const std::vector<Literals>& clauses) {
  const auto is_broken = [&](const Literals& clause) {
    return std::none_of(clause.begin(), clause.end(), [&](Literal part) { return holds(part); });
  };
  const bool rules_out = std::any_of(clauses.begin(), clauses.end(), is_broken);
  for (const Literals& clause : clauses) {
    if (rules_out) {
      solver_.add_clause(encode(clause));
    }
    if (clause.back().positive) {
      prefer_false(clause.back());
    }
  }
  return rules_out;
}

// From now on, only cases with an option that this one lacks are of interest.
void CaseSearch::leave_case() {
  std::vector<sat::Lit> exclusion = {~assumptions_.front()};
  std::copy_if(options_.begin(), options_.end(), std::back_inserter(exclusion),
               [&](sat::Lit option) { return !solver_.holds(option); });
  if (exclusion.size() == 1 || ++cases_in_round_ == kMostCasesInRound) {
    is_busy_ = false;
    return;
  }
  solver_.add_clause(exclusion);
  assumptions_.resize(1);
  assumptions_.insert(assumptions_.end(), options_.begin(), options_.end());
}

std::size_t CaseSearch::bytes() const {
  return solver_.bytes() + 40 * variables_.size() + 80 * entries_.size() + 4 * shared_.size();
}

}  // namespace gnomon
