// Puts the questions about the agent's attitudes to the provers. One proof or countermodel answers
// a whole batch of them, unless they turn out to have different answers.
#pragma once

#include <vector>

#include "ethics/findings/weighing.hpp"
#include "ethics/judgement.hpp"

namespace gnomon::ethics {

class Inquiry {
 public:
  // `known` has answers that need no evidence, for the first so many questions.
  Inquiry(const Problem& problem, Weighing& weighing, std::vector<Finding>& findings,
          Budget& budget, std::vector<Standing> known = {});

  // Goes on until all is answered that can be, or that the theories need. They may add questions
  // to the weighing. Lets LimitReached through.
  void run();
  const std::vector<Standing>& answers() const { return answers_; }

 private:
  struct Batch {
    std::vector<std::size_t> questions;
    // The answer that is tried first.
    Status expected;
  };
  enum class Progress { Answered, OutOfWork, Stuck };

  void plan(const Upshot& upshot);
  void plan(const std::vector<std::size_t>& questions);
  bool take_questions_of_theories();
  const Reduction& attitudes_for(const Batch& batch) const;
  bool needs_one_search(const Batch& batch) const;
  void settle(const Batch& batch);
  static std::vector<Batch> parts_of(const Batch& batch);
  Progress attempt(const Batch& batch, Status wanted);

  const Problem& problem_;
  Weighing& weighing_;
  std::vector<Question>& questions_;
  std::vector<Finding>& findings_;
  Budget& budget_;
  std::vector<Standing> answers_;
  std::vector<bool> is_planned_;
  std::size_t most_shares_;
  std::vector<Batch> waiting_;
  Work allowance_ = 0;
  // Some search ended for want of it.
  bool lacks_memory_ = false;
};

}  // namespace gnomon::ethics
