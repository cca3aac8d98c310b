// A hint finds what each open subproof is for, proves the innermost goal from the student's own
// lines, and gives the first step of that proof that she has not yet taken.
#include "evidence/fitch/formulas.hpp"
#include "tasks/fitch/aim.hpp"
#include "tasks/fitch/deduction.hpp"
#include "tasks/fitch/marking.hpp"
#include "text/print/print.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

class Hinter {
 public:
  Hinter(const WrittenProof& written, RuleSet rules)
      : written_(written),
        store_(*written.problem.store),
        lines_(written.proof.lines),
        scopes_(written.proof),
        rules_(rules),
        open_(lines_.empty() ? std::vector<std::size_t>() : scopes_.around(lines_.size() - 1)),
        here_(written, scopes_, lines_.size(), open_) {}

  NextStep hint() {
    if (!written_.states_problem) {
      return {
          "Write the problem above the proof, as in “P, P → Q |= Q”, so that the goal is known."};
    }
    if (std::optional<NextStep> premise = missing_premise()) {
      return *premise;
    }
    Expr goal = in_pairs(store_, written_.problem.goal);
    std::optional<Aim> aim;
    for (std::size_t supposition : open_) {
      aim = aim_of(written_, scopes_, supposition, goal, rules_);
      if (!aim) {
        return dead_end(supposition, goal);
      }
      goal = aim->goal;
    }
    const bool is_reached = aim && !lines_.back().is_strict && lines_.back().formula == goal;
    return is_reached ? closing(*aim) : step_towards(goal);
  }

 private:
  std::string shown(Expr formula) const { return print(store_, formula); }
  std::string number_of(std::size_t line) const { return std::to_string(lines_[line].number); }

  std::string row_for(const FitchLine& line, std::size_t depth) const {
    const std::string formula =
        line.is_strict ? print_header(store_, line.formula) : shown(line.formula);
    return std::string(2 * depth, ' ') + formula + "  :" + reason_text(written_.proof, line);
  }

  std::optional<NextStep> missing_premise() const {
    if (!lines_.empty() && !is_premise(lines_.back().rule)) {
      return std::nullopt;
    }
    for (const Assumption& assumption : written_.problem.assumptions) {
      const FitchLine line{in_pairs(store_, assumption.formula),
                           assumption.global ? FitchRule::Axiom : FitchRule::Premise};
      if (!here_.line_with(line.formula)) {
        return NextStep{"Write down the premise " + shown(line.formula) + ".", row_for(line, 0)};
      }
    }
    return std::nullopt;
  }

  NextStep dead_end(std::size_t supposition, Expr wanted) const {
    const FitchLine& line = lines_[supposition];
    const std::string need =
        "You need " + (store_.kind(wanted) == Kind::False ? "a contradiction" : shown(wanted));
    if (line.is_strict) {
      return {"The strict subproof at line " + number_of(supposition) + " leads nowhere yet. " +
              need + ", and what can enter the subproof does not help. Work outside it first."};
    }
    return {
        "Supposing " + shown(line.formula) + " at line " + number_of(supposition) +
        " leads nowhere. " + need +
        ", and no rule would take you there from this subproof. Delete it, and try another way."};
  }

  NextStep closing(const Aim& aim) const {
    FitchLine line{aim.conclusion, aim.rule};
    if (aim.cited_line) {
      line.cited.push_back({*aim.cited_line});
    }
    if (aim.sibling) {
      const std::optional<Citation> other =
          finished_sibling(written_, scopes_, open_.back(), *aim.sibling);
      if (!other) {
        const auto [supposed, goal] = *aim.sibling;
        return {"This subproof is done. " + std::string(row_of(aim.rule).name) +
                    " needs another beside it: suppose " + shown(supposed) + ", and aim for " +
                    shown(goal) + ".",
                row_for({supposed, FitchRule::Supposition}, open_.size())};
      }
      line.cited.push_back(*other);
    }
    line.cited.push_back({open_.back(), lines_.size() - 1});
    return {"This subproof is done. Close it, and write " + shown(aim.conclusion) + " by " +
                std::string(row_of(aim.rule).name) + ".",
            row_for(line, open_.size() - 1)};
  }

  NextStep step_towards(Expr goal) {
    if (const std::optional<std::size_t> line = here_.line_with(goal)) {
      return applying({goal, FitchRule::Reiteration, {{*line}}}, goal);
    }
    const Problem question = here_.question(goal);
    const Result result = decide_briefly(question, kForOneAim);
    if (result.status == Status::Refuted) {
      return {shown(goal) + " does not follow from the lines that you have. Is a premise missing?"};
    }
    FitchOptions options = options_for(Effort::ForReader);
    options.rules = rules_;
    // Its cases would look like suppositions that lead nowhere.
    options.rules.forbid(FitchRule::ExcludedMiddle);
    options.avoided = here_.granted();
    options.preferred = here_.arbitrary_names();
    options.uses_all_premises = true;
    const std::optional<FitchProof> plan =
        result.proof ? find_fitch_proof(question, *result.proof, options) : std::nullopt;
    return plan ? first_step_of(*plan, goal)
                : NextStep{"Aim for " + shown(goal) + ". No way there was found with these rules."};
  }

  // Follows the first citation that is not yet written, until there is none.
  NextStep first_step_of(const FitchProof& plan, Expr goal) const {
    const FitchLine* step = &plan.lines.back();
    while (const FitchLine* earlier = first_unwritten(plan, *step)) {
      step = earlier;
    }
    if (is_premise(step->rule)) {
      return applying(*here_.entry_for(step->formula), goal);
    }
    FitchLine own{step->formula, step->rule};
    for (const auto& [first, last] : step->cited) {
      if (last) {
        return supposing(plan.lines[first], plan.lines[*last], *step);
      }
      own.cited.push_back({*here_.line_with(plan.lines[first].formula)});
    }
    return applying(own, goal);
  }

  // Of the lines outside all subproofs that the step or its subproofs cite.
  const FitchLine* first_unwritten(const FitchProof& plan, const FitchLine& step) const {
    for (const auto& [first, last] : step.cited) {
      const std::span<const FitchLine> inside(&plan.lines[first], last ? *last - first + 1 : 0);
      std::vector<Citation> needed(last ? 0 : 1, {first});
      for (const FitchLine& line : inside) {
        needed.insert(needed.end(), line.cited.begin(), line.cited.end());
      }
      for (const Citation& citation : needed) {
        const FitchLine& line = plan.lines[citation.first];
        if (line.depth == 0 && !here_.line_with(line.formula)) {
          return &line;
        }
      }
    }
    return nullptr;
  }

  NextStep applying(const FitchLine& line, Expr goal) const {
    const auto numbers = mapped(line.cited, [&](Citation cited) { return number_of(cited.first); });
    const std::string sources =
        numbers.empty() ? "" : (numbers.size() == 1 ? " on line " : " on lines ") + listed(numbers);
    const std::string aim = store_.kind(goal) == Kind::False ? "a contradiction" : shown(goal);
    return {"You are aiming for " + aim + ". Try " + std::string(row_of(line.rule).name) + sources +
                ".",
            row_for(line, open_.size())};
  }

  NextStep supposing(const FitchLine& first, const FitchLine& last, const FitchLine& result) const {
    const std::string opening =
        first.is_strict ? "open a strict subproof" : "suppose " + shown(first.formula);
    const std::string aim =
        store_.kind(last.formula) == Kind::False ? "a contradiction" : shown(last.formula);
    return {"To get " + shown(result.formula) + " by " + std::string(row_of(result.rule).name) +
                ", " + opening + ", and aim for " + aim + ".",
            row_for(first, open_.size() + 1)};
  }

  const WrittenProof& written_;
  Store& store_;
  const std::vector<FitchLine>& lines_;
  const Scopes scopes_;
  const RuleSet rules_;
  const std::vector<std::size_t> open_;
  const Viewpoint here_;
};

}  // namespace

NextStep next_step(const WrittenProof& written, RuleSet rules) {
  return Hinter(written, rules).hint();
}

}  // namespace gnomon
