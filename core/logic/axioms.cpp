#include "logic/axioms.hpp"

#include <algorithm>
#include <utility>

#include "logic/clause.hpp"
#include "logic/modalities.hpp"
#include "logic/substitution.hpp"

namespace gnomon {
namespace {

// As ∀x (E(x) → φ) is, and ∃x ¬(E(x) → φ), which its denial comes to.
bool is_confined(const Store& store, Expr quantified, Expr exists) {
  const Literal body = without_negations(store, {store.arg(quantified, 0)});
  const bool is_universal = (store.kind(quantified) == Kind::Forall) == body.positive;
  return store.kind(body.atom) == (is_universal ? Kind::Implies : Kind::And) &&
         store.arg(body.atom, 0) == exists;
}

Assumption axiom(Basis basis, std::string label, Expr formula) {
  return {.label = std::move(label), .formula = formula, .global = true, .basis = basis};
}

}  // namespace

Expr existence_of(Store& store, const Logic& logic, Expr term) {
  return store.named(Kind::Predicate, logic.is_tptps ? kTptpExistsName : kExistsName,
                     Args(&term, 1));
}

Expr with_guards(Store& store, const Logic& logic, Expr formula) {
  if (logic.domains == Domains::Constant || logic.is_tptps) {
    return formula;
  }
  const Expr exists = existence_of(store, logic, store.bound(0));
  return transform(store, formula, [&](Expr part, std::uint32_t) -> std::optional<Expr> {
    if (!store.contains(part, kQuantifierKinds)) {
      return part;
    }
    const Kind kind = store.kind(part);
    if (!is_quantifier(kind) || store.sort(part) != kThing || is_confined(store, part, exists)) {
      return std::nullopt;
    }
    const Expr body = with_guards(store, logic, store.arg(part, 0));
    const Expr confined =
        store.make(kind == Kind::Forall ? Kind::Implies : Kind::And, {exists, body});
    return store.rebuild(part, Args(&confined, 1));
  });
}

std::vector<Assumption> domain_axioms(const Problem& problem) {
  Store& store = *problem.store;
  const Domains domains = problem.logic.domains;
  if (domains == Domains::Constant) {
    return {};
  }
  const Expr exists = existence_of(store, problem.logic, store.bound(0));
  const std::string label = "domains are " + std::string(name_of(domains));
  std::vector<Assumption> axioms;
  if (domains != Domains::Varying) {
    for (const Symbol box : boxes_in(store, formulas_of(problem))) {
      const Expr law = domains == Domains::Cumulative ? stays_true(store, box, exists)
                                                      : was_true(store, box, exists);
      axioms.push_back(axiom(Basis::Domains, label_along(store, box, label),
                             store.quantify(Kind::Forall, "x", law)));
    }
  }
  axioms.push_back(
      axiom(Basis::Domains, "something exists", store.quantify(Kind::Exists, "x", exists)));
  return axioms;
}

bool has_identity_in_boxes(const Problem& problem) {
  constexpr KindSet kEquating = kEqualityKinds | kOrderKinds | kind_set(Kind::Member);
  const KindSet kinds = kinds_of(problem);
  return (kinds & (kBoxKinds | kind_set(Kind::Best))) != 0 && (kinds & kEquating) != 0;
}

std::vector<Assumption> identity_axioms(const Problem& problem) {
  if (!problem.logic.has_necessary_identity || !has_identity_in_boxes(problem)) {
    return {};
  }
  Store& store = *problem.store;
  const std::vector<Expr> pair = {store.bound(1), store.bound(0)};
  const Expr equal = store.make(Kind::Equal, pair);
  const std::vector<Symbol> boxes = problem.logic.preference != nullptr
                                        ? std::vector{Store::builtin(Kind::Necessarily)}
                                        : boxes_in(store, formulas_of(problem));
  std::vector<Assumption> axioms;
  for (const Sort sort : problem.sorts->used) {
    const std::string of = sort == kThing ? "" : " (" + name_of(sort) + ")";
    const auto add = [&](Symbol box, const std::string& name, Expr law) {
      const Expr inner = store.quantify(Kind::Forall, "y", law, sort);
      axioms.push_back(axiom(Basis::Identity, label_along(store, box, name + " is necessary" + of),
                             store.quantify(Kind::Forall, "x", inner, sort)));
    };
    for (const Symbol box : boxes) {
      add(box, "identity", stays_true(store, box, equal));
      add(box, "difference", was_true(store, box, equal));
      // Each number equals some numeral, and so keeps that numeral's place.
      if (sort == kNumber && (kinds_of(problem) & kOrderKinds) != 0) {
        add(box, "being less", stays_true(store, box, store.make(Kind::Less, pair)));
        add(box, "being no less", was_true(store, box, store.make(Kind::Less, pair)));
      }
    }
  }
  return axioms;
}

std::vector<Assumption> axioms_of(const Problem& problem) {
  std::vector<Assumption> axioms = domain_axioms(problem);
  const std::vector<Assumption> of_identity = identity_axioms(problem);
  axioms.insert(axioms.end(), of_identity.begin(), of_identity.end());
  return axioms;
}

Problem question_in(const Problem& whole, std::vector<Assumption> stated, Expr goal) {
  Problem question{.store = whole.store,
                   .sorts = whole.sorts,
                   .dialect = whole.dialect,
                   .name = whole.name,
                   .logic = whole.logic,
                   .justification = whole.justification,
                   .assumptions = std::move(stated),
                   .goal = goal,
                   .goal_span = whole.goal_span,
                   .attachments = whole.attachments};
  for (Assumption& each : axioms_of(question)) {
    const auto says_it = [&](const Assumption& own) {
      return own.global && own.formula == each.formula;
    };
    if (std::none_of(question.assumptions.begin(), question.assumptions.end(), says_it)) {
      question.assumptions.push_back(std::move(each));
    }
  }
  return question;
}

std::vector<Assumption> stated_assumptions(const Problem& problem) {
  std::vector<Assumption> stated = problem.assumptions;
  std::erase_if(stated, [](const Assumption& each) { return each.is_axiom(); });
  return stated;
}

Expr stays_true(Store& store, Symbol box, Expr atom) {
  return store.make(Kind::Implies, {atom, store.apply(box, {atom})});
}

Expr was_true(Store& store, Symbol box, Expr atom) {
  const Symbol diamond = box_named(store, Kind::Possibly, store.name(box));
  return store.make(Kind::Implies, {store.apply(diamond, {atom}), atom});
}

std::string label_along(const Store& store, Symbol box, std::string label) {
  return store.name(box).empty() ? std::move(label) : label + " along [" + store.name(box) + "]";
}

}  // namespace gnomon
