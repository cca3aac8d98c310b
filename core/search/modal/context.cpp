#include "search/modal/context.hpp"

#include <algorithm>
#include <utility>

#include "logic/modalities.hpp"
#include "search/modal/transitive.hpp"

namespace gnomon::modal {
namespace {

constexpr Work kWorkToOpen = 400;
constexpr Work kWorkPerLiteral = 40;
// Between two batches of imports comes this much proving, or this part of all so far if it is more.
constexpr Work kProvingBetweenImports = 5'000;
constexpr Work kImportsInProving = 2;

constexpr double kDoubtOfPrinciple = 4;

// Such a clause comes of what an outer context supposes.
bool is_of_witnesses(const Store& store, const Clause& clause) {
  return std::any_of(clause.literals.begin(), clause.literals.end(), [&](Literal literal) {
    return store.is_ground(literal.atom) && store.contains(literal.atom, kind_set(Kind::Witness));
  });
}

}  // namespace

Context::Context(Setting& setting)
    : setting_(setting),
      store_(setting.store),
      world_(store_.make(Kind::ActualWorld)),
      prover_(setting, world_),
      obligations_(setting),
      supplies_(store_) {
  state_given();
}

Context::Context(Setting& setting, Context& outer, const Demand& demand)
    : setting_(setting),
      store_(setting.store),
      outer_(&outer),
      demand_(demand),
      world_(setting.shadows.witness(demand.formula, demand.world, setting.proof)),
      prover_(setting, world_),
      obligations_(setting),
      importer_(std::in_place, setting, outer.supplies_, demand, world_),
      supplies_(store_) {
  setting.budget.spend(kWorkToOpen);
  state({Rule::Suppose, {world_, {{store_.args(demand.formula).back(), false}}}}, Source::Goal);
  for (std::uint32_t source : setting.global_assumptions) {
    const Expr formula = setting.problem.assumptions[source].formula;
    state({.rule = Rule::Assumption, .clause = {world_, {{formula, true}}}, .source = source},
          Source::Given);
  }
}

void Context::state(Step step, Source source) {
  pending_.push_back({setting_.proof.add(std::move(step)), source});
}

void Context::state_given() {
  const Problem& problem = setting_.problem;
  Step denial{Rule::NegatedGoal, {world_, {{problem.goal, false}}}};
  if (!problem.answer_variables.empty()) {
    std::vector<Expr> variables = first_variables(store_, problem.answer_variables.size());
    const Symbol answer = store_.fresh_symbol(Kind::Predicate, "answer", variables.size());
    denial.clause.tags = {{store_.apply(answer, variables), true}};
  }
  state(std::move(denial), Source::Goal);
  for (std::uint32_t source = 0; source < problem.assumptions.size(); ++source) {
    const Expr formula = problem.assumptions[source].formula;
    state({.rule = Rule::Assumption, .clause = {world_, {{formula, true}}}, .source = source},
          Source::Given);
  }
  if ((kinds_of(problem) & kind_set(Kind::Self)) != 0 && !problem.does_without_de_se) {
    const Expr agent = store_.variable(0);
    const Expr is_herself = store_.make(Kind::Equal, {store_.make(Kind::Self, {agent}), agent});
    state({Rule::DeSe, {world_, {{is_herself, true}}}}, Source::Given);
  }
}

bool Context::is_time_to_import() const {
  return importer_ && !importer_->is_done() &&
         (is_on_the_way_ || prover_.is_idle() || proving_ >= next_import_at_);
}

void Context::shadow(Work work) {
  const Work start = setting_.budget.spent();
  if (is_time_to_import()) {
    next_import_at_ = proving_ + std::max(kProvingBetweenImports, proving_ / kImportsInProving);
    for (Import& import : importer_->next_batch()) {
      const Source source = import.is_whole ? Source::WholeImport : Source::Given;
      pending_.push_back(
          {import.step, import.is_refusal ? Source::Refusal : source, std::move(import.tags)});
    }
  }
  while (!pending_.empty() && setting_.budget.spent() - start < work) {
    const Pending pending = std::move(pending_.front());
    pending_.pop_front();
    take_in(pending);
    if (pending_.empty()) {
      state_obligations();
    }
  }
}

void Context::take_in(const Pending& pending) {
  for (InputClause& input : setting_.clausifier.clausify(pending.step)) {
    if (!input.clause.tags.empty() && !pending.tags.empty()) {
      input.clause.tags = pending.tags;
    }
    const bool is_supposed =
        setting_.tactics.favours_witnesses && is_of_witnesses(store_, input.clause);
    prover_.add(input, pending.source == Source::Goal || is_supposed);
    for (const Literal& literal : input.clause.literals) {
      const bool is_trigger = !literal.positive && literal.atom == pending.trigger;
      if (literal.positive && literal.atom == pending.refusal) {
        const Expr formula = setting_.shadows.reveal(literal.atom);
        add_supply({{input.clause.world, literal.atom, formula}, std::nullopt, true});
      } else if (store_.kind(literal.atom) == Kind::Shadow && !is_trigger &&
                 pending.source != Source::Refusal) {
        note(input, literal, pending.source);
      }
    }
  }
}

std::vector<Derived> Context::prove(Work work) {
  if (!pending_.empty()) {
    return {};
  }
  const Work start = setting_.budget.spent();
  std::vector<Derived> contradictions = prover_.run(work);
  proving_ += setting_.budget.spent() - start;
  for (const Clause& clause : prover_.take_deferred()) {
    demand_instances(clause);
  }
  return contradictions;
}

void Context::note(const InputClause& input, Literal literal, Source source) {
  setting_.budget.spend(kWorkPerLiteral);
  const Occurrence occurrence{input.clause.world, literal.atom,
                              setting_.shadows.reveal(literal.atom)};
  const Kind kind = store_.kind(occurrence.formula);
  if (!is_modal(kind)) {
    return;
  }
  obligations_.note(kind, literal);
  const bool is_outright = input.clause.literals.size() == 1 && input.clause.tags.empty();
  double doubt = is_outright ? kNoDoubt : setting_.tactics.doubt_of_alternative;
  if (source == Source::Principle) {
    doubt = kDoubtOfPrinciple;
  } else if (source == Source::Goal) {
    doubt *= setting_.tactics.doubt_of_supposition;
  }
  const Supply supply{occurrence, is_outright ? std::optional(input.step) : std::nullopt};
  const bool feeds_this = demand_ && feeds(store_, occurrence.formula, demand_->formula);
  if (feeds_this && is_settled_outside(setting_, occurrence.formula)) {
    lift(occurrence, literal.positive, doubt);
  } else if (operator_of(kind).closed && literal.positive) {
    if (source == Source::Goal ||
        !follows_again_inside(setting_, input.clause, occurrence.formula)) {
      add_supply(supply);
    }
    if (feeds_this && setting_.tactics.looks_back) {
      look_back(occurrence, source == Source::WholeImport);
    }
  } else if (operator_of(kind).closed) {
    add_demand(occurrence, doubt);
    is_on_the_way_ |= is_outright && source == Source::Goal &&
                      prover_.is_deferred(store_.head(literal.atom)) &&
                      takes_shortcuts(setting_, occurrence.formula);
  }
  // The content of a formula that came in whole has come in beside it.
  if (literal.positive && source != Source::WholeImport) {
    apply_principles(supply);
  }
}

Occurrence Context::standardised(const Occurrence& occurrence) const {
  const std::vector<Expr> variables = free_variables(store_, {occurrence.world, occurrence.shadow});
  const Substitution renaming = numbering(store_, variables);
  const Expr shadow = substitute(store_, occurrence.shadow, renaming);
  return {substitute(store_, occurrence.world, renaming), shadow, setting_.shadows.reveal(shadow)};
}

std::uint64_t Context::key(const Occurrence& occurrence) const {
  const Occurrence standard = standardised(occurrence);
  return key_of(standard.world, standard.shadow);
}

bool Context::has_handed_on() const {
  return is_on_the_way_ && pending_.empty() && (!importer_ || importer_->is_done());
}

bool Context::is_idle() const {
  return pending_.empty() && demands_.empty() && supplies_told_ == supplies_.size() &&
         prover_.is_idle() && (!importer_ || importer_->is_done());
}

std::size_t Context::bytes() const {
  constexpr std::size_t kPerOccurrence = 200;
  constexpr std::size_t kEmptyContainers = 1500;
  return sizeof(Context) + kEmptyContainers + prover_.bytes() + pending_.size() * sizeof(Pending) +
         (supplies_.size() + demanded_.size()) * kPerOccurrence;
}

}  // namespace gnomon::modal
