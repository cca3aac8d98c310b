#include "search/ground/access.hpp"

#include <algorithm>

#include "logic/constants.hpp"
#include "logic/sort_by.hpp"

namespace gnomon::ground {

bool binds(const Box& box, const Box& diamond, const Ranks& ranks) {
  if ((diamond.op->fed_by & kind_set(box.op->kind)) == 0 ||
      (box.op->kind == Kind::Necessarily && box.modality != diamond.modality) ||
      (box.op->agents > 0 && ranks[box.agent] != ranks[diamond.agent])) {
    return false;
  }
  if (box.op->persists) {
    return ranks[box.time] <= ranks[diamond.time];
  }
  return !box.op->timed || ranks[box.time] == ranks[diamond.time];
}

void BoxIndex::arrange(const Encoding& encoding, const Ranks& ranks) {
  for (Entry& entry : entries_) {
    entry.owner = owner_of(encoding.box(entry.modal), ranks);
  }
  const auto by_owner = [](Entry left, Entry right) { return left.owner < right.owner; };
  if (!std::is_sorted(entries_.begin(), entries_.end(), by_owner)) {
    sort_by(entries_);
  }
}

void BoxIndex::find_binding(sat::Lit diamond, const Encoding& encoding, const Ranks& ranks,
                            Budget& budget, std::vector<sat::Lit>& found) const {
  const Box& wanted = encoding.box(diamond);
  const auto look_at = [&](std::uint32_t owner) {
    const auto first = std::lower_bound(entries_.begin(), entries_.end(), Entry{owner});
    const auto last = std::lower_bound(first, entries_.end(), Entry{owner + 1});
    budget.spend(5 + (last - first) / 2);
    for (auto entry = first; entry != last; ++entry) {
      if (binds(encoding.box(entry->modal), wanted, ranks)) {
        found.push_back(entry->modal);
      }
    }
  };
  found.clear();
  look_at(kNobody);
  if (wanted.op->agents > 0) {
    look_at(owner_of(wanted, ranks));
  }
}

std::vector<Literal> exceptions(Store& store, Calculus calculus, Expr box, Expr diamond) {
  std::vector<Literal> found;
  const auto compare = [&](Kind relation, Expr of_diamond, Expr of_box) {
    if (!compare_constants(store, of_diamond, of_box, calculus)) {
      found.push_back({store.make(relation, {of_diamond, of_box}), relation == Kind::Less});
    }
  };
  const Operator& op = operator_of(store.kind(box));
  if (op.agents > 0) {
    compare(Kind::Equal, store.arg(diamond, 0), store.arg(box, 0));
  }
  if (op.timed) {
    const Expr time = store.arg(diamond, operator_of(store.kind(diamond)).agents);
    compare(op.persists ? Kind::Less : Kind::Equal, time, store.arg(box, op.agents));
  }
  return found;
}

}  // namespace gnomon::ground
