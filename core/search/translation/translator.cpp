#include "search/translation/translator.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "logic/axioms.hpp"
#include "logic/modalities.hpp"
#include "logic/principles.hpp"

namespace gnomon::translation {
namespace {

constexpr std::size_t kLargestProduct = 24;
// The other searches wait meanwhile.
constexpr Work kMostWork = 3'000'000;

Translated joined(Translated clause, const Translated& more) {
  clause.literals.insert(clause.literals.end(), more.literals.begin(), more.literals.end());
  clause.uses.insert(clause.uses.end(), more.uses.begin(), more.uses.end());
  return clause;
}

bool is_box_of_atom(const Store& store, Expr formula) {
  return store.kind(formula) == Kind::Necessarily &&
         store.kind(content_of(store, formula)) == Kind::Predicate;
}

}  // namespace

Translator::Translator(const Problem& problem, Worlds worlds, Budget& budget, Proof& proof)
    : problem_(problem),
      store_(*problem.store),
      worlds_(worlds),
      budget_(budget),
      proof_(proof),
      deadline_(budget.spent() + kMostWork),
      actual_(store_.make(Kind::ActualWorld)),
      shadows_(store_),
      clausifier_(store_, budget, shadows_, proof),
      world_terms_(store_, worlds, shadows_.witnesses()) {}

std::vector<Translated> Translator::translate() {
  if (worlds_ != Worlds::One) {
    note_predicates();
  }
  for (source_ = 0; source_ <= problem_.assumptions.size(); ++source_) {
    const bool is_global = worlds_ != Worlds::One && source_ < problem_.assumptions.size() &&
                           problem_.assumptions[source_].global;
    next_variable_ = 0;
    const Expr world = is_global ? fresh_variable() : actual_;
    for (const Translated& clause : clauses_of(statement_of(problem_, source_, world), is_global)) {
      finish(clause);
    }
    while (!undefined_.empty() || !definitions_of_names_.empty()) {
      for (const Symbol shadow : std::exchange(undefined_, {})) {
        define(shadow);
      }
      for (const InputClause& input : std::exchange(definitions_of_names_, {})) {
        next_variable_ = 0;
        for (const Translated& clause : flattened(input, 0, false, std::nullopt)) {
          finish(clause);
        }
      }
    }
  }
  if (has_given_up()) {
    return {};
  }
  for (Translated& clause : finished_) {
    clause.source += laws_.size();
  }
  finished_.insert(finished_.begin(), laws_.begin(), laws_.end());
  return std::move(finished_);
}

void Translator::note_predicates() {
  for_each_part(store_, formulas_of(problem_), [&](Expr part) {
    if (store_.kind(part) == Kind::Predicate) {
      bare_.insert(store_.head(part));
    }
    return !is_box_of_atom(store_, part);
  });
  const Symbol modality = boxes_in(store_, formulas_of(problem_)).front();
  const Expr world = store_.variable(0);
  const Expr thing = store_.variable(1);
  const Expr atom = existence_of(store_, problem_.logic, thing);
  const Expr law = generalise(store_, Kind::Forall, "x", thing, stays_true(store_, modality, atom));
  for (std::uint32_t source = 0; source < problem_.assumptions.size(); ++source) {
    if (problem_.assumptions[source].global && problem_.assumptions[source].formula == law) {
      const auto clause_of = [&](Step step) {
        return clausifier_.clausify(proof_.add(std::move(step))).front().step;
      };
      const Expr box = store_.apply(modality, {atom});
      existence_ = {atom, box, clause_of(statement_of(problem_, source, world)),
                    clause_of(reflexivity(box, world))};
      bare_.erase(store_.head(atom));
    }
  }
}

// With its variables numbered from 0.
void Translator::finish(const Translated& clause) {
  Translated numbered{clause.literals, clause.uses, source_};
  if (!merge_repeats(numbered.literals)) {
    return;
  }
  std::vector<Expr> variables = variables_of(store_, {actual_, numbered.literals});
  for (const Use& use : numbered.uses) {
    for (const Binding& binding : use.bindings) {
      collect_variables(store_, binding.term, variables);
    }
  }
  numbered.variable_count = variables.size();
  const Substitution renaming = numbering(store_, variables);
  for (Literal& literal : numbered.literals) {
    literal.atom = substitute(store_, literal.atom, renaming);
  }
  for (Use& use : numbered.uses) {
    for (Binding& binding : use.bindings) {
      binding.term = substitute(store_, binding.term, renaming);
    }
  }
  finished_.push_back(std::move(numbered));
}

// What the step says, taking for granted that `box` holds.
Translator::Clauses Translator::clauses_of(Step step, bool recurs, std::optional<Expr> box) {
  if (has_given_up()) {
    return {};
  }
  const std::uint32_t first_new = variable_limit(store_, step.clause);
  Clauses all;
  for (InputClause& input : clausifier_.clausify(proof_.add(std::move(step)))) {
    if (proof_.steps[input.step].rule == Rule::Definition) {
      definitions_of_names_.push_back(std::move(input));
      continue;
    }
    const Clauses own = flattened(input, first_new, recurs, box);
    all.insert(all.end(), own.begin(), own.end());
  }
  return all;
}

// Its variables from `first_new` on are its own. The others are those of the clause around it.
Translator::Clauses Translator::flattened(const InputClause& input, std::uint32_t first_new,
                                          bool recurs, std::optional<Expr> box) {
  Use use{input.step};
  Substitution renaming;
  for (const Expr variable : variables_of(store_, input.clause)) {
    const Expr term = store_.number(variable) < first_new ? variable : fresh_variable();
    use.bindings.push_back({0, variable, term});
    renaming.bind(store_.number(variable), term);
  }
  Clause clause = substitute(store_, input.clause, renaming);
  std::erase_if(clause.literals,
                [&](Literal each) { return !each.positive && shadows_.reveal(each.atom) == box; });
  const auto stays_false = [&](Literal literal) {
    return !literal.positive && persists(shadows_.reveal(literal.atom));
  };
  const auto others = std::count_if(clause.literals.begin(), clause.literals.end(), stays_false);
  const Place place{clause.world, clause.literals.size() == 1,
                    recurs && others + 1 == std::ssize(clause.literals)};

  Clauses product = {{.uses = {use}}};
  for (const Literal& literal : clause.literals) {
    Clauses own = meaning_of(literal, place);
    if (has_given_up()) {
      return {};
    }
    if (std::min(product.size(), own.size()) > 1 && product.size() * own.size() > kLargestProduct) {
      own = named(own, clause.world, literal.atom);
    }
    for (const Translated& first : std::exchange(product, {})) {
      for (const Translated& second : own) {
        product.push_back(joined(first, second));
        budget_.spend(kWorkPerUse * product.back().uses.size());
      }
    }
  }
  return product;
}

// One atom that implies them all.
Translator::Clauses Translator::named(const Clauses& clauses, Expr world, Expr formula) {
  const std::vector<Expr> variables = free_variables(store_, {world, formula});
  const Literal name{
      store_.apply(store_.fresh_symbol(Kind::Predicate, "name", variables.size()), variables)};
  for (const Translated& clause : clauses) {
    finish(joined({{~name}}, clause));
  }
  return {{{name}}};
}

Translator::Clauses Translator::meaning_of(Literal literal, const Place& place) {
  const Expr formula = shadows_.reveal(literal.atom);
  if (existence_ && store_.head(formula) == store_.head(existence_->atom)) {
    return {by_its_box(literal, place.world)};
  }
  // In these systems □p can be any fact that stays true, if nothing else is said of p.
  const bool is_plain =
      is_box_of_atom(store_, formula) && !bare_.contains(store_.head(content_of(store_, formula)));
  if (worlds_ == Worlds::One || store_.kind(formula) != Kind::Necessarily || is_plain) {
    return {{{flat_literal(literal, place.world)}}};
  }
  if (!literal.positive) {
    const Expr outer = worlds_ == Worlds::Cluster ? actual_ : place.world;
    const Expr context = shadows_.witness(formula, outer, proof_);
    return clauses_of({Rule::Suppose, {context, {{content_of(store_, formula), false}}}}, false);
  }
  if (worlds_ == Worlds::Cluster) {
    const bool is_same_everywhere = is_rigid(content_of(store_, formula));
    return content_at(formula, is_same_everywhere ? actual_ : fresh_variable(), false);
  }
  if (place.world == actual_ && place.is_alone) {
    return content_at(formula, fresh_variable(), true);
  }
  // A later world has other witnesses.
  if (place.recurs && !store_.contains(formula, kind_set(Kind::Witness))) {
    return content_at(formula, place.world, true);
  }
  if (defined_.insert(store_.head(literal.atom)).second) {
    undefined_.push_back(store_.head(literal.atom));
  }
  return {{{flat_literal(literal, place.world)}}};
}

Translator::Clauses Translator::content_at(Expr box, Expr world, bool recurs) {
  return clauses_of(reflexivity(box, world), recurs, box);
}

Translated Translator::by_its_box(Literal existence, Expr world) {
  const std::vector<Expr> values = {world, store_.arg(existence.atom, 0)};
  const Expr box = substitute(store_, existence_->box, values);
  const Use use{existence.positive ? existence_->gives_box : existence_->gives_atom,
                {{0, store_.variable(0), values[0]}, {0, store_.variable(1), values[1]}}};
  return {{flat_literal({shadows_.shadow(box), existence.positive}, world)}, {use}};
}

Literal Translator::flat_literal(Literal literal, Expr world) {
  const bool is_box = store_.kind(shadows_.reveal(literal.atom)) == Kind::Necessarily;
  const Args own = store_.args(literal.atom);
  std::vector<Expr> args(own.begin(), own.end());
  if (worlds_ == Worlds::Tree || (worlds_ == Worlds::Cluster && !is_box)) {
    args.insert(args.begin(), world_terms_.flat(world));
  }
  const auto [entry, is_new] = predicates_.try_emplace(store_.head(literal.atom));
  if (is_new) {
    entry->second = store_.fresh_symbol(Kind::Predicate, "flat", args.size());
  }
  const Symbol predicate = entry->second;
  if (is_new && is_about_existence(shadows_.reveal(literal.atom))) {
    guard_ = predicate;
  }
  // A box that is true stays true. The replay needs no step to be told so.
  if (is_new && is_box && worlds_ == Worlds::Tree) {
    std::vector<Expr> places = first_variables(store_, args.size());
    const Literal before{store_.apply(predicate, places), false};
    places.front() = world_terms_.after(places.front(), store_.variable(args.size()));
    const auto source = static_cast<std::uint32_t>(laws_.size());
    laws_.push_back({.literals = {before, {store_.apply(predicate, places)}}, .source = source});
  }
  return {store_.apply(predicate, args), literal.positive};
}

// Where the box is true, so is its content.
void Translator::define(Symbol shadow) {
  const std::vector<Expr> holes = first_variables(store_, store_.arity(shadow));
  next_variable_ = holes.size();
  const Expr world = fresh_variable();
  const Translated fails{{flat_literal({store_.apply(shadow, holes), false}, world)}};
  for (const Translated& clause : content_at(shadows_.pattern(shadow), world, true)) {
    finish(joined(fails, clause));
  }
}

Step Translator::reflexivity(Expr box, Expr world) const {
  const std::span<const Principle> all = principles();
  const auto axiom = std::find_if(all.begin(), all.end(), [](const Principle& each) {
    return each.subject == Kind::Necessarily && demand_of(each) == ModelDemand::Reflexivity;
  });
  assert(axiom != all.end() && store_.kind(box) == Kind::Necessarily);
  return {.rule = Rule::Principle,
          .clause = {world, {{axiom->state(store_, box)}}},
          .source = static_cast<std::uint32_t>(axiom - all.begin()),
          .support = {box}};
}

bool Translator::is_about_existence(Expr formula) const {
  const Expr atom =
      existence_ && is_box_of_atom(store_, formula) ? content_of(store_, formula) : formula;
  return problem_.logic.domains != Domains::Constant &&
         store_.head(atom) == store_.head(existence_of(store_, problem_.logic, store_.variable(0)));
}

bool Translator::persists(Expr formula) const {
  return is_box_or_diamond(store_.kind(formula)) ||
         (existence_ && store_.head(formula) == store_.head(existence_->atom));
}

// In S5.
bool Translator::is_rigid(Expr formula) const {
  const Args parts = store_.args(formula);
  return persists(formula) ||
         (!is_atom(store_.kind(formula)) &&
          std::all_of(parts.begin(), parts.end(), [&](Expr part) { return is_rigid(part); }));
}

Step Translator::instance(const Use& use, Args values) {
  Step step{.rule = Rule::Factoring, .premises = {use.step}, .substitution = use.bindings};
  const Clause& general = proof_.steps[use.step].clause;
  Substitution substitution;
  for (Binding& binding : step.substitution) {
    binding.term = world_terms_.restored(substitute(store_, binding.term, values));
    if (binding.variable == world_terms_.root_of(general.world)) {
      binding.term = world_terms_.as_world(binding.term);
    }
    substitution.bind(store_.number(binding.variable), binding.term);
  }
  step.clause = substitute(store_, general, substitution);
  return step;
}

}  // namespace gnomon::translation
