#include "logic/modalities.hpp"

#include <algorithm>

#include "logic/clause.hpp"
#include "logic/principles.hpp"
#include "logic/problem.hpp"
#include "logic/substitution.hpp"

namespace gnomon {
namespace {

FrameConditions frame_of_attitude(Kind kind, const Logic& logic) {
  const FrameConditions given = operator_of(kind).frame;
  const auto set = logic.attitude_systems.find(kind);
  return set == logic.attitude_systems.end() ? given : combined(given, set->second.frame);
}

void add_modality(std::vector<Symbol>& modalities, Symbol modality) {
  if (std::find(modalities.begin(), modalities.end(), modality) == modalities.end()) {
    modalities.push_back(modality);
  }
}

}  // namespace

Symbol box_named(Store& store, Kind kind, std::string_view name) {
  return name.empty() ? Store::builtin(kind) : store.symbol(kind, name, 1);
}

Expr dual_of(Store& store, Expr box_or_diamond, Expr content) {
  const bool is_diamond = store.kind(box_or_diamond) == Kind::Possibly;
  const Kind dual = is_diamond ? Kind::Necessarily : Kind::Possibly;
  return store.apply(box_named(store, dual, store.name(box_or_diamond)), {content});
}

Symbol modality_of(Store& store, Expr modal) {
  return store.kind(modal) == Kind::Possibly
             ? box_named(store, Kind::Necessarily, store.name(modal))
             : store.head(modal);
}

Expr with_content(Store& store, Expr modal, Expr content) {
  std::vector<Expr> args(store.args(modal).begin(), store.args(modal).end());
  args.back() = content;
  return store.rebuild(modal, args);
}

bool is_doubled(const Store& store, Expr modal) {
  const Literal inner = without_negations(store, {content_of(store, modal)});
  const Args args = store.args(modal);
  return inner.positive && store.head(inner.atom) == store.head(modal) &&
         std::equal(args.begin(), args.end() - 1, store.args(inner.atom).begin());
}

bool feeds(const Store& store, Symbol feeder, Symbol fed) {
  const Kind kind = store.kind(feeder);
  return (operator_of(store.kind(fed)).fed_by & kind_set(kind)) != 0 &&
         (kind != Kind::Necessarily || feeder == fed);
}

FrameConditions frame_of(const Store& store, Symbol modality, const Logic& logic) {
  if (!is_box_or_diamond(store.kind(modality))) {
    return frame_of_attitude(store.kind(modality), logic);
  }
  if (logic.preference != nullptr) {
    return kSystems.back().frame;
  }
  const auto own = logic.box_systems.find(store.name(modality));
  return own == logic.box_systems.end() ? logic.system.frame : own->second.frame;
}

std::vector<FrameConditions> frames_of(Kind kind, const Logic& logic) {
  if (!is_box_or_diamond(kind)) {
    return {frame_of_attitude(kind, logic)};
  }
  std::vector<FrameConditions> frames = {logic.system.frame};
  for (const auto& [name, system] : logic.box_systems) {
    frames.push_back(system.frame);
  }
  return frames;
}

bool passes_whole(const Store& store, Expr modal, FrameConditions frame) {
  return frame.is_transitive || (frame.is_euclidean && is_doubled(store, modal));
}

std::vector<Expr> consequences_outside(Store& store, Expr modal, FrameConditions frame) {
  std::vector<Expr> consequences;
  if (frame.is_euclidean) {
    consequences.push_back(modal);
  }
  if (frame.is_euclidean && !passes_whole(store, modal, frame)) {
    consequences.push_back(with_content(store, modal, modal));
  }
  // In S5 the formula itself gives its content.
  if (frame.is_symmetric && !frame.is_equivalence()) {
    consequences.push_back(content_of(store, modal));
  }
  return consequences;
}

std::vector<Symbol> boxes_in(Store& store, Args formulas) {
  std::vector<Symbol> boxes;
  for (Expr modal : parts_of_kind(store, formulas, kBoxKinds)) {
    add_modality(boxes, modality_of(store, modal));
  }
  return boxes;
}

std::vector<Symbol> modalities_in_play(const Problem& problem) {
  Store& store = *problem.store;
  std::vector<Expr> formulas = formulas_of(problem);
  for (const PrincipleUse& use : principles_as_written(problem)) {
    formulas.push_back(use.statement);
  }
  KindSet used = 0;
  std::vector<Symbol> boxes;
  for_each_part(store, formulas, [&](Expr part) {
    const Kind kind = store.kind(part);
    used |= kind_set(kind);
    if (is_box_or_diamond(kind)) {
      add_modality(boxes, modality_of(store, part));
    }
    return store.contains(part, kModalKinds) && (!is_modal(kind) || operator_of(kind).closed);
  });
  // Knowledge lies between these two, so its conditions bind them even where it does not occur.
  constexpr KindSet kAroundKnowledge = kind_set(Kind::Believes) | kind_set(Kind::Common);
  if ((used & kAroundKnowledge) == kAroundKnowledge &&
      problem.logic.attitude_systems.contains(Kind::Knows)) {
    used |= kind_set(Kind::Knows);
  }
  std::vector<Symbol> modalities;
  for (const Operator& row : operators()) {
    if (row.closed && row.timed && (used & kind_set(row.kind)) != 0) {
      modalities.push_back(Store::builtin(row.kind));
    }
  }
  modalities.insert(modalities.end(), boxes.begin(), boxes.end());
  return modalities;
}

}  // namespace gnomon
