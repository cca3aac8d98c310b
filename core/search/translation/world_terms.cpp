#include "search/translation/world_terms.hpp"

#include "logic/substitution.hpp"

namespace gnomon::translation {

WorldTerms::WorldTerms(Store& store, Worlds worlds, const WitnessTable& witnesses)
    : store_(store),
      worlds_(worlds),
      witnesses_(witnesses),
      step_(store.fresh_symbol(Kind::Function, "step", 2)) {}

// A witness has the variables of its world first. Its name leaves those out.
Expr WorldTerms::flat(Expr world) {
  if (worlds_ != Worlds::Tree || !witnesses_.is_context(world)) {
    return world;
  }
  const Symbol witness = store_.head(world);
  const Args own = store_.args(world).subspan(store_.variable_limit(witnesses_.at(witness).world));
  if (!counterparts_.contains(witness)) {
    const Symbol name = store_.fresh_symbol(Kind::Function, "context", own.size());
    counterparts_.emplace(witness, name);
    counterparts_.emplace(name, witness);
  }
  return after(flat(witnesses_.instance(world).world),
               store_.apply(counterparts_.at(witness), own));
}

Expr WorldTerms::restored(Expr term) {
  if (const auto found = restored_.find(term); found != restored_.end()) {
    return found->second;
  }
  std::vector<Expr> args = mapped(store_.args(term), [&](Expr arg) { return restored(arg); });
  if (store_.kind(term) == Kind::Witness &&
      store_.kind(root_of(witnesses_.at(store_.head(term)).world)) == Kind::Variable) {
    args.front() = as_world(args.front());
  }
  Expr result = term;
  if (store_.head(term) == step_) {
    result = context_named(as_world(args[0]), args[1]);
  } else if (!args.empty()) {
    result = store_.rebuild(term, args);
  }
  restored_.emplace(term, result);
  return result;
}

// Where any next world will do, the outer one is such a world.
Expr WorldTerms::context_named(Expr outer, Expr name) {
  const auto witness = counterparts_.find(store_.head(name));
  Substitution values;
  if (witness == counterparts_.end() ||
      !match(store_, witnesses_.at(witness->second).world, outer, values)) {
    return outer;
  }
  const Witness& declared = witnesses_.at(witness->second);
  std::uint32_t variable = store_.variable_limit(declared.world);
  for (const Expr arg : store_.args(name)) {
    values.bind(variable++, arg);
  }
  return substitute(store_, declared.term, values);
}

Expr WorldTerms::as_world(Expr term) const {
  return witnesses_.is_context(term) ? term : store_.make(Kind::ActualWorld);
}

Expr WorldTerms::root_of(Expr world) const {
  return witnesses_.is_context(world) ? root_of(witnesses_.instance(world).world) : world;
}

}  // namespace gnomon::translation
