#include "ethics/courses/timeline.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "check/check.hpp"
#include "ethics/courses/law_instances.hpp"
#include "logic/attached.hpp"
#include "logic/ethics/dilemma.hpp"
#include "logic/substitution.hpp"

namespace gnomon::ethics {
namespace {

constexpr std::size_t kBytesPerPosition = 64;

class TimelineChecker {
 public:
  TimelineChecker(const Problem& problem, const Supposition& supposition, const Timeline& timeline,
                  Budget& budget)
      : problem_(problem),
        store_(*problem.store),
        horizon_(problem.causation->horizon),
        supposition_(supposition),
        timeline_(timeline),
        budget_(budget),
        course_(horizon_, budget),
        instances_(store_, course_, budget),
        justified_(timeline.size()) {}

  Course run() {
    refuse_attachments();
    spell_out();
    check_choice();
    for (const Pin& pin : supposition_.pins) {
      check_pin(pin);
    }
    const std::vector<Law>& laws = problem_.causation->laws;
    for (std::size_t law = 0; law < laws.size(); ++law) {
      for (int now = 0; now <= last_moment(laws[law].kind); ++now) {
        check_law(law, now);
      }
    }
    require(std::find(justified_.begin(), justified_.end(), false) == justified_.end(),
            "the timeline has an entry that its law does not give");
    return std::move(course_);
  }

 private:
  // Laws take a predicate to hold only where they say so, and a function to be a mere name.
  void refuse_attachments() const {
    for (const Assumption& assumption : problem_.assumptions) {
      if (!problem_.attachments || !problem_.causation->statements.contains(assumption.formula)) {
        continue;
      }
      for (Expr part : all_parts(store_, Args(&assumption.formula, 1))) {
        if (is_attached(problem_, store_.head(part))) {
          throw LawError(assumption.span,
                         "A causal law cannot call the attachment “" + store_.name(part) + "”.");
        }
      }
    }
  }

  int last_moment(LawKind kind) const {
    if (kind < LawKind::Happens) {
      return 0;
    }
    return kind == LawKind::Happens ? horizon_ : horizon_ - 1;
  }

  bool is_overruled(LawKind kind, int moment, Expr subject) const {
    return supposition_.takes_out(store_, kind, moment, subject) ||
           supposition_.pins_down(kind, moment, subject);
  }

  void excuse_from_laws(std::size_t position) {
    justified_[position] = !timeline_[position].law && !timeline_[position].cause;
  }

  void check_choice() {
    int moment = supposition_.option ? problem_.dilemma->time : 0;
    for (Expr step : supposition_.steps(store_)) {
      if (!is_overruled(LawKind::Happens, moment, step)) {
        excuse_from_laws(position_of(LawKind::Happens, moment, step));
      }
      ++moment;
    }
  }

  void check_pin(const Pin& pin) {
    const History& states = pin.is_event ? course_.happens : course_.holds;
    for (int moment = 0; moment <= horizon_; ++moment) {
      const std::optional<bool> value = pin.values[moment];
      if (!value) {
        continue;
      }
      require(states[moment].contains(store_, pin.subject) == *value,
              "the timeline does not hold fixed what its test does");
      const LawKind change = *value ? LawKind::Initiates : LawKind::Terminates;
      const auto entry = pin.is_event ? positions_.find({moment, LawKind::Happens, pin.subject})
                                      : positions_.find({moment - 1, change, pin.subject});
      if (entry != positions_.end()) {
        excuse_from_laws(entry->second);
      }
    }
  }

  void spell_out() {
    std::pair<int, LawKind> previous{0, LawKind::Fact};
    for (const Entry& entry : timeline_) {
      const std::pair place{entry.moment, entry.kind};
      require(previous <= place && entry.moment <= last_moment(entry.kind),
              "the timeline is out of order, or goes past the horizon");
      require(!supposition_.takes_out(store_, entry.kind, entry.moment, entry.subject),
              "the timeline mentions someone who was taken out");
      previous = place;
      const std::tuple key(entry.moment, entry.kind, entry.subject);
      require(course_.apply(store_, entry.kind, entry.moment, entry.subject) &&
                  positions_.emplace(key, positions_.size()).second,
              "the timeline has an entry that changes nothing");
      budget_.spend(20);
      budget_.require_memory(kBytesPerPosition * positions_.size());
    }
  }

  std::size_t position_of(LawKind kind, int moment, Expr subject) const {
    const auto found = positions_.find({moment, kind, subject});
    require(found != positions_.end(), "the timeline lacks the option that it is about");
    return found->second;
  }

  void check_law(std::size_t position, int now) {
    const Law& law = problem_.causation->laws[position];
    const auto visit = [&](const Instance& instance) { check_instance(position, now, instance); };
    if (!law.sweeps) {
      instances_.each(law, now, {}, visit);
      return;
    }
    for (const int moment : {now, now + 1}) {
      for (Expr fluent : course_.holds[moment].like(store_, law.head)) {
        instances_.each(law, now, {.head = fluent}, visit);
      }
    }
  }

  void check_instance(std::size_t position, int now, const Instance& instance) {
    const Law& law = problem_.causation->laws[position];
    const std::optional<Expr> head = instances_.bindings().find_value(law.head);
    require(head || !instance.applies, "a law gives a term that has no value");
    if (!instance.applies || is_overruled(law.kind, now, *head) ||
        (law.lot && !supposition_.has_drawn(store_, instances_.bindings().value(*law.lot)))) {
      return;
    }
    const bool is_there = course_.changed_by(law.kind, now).contains(store_, *head);
    require(is_there == (law.kind != LawKind::Terminates), "the timeline breaks a law");
    const auto entry = positions_.find({now, law.kind, *head});
    if (entry != positions_.end() && timeline_[entry->second].law == position &&
        accounts_for(law, instance, entry->second)) {
      justified_[entry->second] = true;
    }
  }

  // The cause is the one listed, and no event or fact rests on itself.
  bool accounts_for(const Law& law, const Instance& instance, std::size_t position) const {
    const Entry& entry = timeline_[position];
    std::optional<Expr> cause;
    for (std::size_t place = 0; place < instance.grounds.size(); ++place) {
      const Condition& condition = law.body.conditions[place];
      const std::optional<Expr>& ground = instance.grounds[place];
      cause = condition.is_cause ? ground : cause;
      if (asks_about_peers(law.kind, condition) &&
          position_of(law.kind, entry.moment, *ground) >= position) {
        return false;
      }
    }
    return cause == entry.cause;
  }

  const Problem& problem_;
  Store& store_;
  int horizon_;
  const Supposition& supposition_;
  const Timeline& timeline_;
  Budget& budget_;
  Course course_;
  LawInstances instances_;
  std::map<std::tuple<int, LawKind, Expr>, std::size_t> positions_;
  std::vector<bool> justified_;
};

}  // namespace

Course check_timeline(const Problem& problem, const Supposition& supposition,
                      const Timeline& timeline, Budget& budget) {
  return TimelineChecker(problem, supposition, timeline, budget).run();
}

Budget replay_budget() {
  constexpr Work kMostWork = 6'000'000'000;
  return Budget::of_work(kMostWork);
}

}  // namespace gnomon::ethics
