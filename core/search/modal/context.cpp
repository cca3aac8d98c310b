#include "search/modal/context.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <utility>

#include "logic/constants.hpp"
#include "logic/modalities.hpp"
#include "search/modal/look_back.hpp"
#include "search/modal/transitive.hpp"

namespace gnomon::modal {
namespace {

constexpr Work kWorkToOpen = 400;
constexpr Work kWorkPerLiteral = 40;
// Between two batches of imports comes this much proving, or this part of all so far if it is more.
constexpr Work kProvingBetweenImports = 5'000;
constexpr Work kImportsInProving = 2;

// The other factors of a demand's doubt are the tactics'.
constexpr double kNoDoubt = 1;
constexpr double kDoubtOfPrinciple = 4;
// An atom whose arguments are constants.
constexpr std::uint32_t kDepthOfFlatShadow = 2;
constexpr std::size_t kMostAncestorsSearched = 32;

// Such a clause comes of what an outer context supposes.
bool is_of_witnesses(const Store& store, const Clause& clause) {
  return std::any_of(clause.literals.begin(), clause.literals.end(), [&](Literal literal) {
    return store.is_ground(literal.atom) && store.contains(literal.atom, kind_set(Kind::Witness));
  });
}

// Where belief is consistent, it must also be so at the time of what is known.
Expr subject_for(const Setting& setting, const Principle& principle, Expr formula) {
  Store& store = setting.store;
  const Symbol belief = Store::builtin(Kind::Believes);
  if (principle.subject != Kind::Believes || store.head(formula) == belief ||
      !feeds(store, store.head(formula), belief) ||
      !frame_of(store, belief, setting.problem.logic).needs_successor()) {
    return formula;
  }
  const std::size_t agents = operator_of(store.kind(formula)).agents;
  const Expr agent =
      agents > 0 ? store.arg(formula, 0) : store.variable(store.variable_limit(formula));
  return store.apply(belief, {agent, store.arg(formula, agents), content_of(store, formula)});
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
        setting_.tactics.follows_instances && is_of_witnesses(store_, input.clause);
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

void Context::demand_instances(const Clause& clause) {
  if (is_on_the_way_) {
    return;
  }
  const bool is_outright = clause.literals.size() == 1 && clause.tags.empty();
  for (const Literal& literal : clause.literals) {
    if (!literal.positive && store_.is_ground(literal.atom)) {
      add_demand({clause.world, literal.atom, setting_.shadows.reveal(literal.atom)},
                 is_outright ? kNoDoubt : setting_.tactics.doubt_of_alternative);
    }
  }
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
    if (feeds_this && !setting_.tactics.follows_instances) {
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

void Context::add_demand(const Occurrence& occurrence, double doubt) {
  assert(is_normal(store_.kind(occurrence.formula)) && doubt > 0);
  if (!setting_.allows_context(store_.kind(occurrence.formula)) ||
      !demanded_.insert(key(occurrence)).second) {
    return;
  }
  if (is_inside_context_for(store_.head(occurrence.shadow))) {
    doubt *= setting_.tactics.doubt_of_repetition;
  }
  if (store_.contains(occurrence.shadow, kind_set(Kind::Witness))) {
    doubt *= std::pow(setting_.tactics.doubt_per_nested_witness,
                      store_.depth(occurrence.shadow) - kDepthOfFlatShadow);
  }
  if (!store_.is_ground(occurrence.shadow)) {
    doubt *= setting_.tactics.doubt_of_generality;
  }
  if (is_atom(store_.kind(content_of(store_, occurrence.formula)))) {
    doubt *= setting_.tactics.doubt_of_atom;
  }
  demands_.push_back({standardised(occurrence), doubt});
}

bool Context::is_inside_context_for(Symbol shape) const {
  const Context* context = this;
  for (std::size_t count = 0; context->demand_ && count < kMostAncestorsSearched; ++count) {
    if (store_.head(context->demand_->shadow) == shape) {
      return true;
    }
    context = context->outer_;
  }
  return false;
}

std::vector<Demand> Context::take_demands() {
  return pending_.empty() ? std::exchange(demands_, {}) : std::vector<Demand>();
}

void Context::add_supply(const Supply& supply) {
  assert(operator_of(store_.kind(supply.formula)).closed);
  if (supply.premise && only_wraps_boxes(setting_, supply.formula)) {
    return;
  }
  SeenSupplies& seen = supply.is_refusal ? refusals_ : supplied_;
  if (seen.add(key(supply), supply.premise.has_value())) {
    supplies_.add(supply);
  }
}

void Context::apply_principles(const Supply& supply) {
  if (!expanded_.add(key(supply), supply.premise.has_value())) {
    return;
  }
  for (std::uint32_t row = 0; row < principles().size(); ++row) {
    const Principle& principle = principles()[row];
    const Expr subject = subject_for(setting_, principle, supply.formula);
    if (!applies_to(principle, store_, store_.head(subject), setting_.problem.logic) ||
        principle.only_as_it_occurs || !setting_.allows_principle(row)) {
      continue;
    }
    const Expr statement = principle.state(store_, subject);
    Step step{.rule = Rule::Principle,
              .clause = {supply.world, {{statement, true}}},
              .source = row,
              .support = {subject}};
    if (store_.kind(statement) != Kind::Implies) {
      step.clause.world = setting_.apart(world_, store_.variable_limit(subject));
      if (expanded_.outright.insert(key_of(world_, statement)).second) {
        state(std::move(step), Source::Principle);
      }
    } else if (supply.premise) {
      pending_.push_back({detach(setting_.proof.add(std::move(step)), *supply.premise)});
    } else {
      pending_.push_back({setting_.proof.add(std::move(step)), Source::Given, {}, supply.shadow});
    }
  }
}

// Modus ponens, so that what follows is stated outright too.
StepId Context::detach(StepId implication, StepId premise) {
  Proof& proof = setting_.proof;
  const Expr world = proof.steps[implication].clause.world;
  const Expr statement = proof.steps[implication].clause.literals.front().atom;
  assert(store_.kind(statement) == Kind::Implies);
  const Literal antecedent{store_.arg(statement, 0)};
  const Literal consequent{store_.arg(statement, 1)};
  const StepId clause =
      proof.add({Rule::Clausify, {world, {~antecedent, consequent}}, {implication}});
  return proof.add({Rule::Resolution, {world, {consequent}}, {premise, clause}});
}

void Context::state_obligations() {
  for (const PrincipleUse* use : obligations_.take_useful()) {
    const Expr world = setting_.apart(world_, store_.variable_limit(use->statement));
    state({.rule = Rule::Principle,
           .clause = {world, {{use->statement, true}}},
           .source = use->principle,
           .support = {use->subject}},
          Source::Principle);
  }
}

void Context::look_back(const Occurrence& occurrence, bool came_whole) {
  const Logic& logic = setting_.problem.logic;
  const bool looks_back = frame_of(store_, occurrence.formula, logic).looks_back() &&
                          setting_.allows_context(store_.kind(occurrence.formula));
  if (!looks_back && logic.attitude_systems.empty()) {
    return;
  }
  const Expr box = setting_.apart(occurrence.formula, 0);
  if (looks_back && outer_->refused_.add(index_of(box), !came_whole)) {
    for (const ModalLaw& law : laws_against(setting_, box, came_whole, outer_->world_)) {
      outer_->pending_.push_back({.step = law.step, .refusal = setting_.shadows.shadow(law.modal)});
    }
  }
  if (narrowed_.insert(box).second) {
    for (const ModalLaw& law : laws_narrowing(setting_, box, demand_->formula, world_)) {
      pending_.push_back({.step = law.step, .trigger = setting_.shadows.shadow(box)});
    }
  }
}

// The outer context deals with the box, so the contexts of its operator never nest.
void Context::lift(const Occurrence& occurrence, bool positive, double doubt) {
  if (!(positive ? lifted_supplies_ : lifted_demands_).insert(key(occurrence)).second) {
    return;
  }
  Step step{
      Rule::Import,
      {occurrence.world, {{occurrence.formula, !positive}}, {{occurrence.formula, positive}}}};
  step.support = {occurrence.formula};
  const Clause clause{
      occurrence.world, {{occurrence.shadow, !positive}}, {{occurrence.shadow, positive}}};
  prover_.add({clause, setting_.proof.add(std::move(step))}, false);

  const Expr outer_world = substitute(store_, demand_->world, store_.args(occurrence.world));
  const Occurrence outside{outer_world, occurrence.shadow, occurrence.formula};
  if (positive) {
    outer_->add_supply({outside});
    outer_->apply_principles({outside});
  } else {
    outer_->add_demand(outside, doubt * std::max(demand_->doubt, kNoDoubt) *
                                    setting_.tactics.doubt_of_alternative);
  }
}

bool Context::conclude(const Derived& contradiction) {
  assert(outer_ != nullptr && contradiction.clause.literals.empty());
  assert(store_.head(contradiction.clause.world) == store_.head(world_));
  const Args arguments = store_.args(contradiction.clause.world);
  Clause lemma{substitute(store_, demand_->world, arguments)};
  for (const Literal& tag : contradiction.clause.tags) {
    const std::optional<bool> value = plain_value(store_, tag, setting_.problem.logic.calculus);
    if (value == true) {
      return false;
    }
    if (!value) {
      lemma.literals.push_back(tag);
    }
  }
  const Literal shown{substitute(store_, demand_->shadow, arguments), true};
  std::erase(lemma.literals, shown);
  lemma.literals.push_back(shown);
  if (!merge_repeats(lemma.literals)) {
    return false;
  }
  Step step{Rule::Conclude, lemma, {prover_.prove(contradiction)}};
  for (Literal& literal : step.clause.literals) {
    literal.atom = setting_.shadows.reveal(literal.atom);
  }
  outer_->prover_.add({lemma, setting_.proof.add(std::move(step))}, false);
  return lemma.literals.size() == 1 && setting_.apart(contradiction.clause.world, 0) == world_;
}

bool Context::take_news() {
  return pending_.empty() && std::exchange(supplies_told_, supplies_.size()) < supplies_.size();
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
