#include "ethics/courses/production.hpp"

#include <algorithm>

#include "ethics/courses/law_instances.hpp"
#include "logic/arithmetic.hpp"
#include "logic/sort_by.hpp"

namespace gnomon::ethics {
namespace {

class Producer {
 public:
  Producer(const Problem& problem, const Course& course, const Record& record, Budget& budget)
      : store_(*problem.store),
        laws_(problem.causation->laws),
        record_(record),
        budget_(budget),
        instances_(*problem.store, course, budget) {}

  Production run(const Timeline& timeline) {
    for (auto first = timeline.begin(); first != timeline.end();) {
      now_ = first->moment;
      const auto last = std::find_if(first, timeline.end(),
                                     [&](const Entry& entry) { return entry.moment != now_; });
      // An event may also follow from one that is listed after it.
      for (has_news_ = true; std::exchange(has_news_, false);) {
        std::for_each(first, last, [&](const Entry& entry) { look_at(entry); });
      }
      first = last;
    }
    // Instances come in the order of their terms' ids, which a later check does not share.
    for (auto& [state, givers] : production_.givers) {
      sort_by(givers, [&](const Occurrence& left, const Occurrence& right) {
        return left.moment != right.moment ? left.moment < right.moment
                                           : reads_before(store_, left.event, right.event);
      });
    }
    return std::move(production_);
  }

 private:
  void look_at(const Entry& entry) {
    if (entry.kind < LawKind::Happens) {
      return;
    }
    if (!entry.law) {
      produce(state_of(entry));
      trigger(entry.subject);
    }
    for (const Law& law : laws_) {
      if (law.kind != entry.kind) {
        continue;
      }
      instances_.each(law, now_, {.head = entry.subject}, [&](const Instance& instance) {
        if (instance.applies && instances_.bindings().find_value(law.head) == entry.subject) {
          note(state_of(entry), law.body, instance);
        }
      });
    }
  }

  void note(const State& given, const Body& body, const Instance& instance) {
    for (std::size_t place = 0; place < body.conditions.size(); ++place) {
      const Condition& condition = body.conditions[place];
      if (condition.test != Test::Happens || !(given.is_event || condition.is_cause)) {
        continue;
      }
      const Occurrence giver{*instance.grounds[place], now_ - condition.lag};
      std::vector<Occurrence>& givers = production_.givers[given.key()];
      budget_.spend((givers.size() + production_.triggered.size()) / 8);
      add_once(givers, giver);
      const std::vector<Expr>& triggered = production_.triggered;
      if (given.is_event && is_produced({giver.event, true}, giver.moment) &&
          std::count(triggered.begin(), triggered.end(), giver.event) > 0) {
        trigger(given.subject);
      }
    }
    if (is_met_by_option(body, instance)) {
      produce(given);
    }
  }

  void trigger(Expr event) {
    const std::size_t before = production_.triggered.size();
    add_once(production_.triggered, event);
    has_news_ = has_news_ || production_.triggered.size() > before;
  }

  void produce(const State& state) {
    const int from = state.is_event ? now_ : now_ + 1;
    if (is_produced(state, from)) {
      return;
    }
    Moments& moments = production_.produced[state.key()];
    if (moments.empty() && !state.is_so) {
      ended_.push_back(state);
    }
    budget_.spend(4 + moments.size());
    const Moments lasting = state.is_event ? Moments{{from, from}} : record_.moments(state);
    moments = united(moments, {*interval_at(lasting, from)});
    has_news_ = has_news_ || state.is_event;
  }

  bool is_produced(const State& state, int moment) const {
    const auto found = production_.produced.find(state.key());
    return found != production_.produced.end() && interval_at(found->second, moment) != nullptr;
  }

  // Whether something produced is among the literals that make the body true.
  bool is_met_by_option(const Body& body, const Instance& instance) {
    for (std::size_t place = 0; place < body.conditions.size(); ++place) {
      const Condition& condition = body.conditions[place];
      const bool is_event = condition.test == Test::Happens;
      if ((is_event || condition.test == Test::Holds) &&
          is_produced({*instance.grounds[place], is_event}, now_ - condition.lag)) {
        return true;
      }
    }
    return std::any_of(body.exceptions.begin(), body.exceptions.end(),
                       [&](const Body& exception) { return is_failed_by_option(exception); });
  }

  // The same, for the literals that make an exception false.
  bool is_failed_by_option(const Body& exception) {
    bool found = std::any_of(exception.conditions.begin(), exception.conditions.end(),
                             [&](const Condition& each) { return asks_for_ended(each); });
    for (const Body& inner : exception.exceptions) {
      instances_.each_within(exception, [&](const Instance&) {
        instances_.each_within(inner, [&](const Instance& way) {
          found = found || (way.applies && is_met_by_option(inner, way));
        });
      });
    }
    return found;
  }

  bool asks_for_ended(const Condition& condition) {
    Bindings& bindings = instances_.bindings();
    const Expr pattern = condition.pattern;
    if (condition.test != Test::Holds ||
        (store_.contains(pattern, kNumericKinds) && !bindings.binds_all_of(pattern))) {
      return false;
    }
    const std::size_t mark = bindings.mark();
    return std::any_of(ended_.begin(), ended_.end(), [&](const State& state) {
      const bool matches = bindings.match(pattern, state.subject);
      bindings.undo(mark);
      return matches && is_produced(state, now_ - condition.lag);
    });
  }

  const Store& store_;
  const std::vector<Law>& laws_;
  const Record& record_;
  Budget& budget_;
  LawInstances instances_;
  Production production_;
  // The fluents whose end is produced.
  std::vector<State> ended_;
  int now_ = 0;
  bool has_news_ = false;
};

}  // namespace

Moments Production::moments(const State& state) const {
  const auto found = produced.find(state.key());
  return found == produced.end() ? Moments() : found->second;
}

std::vector<Occurrence> Production::givers_of(const State& state) const {
  const auto found = givers.find(state.key());
  return found == givers.end() ? std::vector<Occurrence>() : found->second;
}

Production production_of(const Problem& problem, const Timeline& timeline, const Course& course,
                         const Record& record, Budget& budget) {
  return Producer(problem, course, record, budget).run(timeline);
}

}  // namespace gnomon::ethics
