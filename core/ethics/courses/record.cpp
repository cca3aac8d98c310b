#include "ethics/courses/record.hpp"

#include <algorithm>

namespace gnomon::ethics {
namespace {

Moments outside(const Moments& moments) {
  Moments gaps;
  int next = 0;
  for (const Interval& interval : moments) {
    if (next < interval.first) {
      gaps.push_back({next, interval.first - 1});
    }
    next = interval.last + 1;
  }
  if (next <= kMaxHorizon) {
    gaps.push_back({next, kMaxHorizon});
  }
  return gaps;
}

}  // namespace

Moments common(const Moments& left, const Moments& right) {
  Moments found;
  for (auto one = left.begin(), other = right.begin(); one != left.end() && other != right.end();) {
    const Interval overlap{std::max(one->first, other->first), std::min(one->last, other->last)};
    if (overlap.first <= overlap.last) {
      found.push_back(overlap);
    }
    ++(one->last < other->last ? one : other);
  }
  return found;
}

Moments without(const Moments& left, const Moments& right) {
  return common(left, outside(right));
}

Moments united(const Moments& left, const Moments& right) {
  return outside(without(outside(left), right));
}

const Interval* interval_at(const Moments& moments, int moment) {
  const auto found = std::partition_point(moments.begin(), moments.end(),
                                          [&](const Interval& each) { return each.last < moment; });
  return found != moments.end() && found->first <= moment ? &*found : nullptr;
}

int duration(const Moments& moments) {
  int count = 0;
  for (const Interval& interval : moments) {
    count += interval.last - interval.first + 1;
  }
  return count;
}

Record::Record(const Timeline& timeline, int horizon, Budget& budget) : horizon_(horizon) {
  budget.spend(4 * timeline.size());
  for (const Entry& entry : timeline) {
    if (entry.kind == LawKind::Fact) {
      continue;
    }
    const State state = state_of(entry).affirmed();
    Moments& moments = moments_[state.key()];
    if (moments.empty()) {
      subjects_.push_back(state);
    }
    const bool goes_on = state.is_event && interval_at(moments, entry.moment - 1) != nullptr;
    if (entry.kind == LawKind::Terminates || goes_on) {
      moments.back().last = entry.moment;
    } else if (state.is_event) {
      moments.push_back({entry.moment, entry.moment});
    } else {
      moments.push_back({entry.kind == LawKind::Initially ? 0 : entry.moment + 1, horizon});
    }
  }
}

Moments Record::moments(const State& state) const {
  const auto found = moments_.find(state.affirmed().key());
  Moments so = found == moments_.end() ? Moments() : found->second;
  return state.is_so ? so : without({{0, horizon_}}, so);
}

}  // namespace gnomon::ethics
