#include "report/english/model_why.hpp"

#include <algorithm>
#include <utility>

#include "check/model/truth.hpp"
#include "evidence/answer.hpp"
#include "logic/modalities.hpp"
#include "logic/principles.hpp"
#include "logic/substitution.hpp"
#include "report/english/model_names.hpp"
#include "report/english/shown.hpp"
#include "text/print/spoken.hpp"

namespace gnomon {
namespace {

constexpr std::size_t kDeepestReason = 8;
constexpr std::size_t kMostReasons = 14;
// Past so many, no other way is tried, and no more are explained.
constexpr std::size_t kMostReasonsCompared = 200;
constexpr std::size_t kMostReasonsTried = 400;
constexpr std::size_t kMostListed = 3;
constexpr Work kMostWorkOnReasons = 1'000'000;

using Reasons = std::vector<Why::Line>;

// A part of the goal.
struct Claimed : ValueAt {
  // The formula with the name of each chosen element for its variable.
  Expr shown;
};

void append(Reasons& reasons, const Reasons& more) {
  reasons.insert(reasons.end(), more.begin(), more.end());
}

class Reasoner {
 public:
  Reasoner(const Problem& problem, const Model& model, ModelNames names, Budget& budget)
      : problem_(problem),
        store_(*problem.store),
        tables_(store_, model),
        truth_(problem, tables_, budget),
        names_(std::move(names)) {}

  // `opening` says that the formula has its value.
  Why explain(const std::string& opening, const ValueAt& whole) {
    const Claimed claim = without_nots({whole, whole.formula});
    const bool is_junction = is_plain_junction(store_.kind(claim.formula));
    Reasons reasons = is_junction ? reasons_for(claim, 1) : told(claim, 1);
    for (std::size_t depth = kDeepestReason; reasons.size() > kMostReasons && depth > 1; --depth) {
      std::erase_if(reasons, [&](const Why::Line& line) { return line.depth >= depth; });
    }
    Why why{{{0, opening, whole}}};
    const auto is_outermost = [](const Why::Line& line) { return line.depth == 1; };
    if (std::count_if(reasons.begin(), reasons.end(), is_outermost) == 1) {
      why.lines.clear();
      reasons[0].sentence = opening + " because " + reasons[0].sentence;
      for (Why::Line& line : reasons) {
        --line.depth;
      }
    }
    append(why.lines, reasons);
    for (Why::Line& line : why.lines) {
      line.sentence = as_sentence(std::move(line.sentence));
    }
    return why;
  }

  void add_empty_assumptions(Why& why) {
    std::vector<Expr> assumed = formulas_of(problem_);
    assumed.pop_back();
    std::size_t count = 0;
    for_each_part(store_, assumed, [&](Expr formula) {
      const Kind kind = store_.kind(formula);
      if (is_normal(kind) && count < kMostListed && truth_.worlds_seen(formula, 0, {}).empty()) {
        ++count;
        why.lines.push_back({0, as_sentence(stated(problem_, formula, true) +
                                            (has_words(problem_, formula) ? "," : "") +
                                            " for want of worlds: none " +
                                            relation_to({{formula, true}, formula}))});
      }
      return !is_modal(kind) && !is_quantifier(kind) && store_.contains(formula, kModalKinds);
    });
  }

 private:
  static bool is_plain_junction(Kind kind) { return kind >= Kind::And && kind <= Kind::Iff; }

  std::string said(const Claimed& claim) const {
    return stated(problem_, claim.shown, claim.value);
  }

  Claimed part(Claimed whole, std::size_t place, bool value) const {
    whole.formula = store_.arg(whole.formula, place);
    whole.shown = store_.arg(whole.shown, place);
    whole.value = value;
    return whole;
  }
  Claimed without_nots(Claimed claim) const {
    while (store_.kind(claim.formula) == Kind::Not) {
      claim = part(claim, 0, !claim.value);
    }
    return claim;
  }
  bool holds(const Claimed& claim) {
    return truth_.value(claim.formula, claim.world, claim.environment) == truth_of(claim.value);
  }

  std::string said_at_world(const Claimed& claim) const {
    const std::string at = "at " + names_.of_world(claim.world);
    return has_words(problem_, claim.shown) ? after_setting(at, said(claim))
                                            : said(claim) + " " + at;
  }

  // The claim in a line that starts with `lead`, and its reasons below that. The line names the
  // world if it has just come to it, or if it ends a way.
  Reasons told(Claimed claim, std::size_t depth, const std::string& lead = "",
               bool is_new_world = false) {
    claim = without_nots(std::move(claim));
    Reasons lines(1);
    if (++tried_ < kMostReasonsTried && depth < kDeepestReason && !speaks_for_itself(claim)) {
      append(lines, reasons_for(claim, depth + 1));
    }
    const bool names_world =
        is_new_world || (lines.size() == 1 && tables_.model().worlds.size() > 1);
    lines[0] = {depth, lead + (names_world ? said_at_world(claim) : said(claim)), claim};
    return lines;
  }

  // As "p ∧ ¬q is true" does.
  bool speaks_for_itself(const Claimed& claim) const {
    const Args parts = store_.args(claim.formula);
    const auto is_literal = [&](Expr each) {
      return is_atom(store_.kind(without_negations(store_, {each}).atom));
    };
    return store_.kind(claim.formula) == Kind::And && claim.value &&
           std::all_of(parts.begin(), parts.end(), is_literal);
  }

  // Of the ways to show the same, the one with the fewest lines, and then the fewest worlds.
  void keep_shorter(Reasons& best, Reasons other) const {
    const auto length = [](const Reasons& reasons) {
      std::vector<WorldId> worlds = {0};
      for (const Why::Line& line : reasons) {
        add_once(worlds, line.claim ? line.claim->world : 0);
      }
      return std::pair(reasons.size(), worlds.size());
    };
    if (best.empty() || length(other) < length(best)) {
      best = std::move(other);
    }
  }
  bool is_worth_trying(const Reasons& best, const Claimed& way) {
    return (best.empty() || (best.size() > 1 && tried_ < kMostReasonsCompared)) && holds(way);
  }

  Reasons reasons_for(const Claimed& claim, std::size_t depth) {
    const Kind kind = store_.kind(claim.formula);
    if (kind == Kind::Iff) {
      const bool left = holds(part(claim, 0, true));
      Reasons reasons = told(part(claim, 0, left), depth);
      append(reasons, told(part(claim, 1, left == claim.value), depth));
      return reasons;
    }
    if (is_plain_junction(kind) || is_conditional(kind)) {
      return of_junction(claim, depth);
    }
    if (is_quantifier(kind)) {
      return of_quantifier(claim, depth);
    }
    if (kind == Kind::Best || (is_modal(kind) && operator_of(kind).closed)) {
      return of_operator(claim, depth);
    }
    if (const std::optional<Claimed> belief = missing_belief(claim)) {
      return told(*belief, depth, "that would follow from an obligation, but ");
    }
    return {};
  }

  // For an agent's goal that an obligation in the problem could give: what she does not believe.
  std::optional<Claimed> missing_belief(const Claimed& claim) {
    if (claim.value || store_.kind(claim.formula) != Kind::Goal ||
        !store_.is_ground(claim.formula)) {
      return std::nullopt;
    }
    for (const PrincipleUse& use : principles_as_written(problem_)) {
      Substitution instance;
      if (!match(store_, store_.arg(use.statement, 1), claim.formula, instance)) {
        continue;
      }
      for (Expr belief : store_.args(substitute(store_, store_.arg(use.statement, 0), instance))) {
        const Claimed missing{{belief, false, claim.world}, belief};
        if (store_.is_ground(belief) && holds(missing)) {
          return missing;
        }
      }
    }
    return std::nullopt;
  }

  Reasons of_junction(const Claimed& claim, std::size_t depth) {
    const Kind kind = store_.kind(claim.formula);
    const std::size_t count = store_.args(claim.formula).size();
    const bool needs_all = claim.value == (kind == Kind::And);
    if (needs_all && count > kMostListed + 1) {
      return {
          {depth, claim.value ? "each of its parts is true" : "each of its parts is false", claim}};
    }
    Reasons reasons;
    for (std::size_t place = 0; place < count; ++place) {
      const Claimed each = part(claim, place, claim.value != (is_conditional(kind) && place == 0));
      if (needs_all) {
        append(reasons, told(each, depth));
      } else if (is_worth_trying(reasons, each)) {
        keep_shorter(reasons, told(each, depth));
      }
    }
    return reasons;
  }

  Reasons of_quantifier(const Claimed& claim, std::size_t depth) {
    const std::string variable(store_.bound_name(claim.formula));
    const bool has_example = claim.value == (store_.kind(claim.formula) == Kind::Exists);
    Claimed body = part(claim, 0, claim.value);
    body.environment.push_back(0);
    const std::vector<ElementId> range = truth_.range_of(claim.formula);
    Reasons reasons;
    // Where every element counts, a few can each be given their reason.
    for (std::size_t place = 0;
         place < range.size() && (has_example || range.size() <= kMostListed); ++place) {
      body.environment.back() = range[place];
      if (has_example && !is_worth_trying(reasons, body)) {
        continue;
      }
      const Expr element = names_.term(range[place]);
      body.shown = instantiate(store_, claim.shown, element);
      Reasons own = told(body, depth, "for " + variable + " = " + spoken(problem_, element) + ", ");
      if (has_example) {
        keep_shorter(reasons, std::move(own));
      } else {
        append(reasons, own);
      }
    }
    return reasons;
  }

  // What a world is when the operator looks at it, as in "fits a's beliefs at t1".
  std::string relation_to(const Claimed& claim, std::optional<WorldId> seen = {}) const {
    const std::string here = seen == claim.world ? "itself" : names_.of_world(claim.world);
    if (store_.kind(claim.formula) == Kind::Best) {
      const Expr condition = store_.arg(claim.shown, 0);
      return (problem_.logic.preference->is_centred ? "is closest to " + here : "is best") +
             (store_.kind(condition) == Kind::True
                  ? ""
                  : " among those where " + stated(problem_, condition, true));
    }
    if (!operator_of(store_.kind(claim.formula)).timed) {
      return seen_phrase(problem_, store_.head(claim.formula), here);
    }
    return "fits " + attitude_name(problem_, claim.shown) +
           (claim.world == 0 ? "" : ", as seen from " + names_.of_world(claim.world));
  }

  Reasons of_operator(const Claimed& claim, std::size_t depth) {
    Claimed content = part(claim, store_.args(claim.formula).size() - 1, claim.value);
    const std::vector<WorldId> seen =
        truth_.worlds_seen(claim.formula, claim.world, claim.environment);
    if (seen.empty()) {
      return {{depth, "no world " + relation_to(claim), claim}};
    }
    if (claim.value != (store_.kind(claim.formula) == Kind::Possibly)) {
      return {{depth,
               "at every world that " + relation_to(claim) + ", " + said(without_nots(content)),
               claim}};
    }
    Reasons reasons;
    for (const WorldId next : seen) {
      content.world = next;
      if (is_worth_trying(reasons, content)) {
        const std::string step = names_.of_world(next) + " " + relation_to(claim, next);
        keep_shorter(reasons, told(content, depth, step + ", and ", true));
      }
    }
    return reasons;
  }

  const Problem& problem_;
  Store& store_;
  ModelTables tables_;
  ModelTruth truth_;
  ModelNames names_;
  std::size_t tried_ = 0;
};

}  // namespace

std::string Why::text() const {
  return joined(mapped(lines, [](const Line& line) { return line.sentence; }), " ");
}

std::vector<WorldId> Why::path() const {
  std::vector<WorldId> longest = {0};
  // The way to the line at hand, with a world for each depth.
  std::vector<WorldId> above;
  for (const Line& line : lines) {
    above.resize(line.depth);
    above.push_back(line.claim ? line.claim->world : 0);
    std::vector<WorldId> way = {0};
    for (const WorldId world : above) {
      if (world != way.back()) {
        way.push_back(world);
      }
    }
    longest = way.size() >= longest.size() ? way : longest;
  }
  return longest;
}

Why why_goal_fails(const Problem& problem, const Model& model, const std::string& called) {
  if (problem.store->kind(problem.goal) == Kind::False) {
    return {{{0, "The assumptions are all true at w0, so they do not contradict each other."}}};
  }
  Budget budget = Budget::of_work(kMostWorkOnReasons);
  try {
    Reasoner reasoner(problem, model, {problem, model}, budget);
    Why why = reasoner.explain(called + " fails", {existence_problem(problem).goal, false});
    reasoner.add_empty_assumptions(why);
    return why;
  } catch (const LimitReached&) {
    return {{{0, "At w0 the assumptions are true and the conclusion is false."}}};
  }
}

std::optional<std::string> why_not_countermodel(const WrittenModel& written) {
  const Problem& problem = *written.as_drawn;
  const auto& [formula, called, value, world] = *written.culprit;
  Budget budget = Budget::of_work(kMostWorkOnReasons);
  try {
    return Reasoner(problem, written.model, {problem, written}, budget)
        .explain(called + (value ? " is true" : " is false"), {formula, value, world})
        .text();
  } catch (const LimitReached&) {
    return std::nullopt;
  }
}

}  // namespace gnomon
