// Why each clause stands as it does, and what a standing rests on.
#include "report/ethics/narrator.hpp"

#include <algorithm>

#include "check/proof/needs.hpp"
#include "ethics/theories/verdict.hpp"
#include "logic/sort_by.hpp"
#include "report/english/shown.hpp"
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

Narrator::Narrator(const Problem& problem, const Judgement& judgement)
    : problem_(problem),
      store_(*problem.store),
      dilemma_(*problem.dilemma),
      judgement_(judgement),
      prospects_(judgement.survey.prospects),
      findings_(findings_by_question(judgement)),
      lexicon_(problem, judgement.survey, answers_of(judgement), budget_),
      agent_(text(dilemma_.agent)) {}

std::string Narrator::text(Expr expr) const {
  return spoken(problem_, expr);
}

std::string Narrator::text(const Amount& amount) const {
  return amount_text(problem_, amount);
}

Amount Narrator::net(std::size_t option) {
  return net_of(store_, budget_, prospects_[option]);
}

std::vector<Remark> Narrator::remarks(Cell cell, std::size_t clause) {
  return remarks_on(problem_, judgement_, lexicon_, {&dilemma_.theories[cell.theory], cell.option},
                    assessment(cell).rulings[clause], budget_);
}

std::string Narrator::reason(Cell cell, std::size_t clause) {
  constexpr std::size_t kMostRemarks = 6;
  std::vector<std::string> parts = mapped(remarks(cell, clause), [](const Remark& remark) {
    return remark.claim + (remark.detail.empty() ? "" : ": " + remark.detail);
  });
  if (parts.size() > kMostRemarks) {
    parts.resize(kMostRemarks);
    parts.emplace_back("and so on");
  }
  if (!parts.empty()) {
    return "Because " + joined(parts, "; ") + ".";
  }
  return assessment(cell).rulings[clause].standing == Standing::Undecided
             ? "No proof of it or against it was found within the limits."
             : "Because " + want_of_cases(cell, clause) + ".";
}

// For a clause that is decided with no finding at all.
std::string Narrator::want_of_cases(Cell cell, std::size_t clause) const {
  const TheoryClause& stated = dilemma_.theories[cell.theory].clauses[clause];
  const std::vector<Effect>& effects = prospects_[cell.option].effects;
  const auto lacks = [&](Role role) {
    return std::none_of(effects.begin(), effects.end(),
                        [&](const Effect& effect) { return effect.role == role; });
  };
  if (stated.uses(store_, Word::Bad) && lacks(Role::Bad)) {
    return "there is no bad effect";
  }
  if (stated.uses(store_, Word::IsHarm) && (effects.empty() || !effects.back().is_harm())) {
    return "no harm is done or allowed";
  }
  if (stated.uses(store_, Word::Good) && lacks(Role::Good)) {
    return "there is no good effect";
  }
  const auto is_of_options = [&](Expr part) {
    const auto& extents = dilemma_.theories[cell.theory].extents;
    return extents.contains(part) && extents.at(part).domain == Domain::Option;
  };
  return prospects_.size() == 1 && any_part(store_, Args(&stated.formula, 1), is_of_options)
             ? "there is no other option"
             : "nothing of the kind that the clause is about turns up";
}

std::string Narrator::describe(const Effect& effect) const {
  const auto moments = mapped(effect.moments, [](Interval span) {
    const std::string first = std::to_string(span.first);
    return span.first == span.last ? "at " + first
                                   : "from " + first + " to " + std::to_string(span.last);
  });
  const std::string what =
      as_noun(problem_, effect.subject) + " " + listed(moments, kBriefList) +
      (store_.name(effect.chance) == "1" ? "" : ", with chance " + text(effect.chance));
  if (effect.role == Role::Allowed) {
    return (effect.is_so ? "allows " : "forgoes ") + what;
  }
  const std::string done = (effect.is_so ? "brings about " : "prevents ") + what;
  if (effect.role == Role::Produced) {
    return done + ", as would be so anyway";
  }
  return done + (store_.name(effect.utility) == "0" ? ", a change in timing alone" : "");
}

void Narrator::add_assumptions_behind(const Finding& finding,
                                      std::vector<const Assumption*>& found) const {
  if (!finding.result.proof) {
    return;
  }
  const std::vector<bool> is_cited = cited_assumptions(finding.problem, *finding.result.proof);
  for (std::size_t source = 0; source < is_cited.size(); ++source) {
    const Span& span = finding.problem.assumptions[source].span;
    for (std::size_t own = 0; is_cited[source] && own < problem_.assumptions.size(); ++own) {
      const Assumption& typed = problem_.assumptions[own];
      if (typed.span.line == span.line && typed.span.column == span.column &&
          typed.span.end_column == span.end_column) {
        add_once(found, &typed);
      }
    }
  }
}

// Permission rests on every clause, and its refusal on those that fail.
std::vector<std::string> Narrator::rests_on(Cell cell) {
  const std::vector<Ruling>& rulings = assessment(cell).rulings;
  std::vector<const Assumption*> assumptions;
  std::vector<bool> is_seen(judgement_.findings.size());
  std::vector<std::string> absences;
  for (std::size_t clause = 0; clause < rulings.size(); ++clause) {
    if (rulings[clause].standing != standing_of(assessment(cell))) {
      continue;
    }
    for (const std::size_t question : rulings[clause].questions) {
      if (findings_[question] && !is_seen[*findings_[question]]) {
        is_seen[*findings_[question]] = true;
        add_assumptions_behind(judgement_.findings[*findings_[question]], assumptions);
      }
    }
    for (const Remark& remark : remarks(cell, clause)) {
      if (remark.is_absence) {
        absences.push_back("That " + remark.claim + ".");
      }
    }
  }
  sort_by(assumptions);
  std::vector<std::string> sentences = mapped(assumptions, [&](const Assumption* assumption) {
    return "Line " + std::to_string(assumption->span.line) + ": " +
           in_english(problem_, assumption->formula) + ".";
  });
  sentences.insert(sentences.end(), absences.begin(), absences.end());
  return sentences;
}

std::vector<std::string> Narrator::closed_world() const {
  std::vector<std::string> sentences = {
      "Nothing happens or changes but what the laws say, and nothing after moment " +
          std::to_string(problem_.causation->horizon) + " counts.",
      "Nothing is good or bad but what is given a worth.",
      "Different names in the laws are different things."};
  std::vector<std::string> predicates =
      mapped(problem_.causation->listed, [&](Symbol symbol) { return store_.name(symbol); });
  sort_by(predicates);
  if (!predicates.empty()) {
    sentences.push_back(listed(predicates) + (predicates.size() == 1 ? " is" : " are") +
                        " true only of what the problem says.");
  }
  sentences.push_back("The laws are what " + with_verb(agent_, "believes") + ", and " +
                      with_verb(agent_, "has") +
                      " no belief, duty or intention but those that follow from the problem.");
  if (judgement_.survey.scenarios.are_several()) {
    sentences.push_back(
        "The chances are as " + with_verb(agent_, "sees") +
        " them, and each line, and each instance of a line, is independent of the others.");
  }
  std::vector<std::string> options;
  if (dilemma_.repertoire) {
    options.push_back(repertoire_text(problem_));
  }
  for (std::size_t option = dilemma_.plan_count; option < dilemma_.options.size(); ++option) {
    options.push_back(option_name(problem_, dilemma_.options[option]));
  }
  add_once(options, std::string("doing nothing"));
  sentences.push_back("There is no option but " + listed(options) + ".");
  return sentences;
}

}  // namespace gnomon::ethics
