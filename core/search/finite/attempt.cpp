#include "search/finite/attempt.hpp"

#include <cassert>

namespace gnomon::finite {

double Setting::cost_of(const Size& size) {
  constexpr double kWorkPerClause = 25;
  const Domain domain(specification, numbers, size);
  budget.spend(3 * specification.parts.size() + domain.size());
  return kWorkPerClause * estimate_clauses(specification, domain, size.worlds);
}

Attempt::Attempt(Setting& setting, const Size& size)
    : setting_(setting),
      size_(size),
      encoding_(setting.store, setting.specification, setting.numbers, size, setting.budget) {
  for (Lit escape : encoding_.clauses().escapes()) {
    assumptions_.push_back(~escape);
  }
}

sat::Outcome Attempt::advance(Work work) {
  const Work start = setting_.budget.spent();
  const auto used = [&] { return setting_.budget.spent() - start; };
  while (!is_encoded_ && used() < work) {
    is_encoded_ = !encoding_.extend();
    if (is_encoded_ && setting_.facts_start_true) {
      for (Lit fact : encoding_.facts()) {
        encoding_.clauses().solver().set_phase(fact);
      }
    }
  }
  sat::Outcome outcome = sat::Outcome::Undecided;
  if (is_encoded_ && used() < work) {
    outcome = encoding_.clauses().solver().solve(assumptions_, work - used());
  }
  spent_ += used();
  return outcome;
}

std::vector<bool> Attempt::room_to_grow(bool is_refuted) {
  Clauses& clauses = encoding_.clauses();
  std::vector<bool> room = clauses.used_escapes();
  if (is_refuted) {
    room.assign(room.size(), false);
    for (Lit failed : clauses.solver().failed_assumptions()) {
      // Only the limits on size are assumed, so only they can fail.
      assert(failed.var() - clauses.escapes().front().var() < room.size());
      room[failed.var() - clauses.escapes().front().var()] = true;
    }
  }
  // The smallest size assumes that moments come before numbers, which larger ones do not.
  const Specification& spec = setting_.specification;
  if (!spec.moments.empty() && spec.time_group == spec.number_group &&
      size_.extra[spec.time_group] == spec.owned[spec.time_group]) {
    room[spec.time_group] = true;
  }
  return room;
}

Model Attempt::tidy_model(Work allowance) {
  assert(is_encoded_);
  Assignment best(encoding_.clauses().solver());
  const auto groups = encoding_.clutter();
  const Work start = setting_.budget.spent();
  for (std::size_t group = 0; group < groups.size(); ++group) {
    leave_out(*groups[group], best, start + allowance * (group + 1) / groups.size());
  }
  return encoding_.decode(best);
}

// Keeps false what is false, and tries each of the others in turn, the latest first.
void Attempt::leave_out(const std::vector<Lit>& clutter, Assignment& best, Work deadline) {
  Budget& budget = setting_.budget;
  sat::Solver& solver = encoding_.clauses().solver();
  std::vector<Lit> remaining = clutter;
  const auto settle_false_ones = [&] {
    std::erase_if(remaining, [&](Lit lit) {
      if (!best(lit)) {
        solver.add_clause({~lit});
      }
      return !best(lit);
    });
  };
  settle_false_ones();
  while (!remaining.empty() && budget.spent() < deadline) {
    assumptions_.push_back(~remaining.back());
    const sat::Outcome outcome = solver.solve(assumptions_, deadline - budget.spent());
    assumptions_.pop_back();
    if (outcome == sat::Outcome::Satisfiable) {
      budget.spend(solver.variable_count());
      best = Assignment(solver);
      settle_false_ones();
    } else {
      remaining.pop_back();
    }
  }
}

}  // namespace gnomon::finite
