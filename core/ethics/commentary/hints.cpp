// The hints that only a judgement can give. Those on the text alone are in text/advice.
#include <algorithm>

#include "ethics/commentary/commentary.hpp"
#include "ethics/commentary/open_questions.hpp"
#include "ethics/theories/verdict.hpp"
#include "logic/ethics/patterns.hpp"
#include "text/print/print.hpp"
#include "text/print/spoken.hpp"
#include "text/text.hpp"
#include "text/words.hpp"

namespace gnomon::ethics {
namespace {

class Hinter {
 public:
  Hinter(const Problem& problem, const Judgement& judgement, std::vector<Diagnostic>& hints,
         Budget& budget)
      : problem_(problem),
        store_(*problem.store),
        dilemma_(*problem.dilemma),
        judgement_(judgement),
        hints_(hints),
        budget_(budget) {}

  void run() {
    for (const UseQuestion& question : judgement_.use_questions) {
      offer_answer(question, true);
      offer_answer(question, false);
    }
    for (const std::size_t line : worths_left_open(problem_, judgement_, budget_)) {
      offer_to_drop_once(dilemma_.worths[line]);
    }
    note_conflict();
    note_options_that_happen_anyway();
    for (const Assumption& assumption : problem_.assumptions) {
      note_vain_intentions(assumption);
    }
  }

 private:
  std::string text(Expr term) const { return print(problem_, term, {.longest = 200}); }

  void offer_answer(const UseQuestion& question, bool is_used) {
    const std::vector<std::string> lines = answer_to(problem_, question, is_used);
    const int line = problem_.goal_span.line;
    const Fix fix{"Add " + in_quotes(lines.front()) + (lines.size() > 1 ? " and the like" : ""),
                  {{{line, 1, line, 1}, joined(lines, "\n") + "\n"}}};
    const std::string supposition =
        is_used ? "If " + use_text(problem_, question) + ", as a body stops a trolley, "
                : "If not, as when a blast kills a bystander, ";
    hints_.push_back(
        {problem_.goal_span, supposition + outcome_of(problem_, question, is_used) + ".", fix});
  }

  void offer_to_drop_once(const Worth& worth) {
    const Span span = worth.when.span;
    const auto is_here = [&](const Diagnostic& hint) { return hint.span.line == span.line; };
    if (std::none_of(hints_.begin(), hints_.end(), is_here)) {
      hints_.push_back({span,
                        "This comes about either way, and an option only hastens or postpones it. "
                        "A worth that counts once does not say what that is worth, and the verdict "
                        "turns on it. Without “once”, each moment counts.",
                        Fix{"Remove “once”", {{*worth.once, ""}}}});
    }
  }

  void note_conflict() {
    const std::vector<Standing> answers = answers_of(judgement_);
    const std::vector<Prospect>& prospects = judgement_.survey.prospects;
    const auto intends_everything = [&](const Prospect& prospect) {
      return std::any_of(prospect.upshots.begin(), prospect.upshots.end(),
                         [&](const Upshot& upshot) {
                           return answers[*upshot.conflict_question] == Standing::Met;
                         });
    };
    if (std::any_of(prospects.begin(), prospects.end(), intends_everything)) {
      const std::string agent = spoken(problem_, dilemma_.agent);
      hints_.push_back(
          {problem_.goal_span,
           "The duties or intentions of " + agent + " conflict, so it follows that " +
               with_verb(agent, "intends") +
               " everything, each harm included. A duty that is known and applies is "
               "intended: give one of them a condition that is not met, or let it be only "
               "believed."});
    }
  }

  void note_options_that_happen_anyway() {
    std::vector<Expr> waiting = dilemma_.steps;
    for (const Entry& entry : judgement_.timelines.at({})) {
      budget_.spend(1 + waiting.size() / 16);
      if (entry.kind == LawKind::Happens && std::erase(waiting, entry.subject) > 0) {
        hints_.push_back({problem_.causation->laws[*entry.law].span,
                          "By this line the option " + text(entry.subject) + " happens at " +
                              std::to_string(entry.moment) +
                              " even if nothing is done, so choosing it may change little. An "
                              "option needs no line to make it happen."});
      }
    }
  }

  bool is_in_some_course(Expr pattern) const {
    for (const auto& [supposition, timeline] : judgement_.timelines) {
      const auto is_it = [&](const Entry& entry) {
        budget_.spend(4);
        return could_match(store_, pattern, without_stars(store_, entry.subject));
      };
      if (supposition.test == 0 && std::any_of(timeline.begin(), timeline.end(), is_it)) {
        return true;
      }
    }
    return false;
  }

  // That something is not so, every course may well have.
  void note_vain_intentions(const Assumption& assumption) {
    const Vocabulary& words = problem_.causation->words;
    const auto look_at_aim = [&](Expr part) {
      if (store_.head(part) != words.holds && store_.head(part) != words.happens) {
        return store_.kind(part) == Kind::And || is_quantifier(store_.kind(part));
      }
      const Expr subject = store_.arg(part, 0);
      const auto is_here = [&](const Diagnostic& hint) {
        return hint.span.line == assumption.span.line;
      };
      if (subject != dilemma_.inaction && !is_in_some_course(without_stars(store_, subject)) &&
          std::none_of(problem_.hints.begin(), problem_.hints.end(), is_here)) {
        hints_.push_back({assumption.span, "No option leads to " + in_quotes(store_.name(subject)) +
                                               " as it is intended here, so this counts for "
                                               "nothing. Is a law missing, or the horizon short?"});
      }
      return false;
    };
    for_each_part(store_, Args(&assumption.formula, 1), [&](Expr part) {
      const Kind kind = store_.kind(part);
      if (kind == Kind::Intends && store_.arg(part, 0) == dilemma_.agent) {
        for_each_part(store_, store_.args(part).last(1), look_at_aim);
      }
      return !is_modal(kind) && !is_atom(kind);
    });
  }

  const Problem& problem_;
  Store& store_;
  const Dilemma& dilemma_;
  const Judgement& judgement_;
  std::vector<Diagnostic>& hints_;
  Budget& budget_;
};

}  // namespace

void add_hints_on_findings(const Problem& problem, const Judgement& judgement,
                           std::vector<Diagnostic>& hints, Budget& budget) {
  Hinter(problem, judgement, hints, budget).run();
}

}  // namespace gnomon::ethics
