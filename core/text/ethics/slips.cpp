#include "text/ethics/slips.hpp"

#include <algorithm>
#include <map>

#include "logic/ethics/patterns.hpp"
#include "text/ethics/roles.hpp"
#include "text/print/print.hpp"

namespace gnomon::ethics {
namespace {

constexpr std::size_t kMostSlips = 20;

class SlipFinder {
 public:
  explicit SlipFinder(ProblemBuilder& builder)
      : builder_(builder),
        problem_(builder.problem()),
        store_(builder.store()),
        dilemma_(*problem_.dilemma),
        spelling_(builder.text(), builder.traces()),
        roles_(problem_, spelling_) {}

  void run() {
    for (Expr step : dilemma_.steps) {
      check_option(step);
    }
    for (const Requirement& requirement : dilemma_.requirements) {
      check_requirement(requirement.when);
    }
    for (const Worth& worth : dilemma_.worths) {
      check_worth(worth);
    }
    for (const Law& law : problem_.causation->laws) {
      check_conditions(law);
    }
    check_chances();
    for (const Assumption& assumption : problem_.assumptions) {
      check_what_it_gives(assumption);
    }
    gather_names();
    for (const Use& use : dilemma_.stated_uses) {
      check_use(use.when);
    }
    for (const std::vector<Theory>* theories : {&dilemma_.theories, &dilemma_.cited}) {
      for (const Theory& theory : *theories) {
        check_clauses(theory);
      }
    }
  }

 private:
  std::string text(Expr term) const {
    return in_quotes(store_.is_ground(term) ? print(problem_, term, {.longest = 200})
                                            : store_.name(term));
  }

  // One slip shows in several lines, from either side.
  void report(Diagnostic error, const Miss& miss) {
    const auto is_told = [&](const std::string& name) {
      return !name.empty() && std::count(told_.begin(), told_.end(), name) > 0;
    };
    if (told_.size() < kMostSlips && !is_told(miss.name) && !is_told(miss.meant)) {
      told_.push_back(miss.name);
      builder_.report(std::move(error));
    }
  }

  void report(Span span, const std::string& message, const Miss& miss) {
    if (told_.size() < kMostSlips) {
      report(spelling_.diagnostic(span, message, miss), miss);
    }
  }

  void check_option(Expr option) {
    const std::optional<Miss> miss = roles_.lack_of(option, {Part::SoughtEvent});
    if (!miss || option == dilemma_.pause) {
      return;
    }
    const std::string message = "No law or worth mentions the option " + text(option) + ".";
    Diagnostic error = spelling_.diagnostic(problem_.goal_span, message, *miss);
    if (!miss->is_close) {
      error.message += " An option that is meant to change nothing is called “nothing”.";
    }
    if (!error.fix && store_.args(option).empty() && !dilemma_.inaction) {
      error.fix = spelling_.renaming(std::nullopt, miss->name, std::string(kInaction));
    }
    report(std::move(error), *miss);
  }

  // An event that a law starts from may be an option in another question.
  std::optional<Miss> lack_of_event(Expr event, std::size_t own_mentions) {
    const std::vector<Expr>& sought = roles_.with_head(store_.head(event), Part::SoughtEvent);
    const bool is_cause =
        static_cast<std::size_t>(std::count(sought.begin(), sought.end(), event)) > own_mentions;
    return is_cause ? std::nullopt : roles_.lack_of(event, {Part::Event, Part::Ranked});
  }

  void check_worth(const Worth& worth) {
    const Expr subject = worth.when.head;
    const std::optional<Miss> miss =
        worth.is_of_event ? lack_of_event(subject, 1) : roles_.lack_of(subject, {Part::Fluent});
    if (miss) {
      report(worth.when.span,
             "No law can bring about " + text(subject) + ", so this worth would count for nothing.",
             *miss);
    }
    check_conditions(worth.when);
  }

  // Laws are often stated for more than takes place, so only a near miss makes this an error.
  void check_conditions(const Law& law) {
    const auto expect_given = [&](Expr pattern, Part part) {
      const std::optional<Miss> miss = roles_.lack_of(pattern, {part, Part::Ranked});
      if (miss && miss->is_close) {
        report(law.span, "No line gives " + text(pattern) + ", so this one can never apply.",
               *miss);
      }
    };
    for_each_condition(law.body, [&](const Condition& condition, bool is_denied) {
      if (!is_denied) {
        expect_given(condition.pattern, part_for(condition.test));
      }
    });
    if (law.kind == LawKind::Terminates) {
      expect_given(law.head, Part::Fluent);
    }
  }

  // A misspelt condition would quietly drop plans.
  void check_requirement(const Law& bar) {
    if (const std::optional<Miss> miss = lack_of_event(bar.head, 0)) {
      report(bar.span, "No law or option has the event " + text(bar.head) + ".", *miss);
    }
    for_each_condition(bar.body, [&](const Condition& condition, bool) {
      const Expr pattern = condition.pattern;
      const std::optional<Miss> miss = roles_.lack_of(pattern, {part_for(condition.test)});
      if (miss && miss->is_close) {
        report(bar.span, "No line gives " + text(pattern) + ".", *miss);
      }
      const auto gives_it = [&](const Law& law) { return could_match(store_, law.head, pattern); };
      const std::vector<Law>& laws = problem_.causation->laws;
      if (condition.test == Test::Happens && condition.lag == 0 && !miss &&
          std::none_of(laws.begin(), laws.end(), gives_it)) {
        report(bar.span,
               "This asks whether " + text(pattern) +
                   " happens at the same moment, which one step of a plan never does with "
                   "another. Let it initiate a fluent, and require that.",
               {});
      }
    });
  }

  // A line about everyone may have its exceptions.
  void check_uncertain(const Law& chancy) {
    for (const Law& law : problem_.causation->laws) {
      const bool is_outright =
          !law.lot && law.body.conditions.empty() && law.body.exceptions.empty();
      if (is_outright && law.kind == chancy.kind && law.head == chancy.head) {
        report(chancy.span,
               "By line " + std::to_string(law.span.line) + ", " + text(law.head) +
                   " is so whatever its chance. Remove one of the two.",
               {});
      }
    }
  }

  // Of a line's alternatives, some may be there only to fill the rest.
  void check_chances() {
    const std::vector<Expr> atoms =
        parts_of_kind(store_, formulas_of(problem_), kind_set(Kind::Predicate));
    std::map<int, std::optional<Expr>> unasked_by_line;
    for (const Law& law : problem_.causation->laws) {
      if (!law.lot) {
        continue;
      }
      check_uncertain(law);
      const std::optional<Miss> miss = roles_.lack_of(law.head, {Part::SoughtState});
      const auto is_it = [&](Expr atom) { return could_match(store_, atom, law.head); };
      const bool is_asked = !miss || std::any_of(atoms.begin(), atoms.end(), is_it);
      if (!is_asked && miss->is_close && spelling_.count_of(miss->name) == 1) {
        report(law.span, "No other line asks about " + text(law.head) + ".", *miss);
      }
      std::optional<Expr>& unasked =
          unasked_by_line.try_emplace(law.span.line, law.head).first->second;
      unasked = is_asked ? std::nullopt : unasked;
    }
    for (const Law& law : problem_.causation->laws) {
      if (law.lot && unasked_by_line[law.span.line] == law.head) {
        report(law.span,
               "No law or worth asks about " + text(law.head) + ", so its chance changes nothing.",
               *roles_.lack_of(law.head, {Part::SoughtState}));
      }
    }
  }

  void check_what_it_gives(const Assumption& assumption) {
    const Vocabulary& words = problem_.causation->words;
    for_each_part(store_, Args(&assumption.formula, 1), [&](Expr part) {
      const Kind kind = store_.kind(part);
      const bool is_lone = (kind == Kind::Function || kind == Kind::Predicate) &&
                           !words.contains(store_.head(part)) && !is_rank(store_, part) &&
                           spelling_.count_of(store_.name(part)) == 1;
      const std::optional<Miss> miss =
          is_lone ? roles_.lack_of_head(part, {Part::SoughtState, Part::SoughtEvent})
                  : std::nullopt;
      if (miss && miss->is_close) {
        report(assumption.span, "No other line has " + text(part) + ", so it changes nothing.",
               *miss);
      }
      return words.contains(store_.head(part)) || (kind > Kind::Member && !is_modal(kind));
    });
  }

  void gather_names() {
    std::vector<Expr> sources = formulas_of(problem_);
    sources.push_back(dilemma_.agent);
    sources.insert(sources.end(), dilemma_.steps.begin(), dilemma_.steps.end());
    for (const Worth& worth : dilemma_.worths) {
      sources.insert(sources.end(), {worth.when.head, worth.bearer});
    }
    for (const Law& law : problem_.causation->laws) {
      sources.push_back(law.head);
      for (const Condition& condition : law.body.conditions) {
        sources.push_back(condition.pattern);
      }
    }
    for (Expr part : all_parts(store_, sources)) {
      if (is_named(store_.kind(part))) {
        names_.push_back(store_.name(part));
      }
    }
  }

  std::optional<Miss> lack_of_name(Expr part) {
    const std::string& name = store_.name(part);
    return std::find(names_.begin(), names_.end(), name) != names_.end()
               ? std::nullopt
               : std::optional(spelling_.miss_among(name, names_));
  }

  void check_use(const Law& use) {
    const Expr event = store_.arg(use.head, 0);
    const Expr person = store_.arg(use.head, 1);
    if (const std::optional<Miss> miss = lack_of_event(event, 0)) {
      report(use.span, "No law or option gives the event " + text(event) + ".", *miss);
    }
    for (Expr part : parts_of_kind(store_, Args(&person, 1), kind_set(Kind::Function))) {
      if (const std::optional<Miss> miss = lack_of_name(part)) {
        report(use.span, "No law or worth has " + text(part) + ".", *miss);
      }
    }
  }

  // That an attitude's content is nowhere else is how a clause finds it not to follow.
  void check_clauses(const Theory& theory) {
    const std::size_t own_names = names_.size();
    names_.insert(names_.end(), {std::string(kInaction), std::string(kDecisiveMoment)});
    for (const WordRow& row : word_rows()) {
      names_.emplace_back(row.name);
    }
    names_.insert(names_.end(), std::begin(kAggregates), std::end(kAggregates));
    for (const TheoryClause& clause : theory.clauses) {
      names_.push_back(clause.name);
    }
    for (const TheoryClause& clause : theory.clauses) {
      for_each_part(store_, Args(&clause.formula, clause.span ? 1 : 0), [&](Expr part) {
        const Kind kind = store_.kind(part);
        const bool is_name = kind == Kind::Function || kind == Kind::Predicate;
        const std::optional<Miss> miss =
            is_name && !is_theory_name(part) ? lack_of_name(part) : std::nullopt;
        if (miss && (kind == Kind::Function || miss->is_close)) {
          report(*clause.span,
                 "The clause " + clause.name + " has " + in_quotes(miss->name) +
                     ", and the problem does not.",
                 *miss);
        }
        return true;
      });
    }
    names_.resize(own_names);
  }

  bool is_theory_name(Expr term) const {
    return std::any_of(dilemma_.cited.begin(), dilemma_.cited.end(), [&](const Theory& theory) {
      return same_word(theory.name, store_.name(term));
    });
  }

  ProblemBuilder& builder_;
  const Problem& problem_;
  const Store& store_;
  const Dilemma& dilemma_;
  Spelling spelling_;
  Roles roles_;
  std::vector<std::string> names_;
  std::vector<std::string> told_;
};

}  // namespace

void report_slips(ProblemBuilder& builder) {
  SlipFinder(builder).run();
}

}  // namespace gnomon::ethics
