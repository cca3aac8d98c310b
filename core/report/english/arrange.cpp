#include <utility>

#include "report/english/arrange.hpp"

#include <algorithm>
#include <limits>
#include <unordered_map>

#include "evidence/witnesses.hpp"
#include "logic/sort_by.hpp"

namespace gnomon {
namespace {

using Order = std::vector<StepId>;

bool is_in_context(const Store& store, const Step& step) {
  return store.kind(step.clause.world) == Kind::Witness;
}

bool is_given(const Store& store, const Step& step) {
  return step.rule <= Rule::NegatedGoal && !is_in_context(store, step);
}

Order reading_order(const Store& store, const Proof& proof) {
  Order order;
  for (StepId id = 0; id < proof.steps.size(); ++id) {
    if (is_given(store, proof.steps[id])) {
      order.push_back(id);
    }
  }
  sort_by(order, [&](StepId left, StepId right) {
    return std::pair(proof.steps[left].rule, proof.steps[left].source) <
           std::pair(proof.steps[right].rule, proof.steps[right].source);
  });
  std::unordered_map<Symbol, Order> waiting;
  for (StepId id = 0; id < proof.steps.size(); ++id) {
    const Step& step = proof.steps[id];
    if (is_given(store, step)) {
      continue;
    }
    Order& own = is_in_context(store, step) ? waiting[store.head(step.clause.world)] : order;
    if (step.rule == Rule::Conclude) {
      const Symbol context = store.head(proof.steps[step.premises.front()].clause.world);
      const Order inner = std::exchange(waiting[context], {});
      own.insert(own.end(), inner.begin(), inner.end());
    }
    own.push_back(id);
  }
  return order;
}

}  // namespace

Proof arranged(const Store& store, const Proof& proof) {
  constexpr StepId kUnplaced = std::numeric_limits<StepId>::max();
  std::vector<StepId> new_id(proof.steps.size(), kUnplaced);
  Proof result{proof.witnesses, {}};
  for (StepId id : reading_order(store, proof)) {
    Step step = proof.steps[id];
    for (StepId& premise : step.premises) {
      premise = new_id[premise];
      // A context that is entered from several worlds may not fit in one place.
      if (premise == kUnplaced) {
        return proof;
      }
    }
    new_id[id] = result.add(std::move(step));
  }
  const bool is_whole = result.steps.size() == proof.steps.size();
  return is_whole && new_id.back() + 1 == result.steps.size() ? result : proof;
}

Boxes boxes_of(Store& store, const Proof& proof) {
  WitnessTable witnesses(store);
  for (const Witness& witness : proof.witnesses) {
    witnesses.add(witness);
  }
  Boxes result;
  // The open boxes, outermost first, and the symbols of their contexts.
  std::vector<std::pair<std::size_t, Symbol>> open;
  const auto innermost = [&] {
    return open.empty() ? std::nullopt : std::optional(open.back().first);
  };
  for (StepId id = 0; id < proof.steps.size(); ++id) {
    const Expr world = proof.steps[id].clause.world;
    if (id == 0 || world != proof.steps[id - 1].clause.world) {
      std::vector<Witness> path;
      for (Expr inner = world; witnesses.is_context(inner); inner = path.back().world) {
        path.push_back(witnesses.instance(inner));
      }
      std::reverse(path.begin(), path.end());
      std::size_t shared = 0;
      while (shared < std::min(open.size(), path.size()) &&
             open[shared].second == store.head(path[shared].term)) {
        ++shared;
      }
      open.resize(shared);
      for (std::size_t depth = shared; depth < path.size(); ++depth) {
        result.boxes.push_back({innermost(), depth + 1, path[depth].formula, id});
        open.emplace_back(result.boxes.size() - 1, store.head(path[depth].term));
      }
    }
    result.of_step.push_back(innermost());
  }
  return result;
}

}  // namespace gnomon
