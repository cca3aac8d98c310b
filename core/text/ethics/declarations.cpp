#include "text/ethics/declarations.hpp"

#include <algorithm>

#include "text/ethics/option_names.hpp"
#include "text/print/print.hpp"
#include "text/print/spoken.hpp"
#include "text/words.hpp"

namespace gnomon::ethics {
namespace {

class Declarer {
 public:
  Declarer(const Problem& problem, Dilemma& dilemma)
      : problem_(problem), store_(*problem.store), dilemma_(dilemma) {}

  void declare(const std::vector<Provision>& provisions) {
    for (auto next = provisions.begin(); next != provisions.end();) {
      const Draft& draft = next->draft;
      std::string said =
          draft.variables.empty() ? "" : "for every " + listed(draft.variables) + ", ";
      said += claim_of(*next++);
      for (; next != provisions.end() && next->kind == ProvisionKind::Chance &&
             is_same_place(next->draft.span, draft.span);
           ++next) {
        said += ", or else " + claim_of(*next);
      }
      if (store_.kind(draft.condition) != Kind::True) {
        said += " if " + words(draft.condition, draft.variables);
      }
      declare(draft.span, std::move(said));
    }
  }

  void declare(const Theory& theory) {
    for (const TheoryClause& clause : theory.clauses) {
      if (clause.span) {
        declare(*clause.span, "clause " + clause.name + ": " + text(clause.formula));
      }
    }
  }

  void declare_question() {
    const auto theories = mapped(dilemma_.theories, [](const Theory& theory) {
      const auto names = mapped(theory.clauses, [](const TheoryClause& each) { return each.name; });
      return theory.name + " (" + joined(names, ", ") + ")";
    });
    const bool has_threshold = dilemma_.uses(store_, Word::Threshold);
    declare(problem_.goal_span,
            "judge " + options_text() + ", as chosen by " + words(dilemma_.agent) + " at " +
                std::to_string(dilemma_.time) + ", up to moment " +
                std::to_string(problem_.causation->horizon) + ", under " + listed(theories) +
                (has_threshold ? ", with the threshold " + text(dilemma_.threshold) : ""));
  }

 private:
  void declare(Span span, std::string text) {
    std::vector<Declaration>& all = dilemma_.declarations;
    const auto is_earlier = [&](const Declaration& other) { return other.span.line <= span.line; };
    const auto place = std::partition_point(all.begin(), all.end(), is_earlier);
    // Theories may share a clause.
    if (place == all.begin() || (place - 1)->text != text) {
      all.insert(place, {span, std::move(text)});
    }
  }

  std::string text(Expr expr, std::span<const std::string> variables = {}) const {
    return print(problem_, expr, {.variables = variables, .longest = 2000});
  }

  std::string words(Expr expr, std::span<const std::string> variables = {}) const {
    return has_words(problem_, expr) ? spoken(problem_, expr, variables) : text(expr, variables);
  }

  std::string claim_of(const Provision& provision) const {
    const std::vector<std::string>& variables = provision.draft.variables;
    const std::string head = saying_about(problem_, provision.draft.head, variables).as_noun();
    const std::string value = words(provision.value, variables);
    const std::string bearer = words(provision.bearer, variables);
    switch (provision.kind) {
      case ProvisionKind::Use:
        return head + " works by way of " + bearer;
      case ProvisionKind::NonUse:
        return head + " does not work by way of " + bearer;
      case ProvisionKind::Requirement:
        return head + " can be chosen only when " + value;
      case ProvisionKind::Chance:
        return head + " has the chance " + value;
      default:
        return head + " is worth " + value +
               (provision.once ? " once to " : " at each moment to ") + bearer;
    }
  }

  std::string options_text() const {
    std::vector<std::string> options =
        mapped(dilemma_.options, [&](Expr option) { return option_name(problem_, option); });
    if (dilemma_.repertoire) {
      options.insert(options.begin(), repertoire_text(problem_));
    }
    return listed(options);
  }

  const Problem& problem_;
  const Store& store_;
  Dilemma& dilemma_;
};

}  // namespace

void declare_provisions(const Problem& problem, const std::vector<Provision>& provisions,
                        Dilemma& dilemma) {
  Declarer(problem, dilemma).declare(provisions);
}

void declare_clauses_and_question(const Problem& problem, Dilemma& dilemma) {
  Declarer declarer(problem, dilemma);
  for (const std::vector<Theory>* theories : {&dilemma.theories, &dilemma.cited}) {
    for (const Theory& theory : *theories) {
      declarer.declare(theory);
    }
  }
  declarer.declare_question();
}

}  // namespace gnomon::ethics
