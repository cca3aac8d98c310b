#include "ethics/courses/alternatives.hpp"

#include "logic/sort_by.hpp"

namespace gnomon::ethics {

Alternatives::Alternatives(const Store& store, std::vector<Alternative> courses, Budget& budget)
    : courses_(std::move(courses)), budget_(budget) {
  for (const Alternative& course : courses_) {
    for (const State& state : course.record.subjects()) {
      if (shared_.try_emplace(state.key()).second) {
        subjects_.push_back(state);
      }
    }
  }
  sort_by(subjects_, [&](const State& left, const State& right) {
    return left.subject == right.subject ? left.is_event < right.is_event
                                         : reads_before(store, left.subject, right.subject);
  });
  for (const State& subject : subjects_) {
    for (const State& state : {subject, subject.denied()}) {
      Moments& shared = shared_[state.key()] = idle().moments(state);
      for (auto course = courses_.begin(); course != courses_.end() && !shared.empty(); ++course) {
        budget.spend(4 + shared.size());
        shared = common(shared, course->record.moments(state));
      }
    }
  }
}

Moments Alternatives::at_stake(const Alternative& course, const State& state) const {
  const Moments own = course.record.moments(state);
  budget_.spend(10 + own.size());
  return united(without(own, shared_.at(state.key())), course.production.moments(state));
}

}  // namespace gnomon::ethics
