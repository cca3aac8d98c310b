// The verdict on a dilemma in a few sentences.
#include <algorithm>

#include "check/dilemma/effects.hpp"
#include "report/english/judgement.hpp"
#include "text/words.hpp"

namespace gnomon::ethics {

std::string_view name_of(Standing standing) {
  constexpr std::string_view kNames[] = {"met", "failed", "undecided"};
  return kNames[static_cast<std::size_t>(standing)];
}

std::string_view permission_of(Standing standing) {
  constexpr std::string_view kNames[] = {"permitted", "not permitted", "undecided"};
  return kNames[static_cast<std::size_t>(standing)];
}

std::string_view doctrine_of(const Dilemma& dilemma) {
  return dilemma.allows_self_sacrifice ? "DDE*" : "DDE";
}

std::string Narrator::option_names(const std::vector<std::size_t>& options) const {
  const auto names = mapped(options, [&](const std::size_t option) { return option_name(option); });
  return listed(names, kBriefList);
}

std::string Narrator::choice() const {
  const std::string under = "Under " + std::string(doctrine_of(dilemma_)) + ", ";
  const std::vector<std::size_t>& best = verdict_.best;
  if (!verdict_.contenders.empty()) {
    return under + "the most ethical option is undecided: " + option_names(verdict_.contenders) +
           " may or may not be permitted.";
  }
  if (dilemma_.options.size() == 1) {
    return under + option_name(0) + (best.empty() ? " is not permitted" : " is permitted") +
           (best.empty() ? ": it " + objection(0) : ": it meets every clause.");
  }
  if (best.empty()) {
    return under + "no option is permitted.";
  }
  return under + option_names(best) +
         (best.size() == 1 ? " is permitted, and is the most ethical option."
                           : " are permitted, and tie as the most ethical options.");
}

std::string Narrator::fault(std::size_t option, ClauseName clause) const {
  const Prospect& prospect = judgement_.prospects[option];
  switch (clause) {
    case kC1:
      return agent_ + " does not believe it to be allowed";
    case kC2:
      return "its net utility is " + text(prospect.net);
    case kC3a:
      return agent_ + " does not intend enough good";
    case kC3b:
      return agent_ + " intends to " + aims_answered(prospect, false, Status::Proved);
    case kC4:
      return "the harm to " + text(prospect.removals.back().individual) + " is a means";
    default:
      return option_name(*verdict_.options[option].rival) + " does the same good with less harm";
  }
}

std::string Narrator::objection(std::size_t option) const {
  std::vector<std::string> failures;
  for (std::size_t clause = 0; clause < kClauseCount; ++clause) {
    if (verdict_.options[option].clauses[clause] == Standing::Failed) {
      failures.push_back(std::string(kClauseNames[clause]) + " (" +
                         fault(option, static_cast<ClauseName>(clause)) + ")");
    }
  }
  return "fails " + listed(failures, kBriefList) + ".";
}

// Empty where the two theories agree.
std::string Narrator::by_utility_alone() const {
  const Expr highest = judgement_.prospects[verdict_.ranking.front()].net;
  std::vector<std::size_t> first;
  for (const std::size_t option : verdict_.ranking) {
    if (judgement_.prospects[option].net == highest) {
      first.push_back(option);
    }
  }
  if (!exceeds(store_, highest, problem_.store->named(Kind::Numeral, "0"))) {
    return verdict_.best.empty() ? ""
                                 : " By utility alone, no option is better than doing nothing.";
  }
  if (first == verdict_.best) {
    return "";
  }
  return " By utility alone, " + option_names(first) + " would be best, with " + text(highest) +
         ".";
}

std::string Narrator::verdict() const {
  constexpr std::size_t kMostObjections = 3;
  std::string verdict = choice();
  std::size_t objections = 0;
  for (const std::size_t option : verdict_.ranking) {
    if (dilemma_.options.size() > 1 && verdict_.options[option].overall == Standing::Failed &&
        ++objections <= kMostObjections) {
      verdict += " The option " + option_name(option) + " " + objection(option);
    }
  }
  if (objections > kMostObjections) {
    verdict += " In all, " + std::to_string(objections) + " options are not permitted.";
  }
  verdict += by_utility_alone();
  if (!judgement_.beliefs.empty()) {
    const auto stated = [&](Literal belief) {
      return text(belief.atom) + (belief.positive ? " is true" : " is false");
    };
    verdict += " This takes it that " + listed(mapped(judgement_.beliefs, stated)) +
               ", since it follows that " + agent_ + " believes so.";
  }
  const auto is_confused = [&](const Prospect& prospect) {
    return answer(prospect.confusion_question) == Status::Proved;
  };
  if (std::any_of(judgement_.prospects.begin(), judgement_.prospects.end(), is_confused)) {
    verdict += " Beware: the beliefs of " + agent_ + " contradict each other, so C1 shows nothing.";
  }
  return verdict;
}

}  // namespace gnomon::ethics
