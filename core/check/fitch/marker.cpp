// What every rule demands: that a line is a formula of the problem's logic, and cites what it may.
#include "check/fitch/marker.hpp"

#include <algorithm>

#include "check/check.hpp"
#include "evidence/fitch/formulas.hpp"
#include "logic/substitution.hpp"
#include "logic/typing.hpp"
#include "text/deduction/books.hpp"
#include "text/print/print.hpp"

namespace gnomon {
namespace {

std::string counted(std::size_t count, const std::string& noun) {
  constexpr const char* kWords[] = {"no", "one", "two", "three"};
  const std::string number = count < std::size(kWords) ? kWords[count] : std::to_string(count);
  return number + " " + noun + (count == 1 ? "" : "s");
}

}  // namespace

Marker::Marker(const Problem& problem, const FitchProof& proof)
    : problem_(problem),
      book_(book_of(problem)),
      proof_(proof),
      store_(*problem.store),
      scopes_(proof),
      axioms_(axioms_for(problem, proof)),
      justified_(rules_within(problem.justification)) {
  for (const Assumption& assumption : problem.assumptions) {
    premises_[in_pairs(store_, assumption.formula)] |= assumption.global;
  }
}

Fault Marker::fault_in(std::size_t line) {
  return fault_under(line, proof_.lines[line].rule);
}

bool Marker::cites_only_formulas(std::size_t line) const {
  const std::vector<FitchCitation>& cited = proof_.lines[line].cited;
  return std::all_of(cited.begin(), cited.end(), [&](FitchCitation citation) {
    return proof_.lines[citation.first].has_formula &&
           proof_.lines[citation.last.value_or(citation.first)].has_formula &&
           proof_.lines[line_before_end(citation).value_or(citation.first)].has_formula;
  });
}

// Only a book without ⊥ looks at it.
std::optional<std::size_t> Marker::line_before_end(FitchCitation citation) const {
  return citation.last && !book_.has_falsum ? scopes_.line_before(*citation.last) : std::nullopt;
}

std::optional<FitchRule> Marker::rule_that_fits(std::size_t line) {
  if (!cites_only_formulas(line)) {
    return std::nullopt;
  }
  for (FitchRule rule : book_.rules) {
    if (rule > FitchRule::Supposition && !is_theory(rule) && !fault_under(line, rule)) {
      return rule;
    }
  }
  return std::nullopt;
}

Fault Marker::what_is_missing() const {
  const Expr goal = in_pairs(store_, problem_.goal);
  if (proof_.lines.empty()) {
    return "There are no lines yet.";
  }
  const std::vector<std::size_t>& open = scopes_.around(proof_.lines.size() - 1);
  if (!open.empty()) {
    return "The subproof that starts at " + name_of_line(open.back()) + " is still open.";
  }
  const FitchLine& last = proof_.lines.back();
  if (!last.has_formula || last.formula != goal) {
    return "The proof must end in " + shown(goal) + ".";
  }
  return std::nullopt;
}

Fault Marker::fault_under(std::size_t line, FitchRule rule) {
  const FitchLine& own = proof_.lines[line];
  step_ = {.at = line, .rule = rule, .conclusion = own.formula};
  if (!own.has_formula) {
    return "The formula cannot be read.";
  }
  if (Fault fault = fault_in_formula()) {
    return fault;
  }
  if (rule == FitchRule::Supposition) {
    return std::nullopt;
  }
  if (is_premise(rule)) {
    return fault_in_premise();
  }
  for (FitchCitation citation : own.cited) {
    if (Fault fault = fault_in_citation(citation)) {
      return fault;
    }
    const FitchLine& first = proof_.lines[citation.first];
    const FitchLine& last = proof_.lines[citation.last.value_or(citation.first)];
    if (citation.last) {
      step_.subproofs.push_back({first.formula, last.formula});
      if (const std::optional<std::size_t> before = line_before_end(citation)) {
        step_.subproofs.back().before_last = proof_.lines[*before].formula;
      }
    } else {
      step_.lines.push_back(first.formula);
    }
  }
  if (Fault fault = fault_in_count()) {
    return fault;
  }
  // The line that cannot be read has the fault.
  return cites_only_formulas(line) ? fault_in_rule() : std::nullopt;
}

Fault Marker::fault_in_formula() const {
  const Expr formula = step_.conclusion;
  if (!store_.is_ground(formula) || store_.contains(formula, kind_set(Kind::Witness))) {
    return "This is not a closed formula.";
  }
  if (proof_.lines[step_.at].is_strict &&
      (step_.rule != FitchRule::Supposition || !is_normal(store_.kind(formula)))) {
    return "A strict subproof is headed by □, belief, knowledge, common knowledge or intention, "
           "with the rule AS.";
  }
  for (const Operator& row : operators()) {
    if (row.first_calculus > problem_.logic.calculus &&
        store_.contains(formula, kind_set(row.kind))) {
      return std::string(row.name) + " is no operator of the calculus " +
             std::string(name_of(problem_.logic.calculus)) + ".";
    }
  }
  const Sorts& sorts = *proof_.sorts;
  if (sorts.has_only_named_constants) {
    // Each further numeral would be one more thing.
    for (Expr term : parts_of_kind(store_, Args(&formula, 1), kBuiltInTerms)) {
      if (!any_part(store_, formulas_of(problem_), [&](Expr part) { return part == term; })) {
        return "The problem does not name " + shown(term) + ".";
      }
    }
  }
  if (sorts.is_unsorted || (sorts.has_only_things() && !store_.contains(formula, kBuiltInTerms))) {
    return std::nullopt;
  }
  Typing typing(store_, sorts, Typing::Open::Nothing);
  typing.add(formula);
  return typing.finish() ? Fault() : "This mixes sorts: it joins " + typing.clash() + ".";
}

bool Marker::is_axiom(Expr formula) const {
  return std::count(axioms_.begin(), axioms_.end(), formula) > 0;
}

Fault Marker::fault_in_premise() const {
  if (is_axiom(step_.conclusion)) {
    return std::nullopt;
  }
  for (std::size_t earlier = step_.at; earlier-- > 0;) {
    if (!is_premise(proof_.lines[earlier].rule)) {
      return "Premises come first. To suppose something here, open a subproof with AS.";
    }
  }
  const auto given = premises_.find(step_.conclusion);
  if (given == premises_.end()) {
    return "This is not one of the problem's premises.";
  }
  if (step_.rule == FitchRule::Axiom && !given->second) {
    return "This premise is only about the actual world, so its rule is PR.";
  }
  return std::nullopt;
}

Fault Marker::fault_in_range(std::size_t first, std::size_t last) const {
  const FitchLine& opening = proof_.lines[first];
  const std::string range = citation_text(proof_, {first, last});
  if (opening.rule != FitchRule::Supposition) {
    return range + " is not a subproof: " + name_of_line(first) + " is no supposition.";
  }
  if (scopes_.is_inside(step_.at, first)) {
    return "This line is still inside the subproof that it cites. Indent it less, to close that.";
  }
  if (last != scopes_.end_of(first)) {
    return range + " is not a whole subproof: that is " +
           citation_text(proof_, {first, scopes_.end_of(first)}) + ".";
  }
  if (scopes_.around(last).back() != first) {
    return "The subproof " + range + " ends inside another, which must be closed first.";
  }
  if (proof_.lines[last].is_strict) {
    return "The strict subproof " + range + " has no lines.";
  }
  if (opening.is_strict != (row_of(step_.rule).strictness == Strictness::Closes)) {
    return opening.is_strict
               ? range + " is a strict subproof, which " + rule_name() + " cannot use."
               : rule_name() + " needs a strict subproof, and " + range + " is not one.";
  }
  return std::nullopt;
}

Fault Marker::fault_in_citation(FitchCitation citation) const {
  const auto [first, last] = citation;
  if (first > last.value_or(first) || last.value_or(first) >= step_.at) {
    return "A line can cite only lines above it.";
  }
  std::vector<std::size_t> home = scopes_.around(first);
  if (last) {
    if (Fault fault = fault_in_range(first, *last)) {
      return fault;
    }
    home.pop_back();
  } else if (proof_.lines[first].is_strict) {
    return "This cites " + name_of_line(first) + ", which only opens a strict subproof.";
  }
  const std::string cited =
      last ? "the subproof " + citation_text(proof_, citation) : name_of_line(first);
  if (!home.empty() && !scopes_.is_inside(step_.at, home.back())) {
    return "This cites " + cited + ", which is out of reach: it stands in the subproof " +
           citation_text(proof_, {home.back(), scopes_.end_of(home.back())}) +
           ", and that has ended.";
  }
  const std::vector<std::size_t>& here = scopes_.around(step_.at);
  const auto is_strict = [&](std::size_t subproof) { return proof_.lines[subproof].is_strict; };
  const auto crossed = std::count_if(here.begin() + home.size(), here.end(), is_strict);
  if (enters_strict_subproof(step_.rule)) {
    return crossed == 1 ? Fault()
                        : rule_name() + " reaches into exactly one strict subproof, and " + cited +
                              (crossed == 0 ? " is outside none." : " is outside several.");
  }
  const bool repeats_axiom =
      step_.rule == FitchRule::Reiteration && proof_.lines[first].rule == FitchRule::Axiom;
  if (crossed > 0 && !repeats_axiom) {
    return "This cites " + cited + ", which is outside the strict subproof. What is true there " +
           "need not be true in here, so " + rule_name() + " cannot use it.";
  }
  return std::nullopt;
}

Fault Marker::fault_in_count() const {
  const FitchRuleRow row = book_.row(step_.rule);
  if (step_.subproofs.size() == row.subproofs &&
      (row.lines == FitchRuleRow::kAny || step_.lines.size() == row.lines)) {
    return std::nullopt;
  }
  if (row.lines == FitchRuleRow::kAny) {
    return rule_name() + " cites lines, and no subproof.";
  }
  std::string wanted = row.lines > 0 ? counted(row.lines, "line") : "";
  if (row.subproofs > 0) {
    wanted += (wanted.empty() ? "" : " and ") + counted(row.subproofs, "subproof") +
              ", each written as a range such as 2-5";
  }
  return rule_name() + " cites " + (wanted.empty() ? "nothing" : wanted) + ".";
}

Fault Marker::fault_in_rule() {
  if (std::count(book_.rules.begin(), book_.rules.end(), step_.rule) == 0) {
    return book_.title + " has no such rule.";
  }
  if (!justified_.has(step_.rule)) {
    return "“by: " + std::string(problem_.justification->id) + "” does not allow " + rule_name() +
           ".";
  }
  if (const Principle* principle = principle_of(step_.rule)) {
    return fault_in_principle(*principle);
  }
  if (is_theory(step_.rule)) {
    return fault_in_theory_line();
  }
  if (Fault fault = wrong_main_operator()) {
    return fault;
  }
  if (enters_strict_subproof(step_.rule)) {
    return fault_in_entry();
  }
  if (const BookRule* rule = book_.find(step_.rule)) {
    return fault_in_book_rule(*rule);
  }
  return fits_our_rule() ? Fault() : misfit();
}

std::string Marker::name_of_line(std::size_t line) const {
  return "line " + std::to_string(proof_.lines[line].number);
}

std::string Marker::rule_name() const {
  return book_.name_of(step_.rule);
}

std::string Marker::shown(Expr expr) const {
  constexpr std::size_t kLongest = 200;
  return print(problem_, expr, {.longest = kLongest});
}

Fault fault_in(const Problem& problem, const FitchProof& proof) {
  Marker marker(problem, proof);
  for (std::size_t line = 0; line < proof.lines.size(); ++line) {
    if (const Fault fault = marker.fault_in(line)) {
      return "line " + std::to_string(proof.lines[line].number) + ": " + *fault;
    }
  }
  return marker.what_is_missing();
}

}  // namespace gnomon
