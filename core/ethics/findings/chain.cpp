// Traces each difference from doing nothing back to the earliest one that its law looked at.
#include <algorithm>
#include <map>

#include "ethics/commentary.hpp"
#include "ethics/courses/timeline.hpp"
#include "ethics/findings/effects.hpp"

namespace gnomon::ethics {
namespace {

constexpr Work kAllowanceForChains = 3'000'000;

class ChainTracer {
 public:
  ChainTracer(const Problem& problem, const Course& chosen, const Course& idle, Budget& budget)
      : problem_(problem), store_(*problem.store), chosen_(chosen), idle_(idle), budget_(budget) {}

  std::vector<Link> run(Expr option, const Timeline& chosen, const Timeline& idle,
                        const Prospect& prospect) {
    add({option, true, true, problem_.dilemma->time});
    const auto is_earlier = [](const Entry& left, const Entry& right) {
      return std::pair(left.moment, left.kind) < std::pair(right.moment, right.kind);
    };
    Timeline entries;
    std::merge(chosen.begin(), chosen.end(), idle.begin(), idle.end(), std::back_inserter(entries),
               is_earlier);
    for (const Entry& entry : entries) {
      if (entry.kind >= LawKind::Happens && entry.law) {
        trace(entry);
      }
    }
    return leading_to(prospect.effects);
  }

 private:
  using Change = std::tuple<Expr, bool, bool>;

  void add(const Link& link) {
    positions_.emplace(Change{link.subject, link.is_event, link.brought_about}, links_.size());
    links_.push_back(link);
  }

  // Whether the option brings it about, if the two courses differ over it then.
  std::optional<bool> difference(Expr subject, bool is_event, int moment) const {
    if (moment < 0) {
      return std::nullopt;
    }
    const bool is_so = states_of(chosen_, is_event)[moment].contains(store_, subject);
    const bool would_be = states_of(idle_, is_event)[moment].contains(store_, subject);
    return is_so == would_be ? std::nullopt : std::optional(is_so);
  }

  void trace(const Entry& entry) {
    budget_.spend(10);
    const bool is_event = entry.kind == LawKind::Happens;
    const int moment = is_event ? entry.moment : entry.moment + 1;
    const std::optional<bool> brought_about = difference(entry.subject, is_event, moment);
    if (brought_about && !positions_.contains({entry.subject, is_event, *brought_about})) {
      add({entry.subject, is_event, *brought_about, moment, parent_of(entry)});
    }
  }

  std::size_t parent_of(const Entry& entry) {
    const Law& law = problem_.causation->laws[*entry.law];
    std::optional<std::size_t> parent;
    // An event is a nearer cause than the state that it met.
    std::optional<std::size_t> cause;
    for (const Course* course : {&chosen_, &idle_}) {
      LawInstances instances(store_, *course, budget_);
      instances.each(law, entry.moment, {.head = entry.subject}, [&](const Instance& instance) {
        if (instances.bindings().find_value(law.head) != entry.subject) {
          return;
        }
        for (std::size_t place = 0; place < instance.grounds.size(); ++place) {
          const Condition& condition = law.body.conditions[place];
          if (instance.grounds[place]) {
            consider(*instance.grounds[place], entry.moment - condition.lag,
                     condition.is_cause ? cause : parent);
          }
        }
        for (Expr consulted : instance.consulted) {
          consider(consulted, entry.moment, parent);
        }
      });
    }
    return cause.value_or(parent.value_or(0));
  }

  void consider(Expr subject, int moment, std::optional<std::size_t>& earliest) const {
    for (const bool is_event : {true, false}) {
      const std::optional<bool> brought_about = difference(subject, is_event, moment);
      const auto link =
          brought_about ? positions_.find({subject, is_event, *brought_about}) : positions_.end();
      if (link != positions_.end()) {
        earliest = std::min(earliest.value_or(link->second), link->second);
      }
    }
  }

  std::vector<Link> leading_to(const std::vector<Effect>& effects) const {
    std::vector<bool> is_kept(links_.size());
    is_kept[0] = true;
    for (const Effect& effect : effects) {
      const auto found = positions_.find({effect.subject, effect.is_event, effect.brought_about});
      for (std::size_t link = found == positions_.end() ? 0 : found->second; !is_kept[link];
           link = *links_[link].parent) {
        is_kept[link] = true;
      }
    }
    std::vector<Link> kept;
    std::vector<std::size_t> new_positions;
    for (std::size_t link = 0; link < links_.size(); ++link) {
      new_positions.push_back(kept.size());
      if (is_kept[link]) {
        kept.push_back(links_[link]);
        if (link > 0) {
          kept.back().parent = new_positions[*links_[link].parent];
        }
      }
    }
    return kept;
  }

  const Problem& problem_;
  Store& store_;
  const Course& chosen_;
  const Course& idle_;
  Budget& budget_;
  std::vector<Link> links_;
  std::map<Change, std::size_t> positions_;
};

}  // namespace

void add_chains(const Problem& problem, Judgement& judgement, Budget& job) {
  try {
    Budget budget = job.part(kAllowanceForChains);
    const Timeline& idle = judgement.timelines.at({});
    const Course idle_course = check_timeline(problem, {}, idle, budget).course;
    for (Expr option : problem.dilemma->options) {
      if (option == problem.dilemma->inaction) {
        judgement.chains.emplace_back();
        continue;
      }
      const Timeline& chosen = judgement.timelines.at({option});
      const Course course = check_timeline(problem, {option}, chosen, budget).course;
      const Prospect& prospect = judgement.survey.prospects[judgement.chains.size()];
      judgement.chains.push_back(
          ChainTracer(problem, course, idle_course, budget).run(option, chosen, idle, prospect));
    }
  } catch (const LimitReached&) {
    // The later options go without.
  }
}

}  // namespace gnomon::ethics
