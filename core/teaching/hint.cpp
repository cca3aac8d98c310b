// A hint finds what each open subproof is for, proves the innermost goal from the student's own
// lines, and gives the first step of that proof that she has not yet taken.
#include "evidence/fitch/formulas.hpp"
#include "logic/axioms.hpp"
#include "tasks/deduction.hpp"
#include "teaching/marking.hpp"
#include "teaching/plan.hpp"
#include "text/deduction/books.hpp"
#include "text/print/print.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

class Hinter {
 public:
  Hinter(const WrittenProof& written, RuleSet rules)
      : written_(written),
        store_(*written.problem.store),
        book_(book_of(written.problem)),
        lines_(written.proof.lines),
        scopes_(written.proof),
        rules_(rules),
        open_(lines_.empty() ? std::vector<std::size_t>() : scopes_.around(lines_.size() - 1)) {
    for (std::size_t level = 0; level <= open_.size(); ++level) {
      ends_.push_back(standpoint(level, end_of(level)));
    }
  }

  NextStep hint() {
    if (!written_.states_problem) {
      return {
          "Write the problem above the proof, as in “P, P → Q |= Q”, so that the conclusion is "
          "known."};
    }
    if (std::optional<NextStep> premise = missing_premise()) {
      return *premise;
    }
    Expr goal = in_pairs(store_, written_.problem.goal);
    std::vector<Aim> aims;
    std::optional<Plan> plan;
    for (std::size_t level = 0; level < open_.size(); ++level) {
      revise(plan, level, goal);
      std::optional<Aim> aim =
          plan ? plan->enter(lines_[open_[level]], ends_[level]) : std::nullopt;
      if (!aim) {
        plan.reset();
        aim = aim_of(written_, scopes_, open_[level], goal, rules_);
      }
      if (!aim) {
        aim = as_first_case(level, goal);
      }
      if (!aim) {
        return dead_end(open_[level], goal);
      }
      goal = aims.emplace_back(*aim).goal;
    }
    return !aims.empty() && is_reached(goal) ? closing(aims.back()) : step_towards(goal, plan);
  }

 private:
  // A level is the proof outside all subproofs, or one of the open subproofs.
  std::size_t start_of(std::size_t level) const {
    return level > 0 ? open_[level - 1] + 1 : leading_premises(written_.proof);
  }
  std::size_t end_of(std::size_t level) const {
    return level < open_.size() ? open_[level] : lines_.size();
  }
  Standpoint standpoint(std::size_t level, std::size_t end) const {
    return {written_, scopes_, end, {open_.begin(), open_.begin() + level}};
  }
  const Standpoint& here() const { return ends_.back(); }

  bool is_pair(Expr goal) const { return store_.kind(goal) == Kind::False && !book_.has_falsum; }

  bool is_reached(Expr goal) const {
    const FitchLine& last = lines_.back();
    if (!is_pair(goal)) {
      return !last.is_strict && last.formula == goal;
    }
    const std::optional<std::size_t> before = scopes_.line_before(lines_.size() - 1);
    return before && contradict(store_, lines_[*before].formula, last.formula);
  }

  // Keeps the plan, unless the student has a line at this level that it lacks.
  void revise(std::optional<Plan>& plan, std::size_t level, Expr goal) {
    // Each plan takes some milliseconds.
    constexpr std::size_t kMostLevelsPlanned = 12;
    if (level + kMostLevelsPlanned < open_.size() && level > 0 && !plan) {
      return;
    }
    if (!plan) {
      plan = Plan::from(standpoint(level, start_of(level)), goal, rules_);
    }
    for (std::size_t line = start_of(level); line < end_of(level); ++line) {
      if (lines_[line].depth == level && (!plan || !plan->has(lines_[line].formula))) {
        plan = Plan::from(ends_[level], goal, rules_);
        return;
      }
    }
  }

  std::string shown(Expr formula) const { return print(written_.problem, formula); }
  std::string wanted(Expr goal) const {
    if (is_pair(goal)) {
      return "a formula and its negation";
    }
    return store_.kind(goal) == Kind::False ? "a contradiction" : shown(goal);
  }
  std::string number_of(std::size_t line) const { return std::to_string(lines_[line].number); }

  std::string row_for(const FitchLine& line, std::size_t depth) const {
    const std::string formula =
        line.is_strict ? print_header(written_.problem, line.formula) : shown(line.formula);
    return std::string(2 * depth, ' ') + formula + "  :" + reason_text(book_, written_.proof, line);
  }

  std::optional<NextStep> missing_premise() const {
    if (start_of(0) < lines_.size()) {
      return std::nullopt;
    }
    for (const Assumption& assumption : stated_assumptions(written_.problem)) {
      const FitchLine line{in_pairs(store_, assumption.formula),
                           assumption.global ? FitchRule::Axiom : FitchRule::Premise};
      if (!here().line_with(line.formula)) {
        return NextStep{"Write down the premise " + shown(line.formula) + ".", row_for(line, 0)};
      }
    }
    return std::nullopt;
  }

  // Any formula can be a case of LEM. It is taken for one if it shortens a proof that is indirect.
  std::optional<Aim> as_first_case(std::size_t level, Expr goal) const {
    const FitchLine& line = lines_[open_[level]];
    if (line.is_strict || line.formula == goal || !rules_.has(FitchRule::ExcludedMiddle)) {
      return std::nullopt;
    }
    const std::optional<Plan> without = Plan::from(ends_[level], goal, rules_);
    const std::optional<Plan> with =
        Plan::from(standpoint(level + 1, start_of(level + 1)), goal, rules_);
    if (!without || !without->is_indirect() || !with || with->length() >= without->length()) {
      return std::nullopt;
    }
    const Expr opposite = opposite_of(store_, line.formula);
    return Aim{goal, goal, FitchRule::ExcludedMiddle, std::nullopt, {{opposite, goal}}};
  }

  NextStep dead_end(std::size_t supposition, Expr goal) const {
    const FitchLine& line = lines_[supposition];
    const std::string need = "You need " + wanted(goal);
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
      const std::optional<FitchCitation> other =
          finished_sibling(written_, scopes_, open_.back(), *aim.sibling);
      if (!other) {
        const auto [supposed, goal] = *aim.sibling;
        return {"This subproof is done. " + book_.name_of(aim.rule) +
                    " needs another beside it: suppose " + shown(supposed) + ", and aim for " +
                    wanted(goal) + ".",
                row_for({supposed, FitchRule::Supposition}, open_.size())};
      }
      line.cited.push_back(*other);
    }
    line.cited.push_back({open_.back(), lines_.size() - 1});
    return {"This subproof is done. Close it, and write " + shown(aim.conclusion) + " by " +
                book_.name_of(aim.rule) + ".",
            row_for(line, open_.size() - 1)};
  }

  NextStep step_towards(Expr goal, std::optional<Plan>& plan) {
    if (const std::optional<std::size_t> line = here().line_with(goal)) {
      return applying({goal, FitchRule::Reiteration, {{*line}}}, goal);
    }
    revise(plan, open_.size(), goal);
    std::optional<PlannedStep> step = plan ? plan->next_step(here()) : std::nullopt;
    if (plan && !step) {
      plan = Plan::from(here(), goal, rules_);
      step = plan ? plan->next_step(here()) : std::nullopt;
    }
    if (step && is_pair(step->line.formula)) {
      return repeating_half_of(step->line);
    }
    if (step) {
      return step->purpose ? supposing(step->line, *step->purpose) : applying(step->line, goal);
    }
    if (decide_briefly(here().question(goal), kForOneAim).status == Status::Refuted) {
      return {wanted(goal) +
              " does not follow from the lines that you have. Is a premise missing?"};
    }
    return {"Aim for " + wanted(goal) + ". No way there was found with these rules."};
  }

  NextStep repeating_half_of(const FitchLine& contradiction) const {
    const std::size_t denial = contradiction.cited[0].first;
    const std::size_t denied = contradiction.cited[1].first;
    const std::size_t repeated = denied + 1 == lines_.size() ? denial : denied;
    return {
        "Lines " + number_of(std::min(denial, denied)) + " and " +
            number_of(std::max(denial, denied)) +
            " contradict each other, and the subproof must end in both. Repeat line " +
            number_of(repeated) + ".",
        row_for({lines_[repeated].formula, FitchRule::Reiteration, {{repeated}}}, open_.size())};
  }

  NextStep applying(const FitchLine& line, Expr goal) const {
    if (line.rule == FitchRule::Axiom) {
      return {"You are aiming for " + wanted(goal) + ". The problem's logic gives you the axiom " +
                  shown(line.formula) + ".",
              row_for(line, open_.size())};
    }
    const auto numbers =
        mapped(line.cited, [&](FitchCitation cited) { return number_of(cited.first); });
    const std::string sources =
        numbers.empty() ? "" : (numbers.size() == 1 ? " on line " : " on lines ") + listed(numbers);
    return {
        "You are aiming for " + wanted(goal) + ". Try " + book_.name_of(line.rule) + sources + ".",
        row_for(line, open_.size())};
  }

  NextStep supposing(const FitchLine& line, const Aim& aim) const {
    const std::string opening =
        line.is_strict ? "open a strict subproof" : "suppose " + shown(line.formula);
    return {"To get " + wanted(aim.conclusion) + " by " + book_.name_of(aim.rule) + ", " + opening +
                ", and aim for " + wanted(aim.goal) + ".",
            row_for(line, open_.size() + 1)};
  }

  const WrittenProof& written_;
  Store& store_;
  const Book& book_;
  const std::vector<FitchLine>& lines_;
  const Scopes scopes_;
  const RuleSet rules_;
  const std::vector<std::size_t> open_;
  // At the end of each level.
  std::vector<Standpoint> ends_;
};

}  // namespace

NextStep next_step(const WrittenProof& written, RuleSet rules) {
  return Hinter(written, rules).hint();
}

}  // namespace gnomon
