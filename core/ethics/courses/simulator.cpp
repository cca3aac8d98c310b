#include "ethics/courses/simulator.hpp"

#include <algorithm>
#include <unordered_map>

#include "ethics/courses/timeline.hpp"
#include "logic/ethics/bindings.hpp"
#include "logic/ethics/course.hpp"
#include "logic/ethics/dilemma.hpp"
#include "text/ethics/option_names.hpp"
#include "text/print/print.hpp"
#include "text/words.hpp"

namespace gnomon::ethics {
namespace {

class Simulator {
 public:
  Simulator(const Problem& problem, const Supposition& supposition, Budget& budget)
      : problem_(problem),
        store_(*problem.store),
        laws_(problem.causation->laws),
        supposition_(supposition),
        budget_(budget),
        bindings_(store_, budget),
        course_(problem.causation->horizon, budget) {}

  Timeline run(const Timeline* beginning) {
    const std::vector<Expr> steps = supposition_.steps(store_);
    const int start = steps.empty() ? 0 : problem_.dilemma->time;
    const int end = start + static_cast<int>(steps.size());
    if (beginning != nullptr) {
      now_ = end - 1;
      for (auto entry = beginning->begin(); entry != beginning->end() && entry->moment < now_;
           ++entry) {
        record(*entry);
      }
    } else {
      saturate(LawKind::Fact);
      saturate(LawKind::Initially);
    }
    for (;; ++now_) {
      if (now_ >= start && now_ < end && !is_overruled(LawKind::Happens, steps[now_ - start])) {
        impose(LawKind::Happens, steps[now_ - start]);
      }
      impose_pins(LawKind::Happens);
      saturate(LawKind::Happens);
      if (now_ == problem_.causation->horizon) {
        return std::move(timeline_);
      }
      apply_effects();
    }
  }

 private:
  bool is_overruled(LawKind kind, Expr subject) const {
    return supposition_.takes_out(store_, kind, now_, subject) ||
           supposition_.pins_down(kind, now_, subject);
  }

  // An event or a change that no law calls for.
  void impose(LawKind kind, Expr subject) { record({kind, now_, subject}); }

  void impose_pins(LawKind kind) {
    const bool is_event = kind == LawKind::Happens;
    for (const Pin& pin : supposition_.pins) {
      if (pin.is_event == is_event &&
          pin.values[is_event ? now_ : now_ + 1] == (kind != LawKind::Terminates)) {
        impose(kind, pin.subject);
      }
    }
  }

  std::size_t first_law(LawKind kind) const {
    const auto is_earlier = [&](const Law& law) { return law.kind < kind; };
    return std::partition_point(laws_.begin(), laws_.end(), is_earlier) - laws_.begin();
  }

  bool is_law_of(LawKind kind, std::size_t law) const {
    return law < laws_.size() && laws_[law].kind == kind;
  }

  // Applies each stratum in turn until it gives nothing new.
  void saturate(LawKind kind) {
    for (std::size_t first = first_law(kind); is_law_of(kind, first);) {
      const std::size_t before = timeline_.size();
      std::size_t law = first;
      for (; is_law_of(kind, law) && laws_[law].stratum == laws_[first].stratum; ++law) {
        fire(law);
        for (const Entry& entry : fired_) {
          record(entry);
        }
      }
      if (timeline_.size() == before) {
        first = law;
      }
    }
  }

  void apply_effects() {
    budget_.spend(1);
    impose_pins(LawKind::Initiates);
    std::unordered_map<Expr, Entry> initiated;
    for (std::size_t law = first_law(LawKind::Initiates); law < laws_.size(); ++law) {
      fire(law);
      for (const Entry& entry : fired_) {
        if (entry.kind == LawKind::Initiates) {
          initiated.try_emplace(entry.subject, entry);
        } else if (const auto rival = initiated.find(entry.subject); rival != initiated.end()) {
          throw conflict(rival->second, entry);
        }
        record(entry);
      }
    }
    impose_pins(LawKind::Terminates);
  }

  // Unless it changes nothing.
  void record(const Entry& entry) {
    if (course_.apply(store_, entry.kind, entry.moment, entry.subject)) {
      timeline_.push_back(entry);
      budget_.spend(5 + course_.changed_by(entry.kind, entry.moment).all().size() / 128);
      budget_.require_memory(2 * timeline_.size() * sizeof(Entry) + store_.bytes());
    }
  }

  // Leaves in `fired_` an entry for each instance of the law that applies now.
  void fire(std::size_t position) {
    fired_.clear();
    const Law& law = laws_[position];
    if (!bindings_.start(law, now_)) {
      return;
    }
    const auto collect = [&] {
      const Expr subject = bindings_.value(law.head);
      const bool is_drawn = !law.lot || supposition_.has_drawn(store_, bindings_.value(*law.lot));
      if (is_drawn && !is_overruled(law.kind, subject)) {
        const bool is_change = law.kind >= LawKind::Initiates;
        fired_.push_back({law.kind, now_, subject, position, is_change ? cause_ : std::nullopt});
        budget_.require_memory(2 * fired_.size() * sizeof(Entry));
      }
      return false;
    };
    if (!law.sweeps) {
      solve(law.body, 0, collect);
      return;
    }
    for (const int moment : {now_, now_ + 1}) {
      try_each(law.head, course_.holds[moment].like(store_, law.head),
               [&](Expr) { return solve(law.body, 0, collect); });
    }
  }

  // Calls `found` at each way to meet `body`, until it returns true. Says whether it did.
  bool solve(const Body& body, std::size_t next, const Callback<bool()>& found) {
    if (next == body.conditions.size()) {
      const auto applies = [&](const Body& exception) {
        return solve(exception, 0, [] { return true; });
      };
      return std::none_of(body.exceptions.begin(), body.exceptions.end(), applies) && found();
    }
    const Condition& condition = body.conditions[next];
    const Expr pattern = condition.pattern;
    const auto go_on = [&](Expr matched) {
      if (condition.is_cause) {
        cause_ = matched;
      }
      return solve(body, next + 1, found);
    };
    if (condition.test == Test::Comparison) {
      return is_order(store_.kind(pattern))
                 ? bindings_.is_in_order(pattern) && go_on(pattern)
                 : try_each(store_.arg(pattern, 0), bindings_.choices(pattern), go_on);
    }
    const TermSet* known = course_.asked_by(condition, now_);
    if (known == nullptr || known->all().empty()) {
      return false;
    }
    if (bindings_.binds_all_of(pattern)) {
      const Expr wanted = bindings_.value(pattern);
      return known->contains(store_, wanted) && go_on(wanted);
    }
    return try_each(pattern, known->like(store_, pattern), go_on);
  }

  template <typename Continuation>
  bool try_each(Expr pattern, Args candidates, const Continuation& go_on) {
    const std::size_t mark = bindings_.mark();
    return std::any_of(candidates.begin(), candidates.end(), [&](Expr candidate) {
      const bool done = bindings_.match(pattern, candidate) && go_on(candidate);
      bindings_.undo(mark);
      return done;
    });
  }

  std::string text(Expr term) const { return print(problem_, term, {.longest = 200}); }

  std::string blame(const Entry& entry, const char* verb) const {
    const Law& law = laws_[*entry.law];
    return "by law “" + law.label + "” (line " + std::to_string(law.span.line) + "), " +
           text(*entry.cause) + verb + text(entry.subject);
  }

  LawError conflict(const Entry& start, const Entry& end) const {
    std::string message = "Two laws conflict at moment " + std::to_string(now_);
    if (supposition_.option) {
      message += " of the option " + option_text(problem_, *supposition_.option);
    }
    if (!supposition_.removed.empty()) {
      const auto names = mapped(supposition_.removed, [&](Expr each) { return text(each); });
      message += ", with " + listed(names, kBriefList) + " taken out";
    }
    if (!supposition_.pins.empty()) {
      const auto names =
          mapped(supposition_.pins, [&](const Pin& pin) { return text(pin.subject); });
      message += ", with " + listed(names, kBriefList) + " held fixed";
    }
    message += ": " + blame(start, " initiates ") + ", and " + blame(end, " terminates ");
    return {laws_[*end.law].span, message + ". Give one of them a condition."};
  }

  const Problem& problem_;
  Store& store_;
  const std::vector<Law>& laws_;
  const Supposition& supposition_;
  Budget& budget_;
  Bindings bindings_;
  Course course_;
  Timeline timeline_;
  int now_ = 0;
  std::vector<Entry> fired_;
  std::optional<Expr> cause_;
};

}  // namespace

Timeline simulate(const Problem& problem, const Supposition& supposition, Budget& budget,
                  const Timeline* beginning) {
  return Simulator(problem, supposition, budget).run(beginning);
}

Course course_of(const Problem& problem, const Supposition& supposition, Budget& budget) {
  return check_timeline(problem, supposition, simulate(problem, supposition, budget), budget);
}

}  // namespace gnomon::ethics
