// The search for a countermodel of one size: encode it, then solve it, a slice at a time.
#pragma once

#include <vector>

#include "search/finite/encoding.hpp"

namespace gnomon::finite {

// What all the attempts on one problem share.
struct Setting {
  Setting(const Problem& problem, Taste taste, Budget& given_budget)
      : store(*problem.store),
        budget(given_budget),
        specification(specify(problem, taste, budget)),
        numbers(store, specification, budget) {}

  // About the work that encoding a model of this size takes.
  double cost_of(const Size& size);
  std::size_t bytes() const {
    return specification.parts.size() * 2 * sizeof(Part) + numbers.bytes();
  }

  Store& store;
  Budget& budget;
  Specification specification;
  Numbers numbers;
  // The value that the solver tries first for facts. Changing it can make a hard size easy.
  bool facts_start_true = false;
};

class Attempt {
 public:
  Attempt(Setting& setting, const Size& size);

  // Gives Undecided after about `work`.
  sat::Outcome advance(Work work);

  const Size& size() const { return size_; }
  Work spent() const { return spent_; }
  // For each group and then for the worlds: whether more of them could help. After Unsatisfiable,
  // that is only what the refutation depends on.
  std::vector<bool> room_to_grow(bool is_refuted);
  // After Satisfiable. Spends about `allowance` on leaving out arrows, ties and facts.
  Model tidy_model(Work allowance);
  std::size_t bytes() const { return encoding_.bytes(); }

 private:
  void leave_out(const std::vector<Lit>& clutter, Assignment& best, Work deadline);

  Setting& setting_;
  Size size_;
  Encoding encoding_;
  bool is_encoded_ = false;
  std::vector<Lit> assumptions_;
  Work spent_ = 0;
};

}  // namespace gnomon::finite
