#include "search/finite/encoding.hpp"

#include <algorithm>
#include <utility>

namespace gnomon::finite {
namespace {

bool is_atomic(const Part& part) {
  return part.form == Form::Atom || part.form == Form::Equal || part.form == Form::Less;
}

std::span<const Signed> places_of(const Part& box) {
  return std::span(box.args).first(box.args.size() - 1);
}

Lit with_sign(Lit lit, bool positive) {
  return positive ? lit : ~lit;
}

}  // namespace

Encoding::Encoding(const Store& store, const Specification& specification, Numbers& numbers,
                   const Size& size, Budget& budget)
    : spec_(specification),
      numbers_(numbers),
      budget_(budget),
      worlds_(size.worlds),
      domain_(specification, numbers, size),
      clauses_(specification.group_count, budget),
      order_(specification, domain_, clauses_),
      frame_(specification, domain_, order_, worlds_, clauses_),
      tables_(store, specification, domain_, order_, worlds_, clauses_),
      terms_(specification, domain_, numbers, tables_, clauses_) {}

bool Encoding::extend() {
  budget_.spend(10);
  if (worlds_added_ < worlds_) {
    order_.add_world();
    frame_.add_world();
    ++worlds_added_;
  } else if (!demands_.empty()) {
    Demand demand = std::move(demands_.front());
    demands_.pop_front();
    meet(demand);
  } else if (worlds_required_ < worlds_) {
    frame_.add_conditions(worlds_required_);
    add_requirements(worlds_required_++);
  } else {
    return tables_.add_congruence();
  }
  return true;
}

void Encoding::add_requirements(WorldId world) {
  budget_.spend(spec_.requirements.size());
  for (const Requirement& requirement : spec_.requirements) {
    if (world == 0 || requirement.everywhere) {
      demands_.push_back({kTrue, requirement.formula, world, {}});
    }
  }
}

void Encoding::meet(Demand& demand) {
  const Part& part = spec_.parts[demand.formula.part];
  switch (part.form) {
    case Form::And:
      return meet_conjunction(demand, part);
    case Form::Iff:
      return meet_equivalence(demand, part);
    case Form::Forall:
      return meet_quantifier(demand, part);
    case Form::Box:
      return demand.formula.positive ? meet_box(demand, part) : meet_diamond(demand, part);
    default:
      return meet_atom(demand, part);
  }
}

// A formula that nothing else asks for needs no variable: it is met under its parent's guard.
void Encoding::imply(const Demand& parent, Signed formula) {
  const Part& part = spec_.parts[formula.part];
  if (part.is_shared || (part.form == Form::Box && frame_.is_universal())) {
    clauses_.add({~parent.guard, literal(formula, parent.world, parent.environment)});
  } else {
    demands_.push_front({parent.guard, formula, parent.world, parent.environment});
  }
}

void Encoding::add_disjuncts(const Demand& parent, Signed formula, std::vector<Lit>& clause) {
  const Part& part = spec_.parts[formula.part];
  if (part.form != Form::And || formula.positive || part.is_shared) {
    clause.push_back(literal(formula, parent.world, parent.environment));
    return;
  }
  for (Signed arg : part.args) {
    add_disjuncts(parent, ~arg, clause);
  }
}

void Encoding::meet_conjunction(const Demand& demand, const Part& part) {
  if (demand.formula.positive) {
    for (Signed arg : part.args) {
      imply(demand, arg);
    }
    return;
  }
  std::vector<Lit> clause = {~demand.guard};
  for (Signed arg : part.args) {
    add_disjuncts(demand, ~arg, clause);
  }
  clauses_.add(clause);
}

void Encoding::meet_equivalence(const Demand& demand, const Part& part) {
  const Signed left = part.args[0];
  const Signed right = part.args[1].times(demand.formula.positive);
  for (bool sign : {false, true}) {
    clauses_.add({~demand.guard, literal(left.times(sign), demand.world, demand.environment),
                  literal(right.times(!sign), demand.world, demand.environment)});
  }
}

void Encoding::meet_quantifier(Demand& demand, const Part& part) {
  const bool is_universal = demand.formula.positive;
  const GroupRange range = part.group == kNoGroup ? GroupRange{0, 0, 1} : domain_.range(part.group);
  std::vector<Lit> clause = {~demand.guard};
  demand.environment.push_back(0);
  for (ElementId element = range.first; element < range.end; ++element) {
    demand.environment.back() = element;
    if (is_universal) {
      imply(demand, part.args[0]);
    } else {
      add_disjuncts(demand, ~part.args[0], clause);
    }
  }
  if (is_universal && part.looks_outside) {
    demand.environment.back() = kOutside;
    imply(demand, part.args[0]);
  }
  if (!is_universal) {
    clause.push_back(part.group == kNoGroup ? kFalse : clauses_.more_elements(part.group));
    clauses_.add(clause);
  }
}

Lit Encoding::arrow_literal(const Part& box, WorldId from, WorldId to, const Tuple& places) const {
  const auto kind = static_cast<Kind>(box.detail);
  return frame_.has(from, places.empty() ? Arrow{.kind = kind, .to = to, .box = box.modality}
                                         : Arrow{kind, to, places[0], places.back()});
}

void Encoding::add_consistency(const Demand& demand, const Part& box, const Tuple& places,
                               std::vector<Lit> clause) {
  clause.insert(clause.end(), {~demand.guard, clauses_.more_worlds()});
  for (WorldId to = 0; to < worlds_; ++to) {
    clause.push_back(arrow_literal(box, demand.world, to, places));
  }
  clauses_.add(clause);
}

void Encoding::meet_box(const Demand& demand, const Part& part) {
  std::vector<Lit> contents;
  for (WorldId to = 0; to < worlds_; ++to) {
    const bool is_seen = frame_.may_see(demand.world, to);
    contents.push_back(is_seen ? literal(part.args.back(), to, demand.environment) : kTrue);
  }
  terms_.for_each_case(places_of(part), demand.environment,
                       [&](const Tuple& places, std::vector<Lit>& clause) {
                         if (!terms_.are_elements(places)) {
                           clause.insert(clause.end(), {~demand.guard, open_escape()});
                           clauses_.add(clause);
                           return;
                         }
                         if (spec_.taste.consistent_agents && !places.empty()) {
                           add_consistency(demand, part, places, clause);
                         }
                         clause.insert(clause.end(), {~demand.guard, kFalse, kFalse});
                         for (WorldId to = 0; to < worlds_; ++to) {
                           clause.end()[-2] = ~arrow_literal(part, demand.world, to, places);
                           clause.back() = contents[to];
                           clauses_.add(clause);
                         }
                       });
}

void Encoding::meet_diamond(const Demand& demand, const Part& part) {
  const bool is_confined = demand.world <= last_witness_ && last_witness_ + 1 < worlds_;
  const WorldId targets = is_confined ? ++last_witness_ + 1 : worlds_;
  std::vector<Lit> witnesses;
  for (WorldId to = 0; to < targets; ++to) {
    if (!frame_.may_see(demand.world, to)) {
      witnesses.push_back(kFalse);
      continue;
    }
    const Lit content = literal(~part.args.back(), to, demand.environment);
    witnesses.push_back(frame_.is_universal() ? content : clauses_.fresh());
    clauses_.add({~witnesses.back(), content});
  }
  terms_.for_each_case(
      places_of(part), demand.environment, [&](const Tuple& places, std::vector<Lit>& clause) {
        const bool is_open = !terms_.are_elements(places);
        clause.insert(clause.end(), {kFalse, kFalse});
        for (WorldId to = 0; to < targets; ++to) {
          clause.end()[-2] = ~witnesses[to];
          clause.back() = is_open ? open_escape() : arrow_literal(part, demand.world, to, places);
          clauses_.add(clause);
        }
      });
  witnesses.insert(witnesses.end(), {~demand.guard, is_confined ? kFalse : clauses_.more_worlds()});
  clauses_.add(witnesses);
}

void Encoding::meet_atom(const Demand& demand, const Part& part) {
  terms_.for_each_case(
      part.args, demand.environment, [&](const Tuple& values, std::vector<Lit>& clause) {
        const std::optional<Lit> atom = atom_literal(part, demand.world, values);
        // More numbers cannot help an atom whose terms have no choice, such as 1/0 = 1.
        const bool is_hopeless = !atom && part.free.empty() && terms_.settled(part.args, {});
        clause.push_back(~demand.guard);
        if (!is_hopeless) {
          clause.push_back(atom ? with_sign(*atom, demand.formula.positive) : open_escape());
        }
        clauses_.add(clause);
      });
}

std::optional<Lit> Encoding::atom_literal(const Part& atom, WorldId world, const Tuple& values) {
  const bool are_elements = terms_.are_elements(values);
  if (atom.form == Form::Atom) {
    return are_elements ? std::optional(tables_.fact(atom.detail, world, values)) : std::nullopt;
  }
  const bool is_equation = atom.form == Form::Equal;
  if (atom.detail == 1) {
    return constant(is_equation);
  }
  if (are_elements) {
    if (values[0] == values[1] && domain_.is_stretch(values[0])) {
      return std::nullopt;
    }
    return is_equation ? order_.equal(world, values[0], values[1])
                       : ~order_.at_most(world, values[1], values[0]);
  }
  if (const auto [lesser, greater] = std::minmax(values[0], values[1]);
      is_equation && greater == kOutside && lesser < domain_.size()) {
    return kFalse;
  }
  const std::optional<NumberId> left = terms_.number_of(values[0]);
  const std::optional<NumberId> right = terms_.number_of(values[1]);
  if (!left || !right) {
    return std::nullopt;
  }
  return constant(is_equation ? *left == *right : numbers_.compare(*left, *right) < 0);
}

Lit Encoding::open_escape() {
  const bool may_help =
      spec_.uses(kArithmeticKinds | kind_set(Kind::Sum)) || spec_.needs_number_stretches;
  return may_help && spec_.has_numbers() ? clauses_.more_elements(spec_.number_group) : kFalse;
}

Lit Encoding::literal(Signed formula, WorldId world, const Environment& environment) {
  const Part& part = spec_.parts[formula.part];
  budget_.spend(6 + environment.size());
  if (is_atomic(part)) {
    const std::optional<Tuple> values = terms_.settled(part.args, environment);
    if (const std::optional<Lit> atom =
            values ? atom_literal(part, world, *values) : std::nullopt) {
      return with_sign(*atom, formula.positive);
    }
  }
  if (part.form == Form::Box && frame_.is_universal()) {
    world = 0;
  }
  key_ = {formula.part, world};
  append_instance(part, environment, key_);
  const auto [id, is_new] = instances_.intern(key_);
  if (is_new) {
    literals_.push_back({kFalse, kFalse});
  }
  auto& [when_false, when_true] = literals_[id];
  Lit& wanted = formula.positive ? when_true : when_false;
  if (wanted == kFalse) {
    wanted = clauses_.fresh();
    clauses_.add({~when_false, ~when_true});
    demands_.push_back({wanted, formula, world, environment});
  }
  return wanted;
}

Model Encoding::decode(const Assignment& holds) const {
  Model model;
  for (ElementId element = 0; element < domain_.size(); ++element) {
    const std::optional<NumberId> number = domain_.number_of(element);
    model.elements.push_back({domain_.group_of(element),
                              number ? std::optional(numbers_.numeral_of(*number)) : std::nullopt,
                              domain_.is_stretch(element)});
  }
  model.categories = spec_.categories;
  model.agent_group = spec_.agent_group == kNoGroup ? 0 : spec_.agent_group;
  model.time_group = spec_.time_group == kNoGroup ? 0 : spec_.time_group;
  model.ranks = order_.ranks(0, holds);
  for (WorldId id = 0; id < worlds_; ++id) {
    World& world = model.worlds.emplace_back();
    world.arrows = frame_.arrows(id, holds);
    world.ranks = order_.ranks(id, holds);
    if (world.ranks == model.ranks) {
      world.ranks.clear();
    }
  }
  tables_.decode(holds, model);
  return model;
}

std::size_t Encoding::bytes() const {
  return clauses_.bytes() + tables_.bytes() + terms_.bytes() + instances_.bytes() +
         literals_.capacity() * sizeof(literals_[0]) + demands_.size() * 2 * sizeof(Demand);
}

}  // namespace gnomon::finite
