#include "text/print/spoken.hpp"

#include <algorithm>

#include "logic/substitution.hpp"
#include "text/key.hpp"
#include "text/print/printer.hpp"

namespace gnomon {
namespace {

constexpr std::size_t kLongestSpoken = 300;

const KeyEntry* entry_for(const Problem& problem, Expr expr) {
  return problem.dialect->key ? problem.dialect->key->find(*problem.store, expr) : nullptr;
}

ListStyle brief_list(std::string_view joint) {
  return {joint, kBriefList.most, kBriefList.kept};
}

// `joint` is for a term that is no subject, as in "the trolley does not hit Ann or Bob".
std::vector<Saying> sayings_about(const Problem& problem, const std::vector<Expr>& subjects,
                                  std::string_view joint, std::string_view joint_of_subjects) {
  std::vector<Saying> sayings;
  std::vector<const KeyEntry*> said;
  for (const Expr subject : subjects) {
    const KeyEntry* entry = entry_for(problem, subject);
    if (entry == nullptr || entry->places.size() != 1 || entry->variables.empty()) {
      sayings.push_back(saying_about(problem, subject));
    } else if (std::count(said.begin(), said.end(), entry) == 0) {
      said.push_back(entry);
      std::vector<Expr> things;
      for (const Expr other : subjects) {
        if (entry_for(problem, other) == entry) {
          things.push_back(problem.store->arg(other, 0));
        }
      }
      const ListStyle style =
          brief_list(entry->saying.has_open_subject ? joint_of_subjects : joint);
      sayings.push_back(entry->about({spoken(problem, things, style)}));
    }
  }
  return sayings;
}

}  // namespace

std::string spoken(const Problem& problem, Expr expr, std::span<const std::string> variables) {
  return print(problem, expr, {Style::English, variables, kLongestSpoken});
}

std::string spoken(const Problem& problem, const std::vector<Expr>& things, ListStyle style) {
  return listed(mapped(things, [&](Expr thing) { return spoken(problem, thing); }), style);
}

std::string stated(const Problem& problem, Expr formula, bool value) {
  constexpr std::size_t kLongestQuotation = 120;
  if (has_words(problem, formula)) {
    return spoken(problem, value ? formula : problem.store->make(Kind::Not, {formula}));
  }
  return print(problem, formula, {.longest = kLongestQuotation}) +
         (value ? " is true" : " is false");
}

Saying saying_about(const Problem& problem, Expr subject, std::span<const std::string> variables) {
  const PrintOptions options{Style::English, variables, kLongestSpoken};
  return Printer(*problem.store, *problem.dialect, subject, options).saying_or_symbols(subject);
}

std::string as_noun(const Problem& problem, Expr subject, bool is_so) {
  return saying_about(problem, subject).as_noun(is_so);
}

std::string as_nouns(const Problem& problem, const std::vector<Expr>& subjects,
                     std::string_view joint) {
  std::vector<std::string> nouns;
  for (const Saying& saying : sayings_about(problem, subjects, joint, joint)) {
    nouns.push_back(saying.as_noun());
  }
  return listed(nouns, brief_list(joint));
}

std::string as_states(const Problem& problem, const std::vector<Expr>& subjects, bool is_so,
                      bool is_event) {
  std::vector<std::string> states;
  std::vector<std::string> nouns;
  for (const Saying& saying : sayings_about(problem, subjects, is_so ? "and" : "or", "and")) {
    if (saying.verb.empty()) {
      nouns.push_back(saying.as_noun());
    } else {
      states.push_back(saying.as_state(is_so, is_event));
    }
  }
  if (!nouns.empty()) {
    states.push_back(Saying{listed(nouns, kBriefList)}.as_state(is_so, is_event));
  }
  return listed(states, kBriefList);
}

std::string attitude_name(const Problem& problem, Expr modal) {
  const Store& store = *problem.store;
  const Operator& row = operator_of(store.kind(modal));
  const Expr time = store.arg(modal, row.agents);
  return (row.agents > 0 ? possessive(spoken(problem, store.arg(modal, 0))) + " " : "") +
         std::string(row.noun) +
         (store.name(time) == problem.dialect->tacit_time ? "" : " at " + spoken(problem, time));
}

bool has_words(const Problem& problem, Expr formula) {
  return problem.dialect->key && any_part(*problem.store, Args(&formula, 1), [&](Expr part) {
           return entry_for(problem, part) != nullptr;
         });
}

}  // namespace gnomon
