// The three truth values of a clause and of its parts.
#pragma once

namespace gnomon::ethics {

enum class Standing { Met, Failed, Undecided };

constexpr Standing standing_of(bool is_met) {
  return is_met ? Standing::Met : Standing::Failed;
}

// The connectives: undecided unless the decided parts settle it.
constexpr Standing opposite(Standing standing) {
  return standing == Standing::Undecided ? standing : standing_of(standing == Standing::Failed);
}
constexpr Standing both(Standing left, Standing right) {
  return left == Standing::Met || right == Standing::Failed ? right : left;
}
constexpr Standing either(Standing left, Standing right) {
  return opposite(both(opposite(left), opposite(right)));
}

// Whether the test is met for any of the items.
template <typename Items, typename Test>
Standing for_any(const Items& items, const Test& test) {
  Standing standing = Standing::Failed;
  for (const auto& item : items) {
    standing = either(standing, test(item));
  }
  return standing;
}

}  // namespace gnomon::ethics
