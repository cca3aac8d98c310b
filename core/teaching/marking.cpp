#include "teaching/marking.hpp"

#include "check/fitch/marker.hpp"
#include "evidence/fitch/formulas.hpp"
#include "tasks/deduction.hpp"
#include "text/deduction/books.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

// Marking goes on as one types, so the prover looks at the first few slips alone, and briefly.
constexpr std::size_t kMostSlipsExamined = 5;
constexpr Work kForOneSlip = 2'000'000;

// Whether the line follows from those in its reach. Inside a strict subproof, the question is
// whether the operator holds of "if those lines, then this one".
Problem question_about(const WrittenProof& written, const Scopes& scopes, std::size_t line) {
  Store& store = *written.problem.store;
  const std::vector<FitchLine>& lines = written.proof.lines;
  Expr goal = lines[line].formula;
  std::vector<Assumption> given;
  std::vector<Expr> inside;
  for (std::size_t earlier = line; earlier-- > 0;) {
    const FitchLine& above = lines[earlier];
    if (!scopes.reaches(line, earlier) || !above.has_formula) {
      continue;
    }
    if (above.is_strict) {
      if (!inside.empty()) {
        goal = store.make(Kind::Implies, {store.join(Kind::And, inside), goal});
        inside.clear();
      }
      const bool is_header =
          above.rule == FitchRule::Supposition && is_normal(store.kind(above.formula));
      goal = is_header ? with_content(store, above.formula, goal) : goal;
    } else if (!scopes.strict_around(earlier).empty()) {
      inside.insert(inside.begin(), above.formula);
    } else {
      const Assumption assumption{.label = "line " + std::to_string(above.number),
                                  .formula = above.formula,
                                  .global = above.rule == FitchRule::Axiom};
      given.insert(given.begin(), assumption);
    }
  }
  return question_on_lines(written.problem, written.proof, std::move(given), goal);
}

void examine_slip(WrittenProof& written, const Scopes& scopes, std::size_t position) {
  const FitchLine& line = written.proof.lines[position];
  WrittenLine& own = written.lines[position];
  Problem question = question_about(written, scopes, position);
  if (!keeps_to_calculus(question) || !is_well_sorted(question)) {
    return;
  }
  const Result result = decide_briefly(question, kForOneSlip);
  if (result.status == Status::Proved) {
    own.follows = true;
    *own.fault += " This follows, but not by " +
                  reason_text(book_of(written.problem), written.proof, line) + ".";
  } else if (result.status == Status::Refuted) {
    own.follows = false;
    *own.fault += " This does not follow from the lines above it.";
    own.counterexample = {std::move(question), result.model, "line " + std::to_string(line.number)};
  }
}

void mark_lines(WrittenProof& written, Marker& marker, RuleSet rules) {
  const Book& book = book_of(written.problem);
  const Scopes scopes(written.proof);
  std::size_t examined = 0;
  for (std::size_t position = 0; position < written.lines.size(); ++position) {
    const FitchLine& line = written.proof.lines[position];
    WrittenLine& own = written.lines[position];
    if (own.fault) {
      continue;
    }
    own.fault = marker.fault_in(position);
    if (!own.fault && !rules.has(line.rule)) {
      own.fault = "This exercise does not allow " + book.name_of(line.rule) + ".";
      own.follows = true;
    } else if (own.fault && line.rule > FitchRule::Supposition && !line.is_strict) {
      const std::optional<FitchRule> other = marker.rule_that_fits(position);
      if (other && rules.has(*other)) {
        own.fault = "This follows, but not by " + book.name_of(line.rule) + ": the rule is " +
                    book.name_of(*other) + ".";
        own.follows = true;
      } else if (++examined <= kMostSlipsExamined) {
        examine_slip(written, scopes, position);
      }
    }
  }
}

}  // namespace

Marking only_read(WrittenProof written) {
  Marking marking = marking_of(written.problem);
  marking.written = std::move(written);
  const std::vector<WrittenLine>& lines = marking.written.lines;
  if (!marking.written.problem.errors.empty()) {
    return marking;
  }
  if (lines.empty()) {
    return marking.as(MarkStatus::Blank, "There are no lines yet.");
  }
  const auto has_fault = [](const WrittenLine& line) { return line.fault.has_value(); };
  return std::any_of(lines.begin(), lines.end(), has_fault)
             ? marking.as(MarkStatus::Faulty, "Not every line can be read.")
             : marking.withheld();
}

Marking mark_proof(WrittenProof written, RuleSet rules, bool gives_hint) {
  Marking marking{std::move(written)};
  WrittenProof& own = marking.written;
  if (const Preference* system = own.problem.logic.preference) {
    own.problem.errors.push_back(
        {own.problem.goal_span, "The system " + std::string(system->name) +
                                    " has no Fitch rules, so no proof can be written in it. An "
                                    "exercise can have “ask: model”, or a sentence to symbolise."});
  }
  if (!own.problem.errors.empty()) {
    marking.message = own.problem.errors.front().message;
    return marking;
  }
  Budget job = Budget::without_clock();
  certify_theory_lines(own.problem, own.proof, job);
  Marker marker(own.problem, own.proof);
  mark_lines(own, marker, rules);
  std::vector<std::string> faulty;
  for (std::size_t position = 0; position < own.lines.size(); ++position) {
    if (own.lines[position].fault) {
      faulty.push_back(std::to_string(own.proof.lines[position].number));
    }
  }
  if (!faulty.empty()) {
    marking.mark = MarkStatus::Faulty;
    marking.message = faulty.size() == 1 ? "Line " + faulty[0] + " has a slip."
                                         : "Lines " + listed(faulty) + " have slips.";
    if (gives_hint) {
      marking.hint = {"First mend line " + faulty[0] + ", or delete it."};
    }
  } else if (const Fault missing = marker.what_is_missing()) {
    marking.mark = own.lines.empty() ? MarkStatus::Blank : MarkStatus::Unfinished;
    marking.message = (own.lines.empty() ? "" : "Every line is right so far. ") + *missing;
    if (gives_hint) {
      rules = rules.within(rules_within(own.problem.justification));
      marking.hint = next_step(own, rules.within(book_of(own.problem).rule_set()));
    }
  } else {
    marking.mark = MarkStatus::Correct;
    marking.message = "The proof is correct and finished.";
  }
  return marking;
}

}  // namespace gnomon
