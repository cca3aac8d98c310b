#include "report/ethics/timeline_english.hpp"

#include <unordered_map>
#include <unordered_set>

#include "logic/ethics/bindings.hpp"
#include "logic/substitution.hpp"
#include "report/english/shown.hpp"

namespace gnomon::ethics {
namespace {

std::string source_of(const Problem& problem, const Entry& entry) {
  return entry.law ? " (law " + problem.causation->laws[*entry.law].label + ")" : "";
}

class Historian {
 public:
  Historian(const Problem& problem, const Timeline& timeline)
      : problem_(problem), store_(*problem.store), words_(problem.causation->words) {
    for (const Entry& entry : timeline) {
      histories_[entry.subject].push_back(&entry);
    }
  }

  std::string reason_for(Expr formula) {
    const bool is_true = store_.kind(formula) != Kind::Not;
    const Expr atom = is_true ? formula : store_.arg(formula, 0);
    const Symbol predicate = store_.head(atom);
    if (store_.kind(atom) == Kind::Equal || store_.kind(atom) == Kind::Member) {
      return "Different names in the laws are different things.";
    }
    if (!problem_.causation->is_closed(predicate)) {
      return "This follows, case by case, from the course of events and the different names in it.";
    }
    if (predicate == words_.moment) {
      return "Moments go from 0 to the horizon.";
    }
    std::optional<std::string> reason;
    if (predicate == words_.holds || predicate == words_.happens) {
      if (const std::optional<int> moment = small_integer(store_, store_.arg(atom, 1))) {
        reason = predicate == words_.holds ? why_it_holds(store_.arg(atom, 0), *moment, is_true)
                                           : why_it_happens(store_.arg(atom, 0), *moment);
      }
    }
    return reason.value_or(is_true ? "The laws say so." : "No law says that it is so.");
  }

 private:
  std::optional<std::string> why_it_holds(Expr fluent, int moment, bool holds) {
    const Entry* latest = nullptr;
    for (const Entry* entry : histories_[fluent]) {
      if (entry->kind == LawKind::Initially ||
          (entry->kind >= LawKind::Initiates && entry->moment < moment)) {
        latest = entry;
      }
    }
    if (holds != (latest != nullptr && latest->kind != LawKind::Terminates)) {
      return std::nullopt;
    }
    if (latest == nullptr) {
      return "It does not hold at the start, and nothing initiates it before " +
             std::to_string(moment) + ".";
    }
    const std::string since = std::string(", and nothing ") + (holds ? "terminates" : "initiates") +
                              " it before " + std::to_string(moment) + ".";
    if (latest->kind == LawKind::Initially) {
      return "It holds at the start" + source_of(problem_, *latest) + since;
    }
    return "At " + std::to_string(latest->moment) + ", " + describe_entry(problem_, *latest) +
           since;
  }

  std::optional<std::string> why_it_happens(Expr event, int moment) {
    for (const Entry* entry : histories_[event]) {
      if (entry->kind == LawKind::Happens && entry->moment == moment) {
        return "At " + std::to_string(moment) + ", " + describe_entry(problem_, *entry) + ".";
      }
    }
    return std::nullopt;
  }

  const Problem& problem_;
  const Store& store_;
  const Vocabulary& words_;
  std::unordered_map<Expr, std::vector<const Entry*>> histories_;
};

}  // namespace

std::vector<Citation> citations(const Problem& problem, const CausalEvidence& evidence) {
  std::unordered_set<std::string_view> typed;
  for (const Assumption& assumption : problem.assumptions) {
    typed.insert(assumption.label);
  }
  Historian historian(problem, evidence.timeline);
  std::vector<Citation> found;
  for (const Assumption& assumption : evidence.reduced.assumptions) {
    if (!typed.contains(assumption.label)) {
      found.push_back({&assumption, historian.reason_for(assumption.formula)});
    }
  }
  return found;
}

bool settles_goal(const Problem& problem, const CausalEvidence& evidence) {
  const Store& store = *problem.store;
  bool is_settled = true;
  for_each_part(store, Args(&evidence.reduced.goal, 1), [&](Expr part) {
    const Kind kind = store.kind(part);
    if (is_modal(kind) || is_quantifier(kind) || kind == Kind::Equal ||
        (kind == Kind::Predicate && !problem.causation->is_closed(store.head(part))) ||
        (is_term(kind) && kind != Kind::Numeral)) {
      is_settled = false;
    }
    return kind != Kind::Predicate;
  });
  return is_settled;
}

std::string describe_entry(const Problem& problem, const Entry& entry) {
  const Saying subject = saying_about(problem, entry.subject);
  std::string text = subject.affirmed();
  if (entry.cause) {
    // The notation's own verbs go with its symbols.
    constexpr const char* kVerbs[2][2] = {{" terminates ", " initiates "},
                                          {" puts an end to ", " brings about "}};
    text = as_noun(problem, *entry.cause) +
           kVerbs[has_words(problem, entry.subject)][entry.kind == LawKind::Initiates] +
           subject.as_noun();
  } else if (entry.kind != LawKind::Fact) {
    text = subject.as_state(true, entry.kind == LawKind::Happens);
  }
  return text + source_of(problem, entry);
}

}  // namespace gnomon::ethics
