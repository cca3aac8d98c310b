#include "report/english/argument.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "check/proof/needs.hpp"
#include "evidence/fitch/formulas.hpp"
#include "logic/over_worlds.hpp"
#include "logic/sort_by.hpp"
#include "logic/substitution.hpp"
#include "report/english/fitch.hpp"
#include "report/english/shown.hpp"
#include "text/text.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

constexpr std::size_t kMostClaims = 10;
// No Fitch proof is shown beside these.
constexpr std::size_t kMostClaimsAboutWorlds = 60;

std::string said(const Problem& problem, Expr formula) {
  return shown(problem, formula, Style::English);
}

// As in "rule and assumptions 2 and 3".
std::string names_of(const Problem& problem, const std::vector<std::size_t>& assumptions) {
  std::vector<std::string> names;
  std::vector<std::string> numbers;
  for (const std::size_t source : assumptions) {
    const Assumption& assumption = problem.assumptions[source];
    const std::string& label = assumption.label;
    if (assumption.basis == Basis::Betterness) {
      add_once(names, label);
    } else if (assumption.is_closed_world) {
      add_once(names, std::string("the causal laws"));
    } else if (label.find_first_not_of("0123456789") == std::string::npos) {
      numbers.push_back(label);
    } else {
      names.push_back(label.find(' ') == std::string::npos ? label : "“" + label + "”");
    }
  }
  if (!numbers.empty()) {
    names.push_back((numbers.size() == 1 ? "assumption " : "assumptions ") + listed(numbers));
  }
  return listed(names);
}

ArgumentItem whole_claim(const Problem& problem, const Proof& proof) {
  const bool is_absurd = shows_contradiction(problem, proof);
  ArgumentItem claim{is_absurd ? problem.store->make(Kind::False) : problem.goal};
  const std::vector<bool> cited = cited_assumptions(problem, proof);
  for (std::size_t position = 0; position < cited.size(); ++position) {
    if (cited[position]) {
      claim.assumptions.push_back(position);
    }
  }
  const std::string grounds = names_of(problem, claim.assumptions);
  claim.text = (grounds.empty() ? "By logic alone" : "From " + grounds) + ", " +
               said(problem, claim.formula) + ".";
  return claim;
}

class Outliner {
 public:
  Outliner(const Problem& problem, const FitchProof& proof, std::size_t last)
      : problem_(problem),
        store_(*problem.store),
        proof_(proof),
        lines_(proof.lines),
        scopes_(proof),
        last_(last) {}

  std::vector<ArgumentItem> outline() {
    std::vector<ArgumentItem> claims;
    for (std::size_t line : milestones()) {
      ArgumentItem claim{line == last_ && !is_falsum(line) ? problem_.goal : outright(line)};
      add_grounds(line, claim);
      cited_.clear();
      claim.text = setting_of(line);
      claim.text += conclusion_of(line, claim);
      claim_of_.emplace(line, claims.size());
      claims.push_back(std::move(claim));
    }
    return claims;
  }

 private:
  bool is_falsum(std::size_t line) const {
    return store_.kind(lines_[line].formula) == Kind::False;
  }

  // Lower is more worth telling. Mere unpacking has none.
  std::optional<std::size_t> rank_of(std::size_t position) const {
    const FitchLine& line = lines_[position];
    const Principle* principle = principle_of(line.rule);
    const bool closes = (closes_subproof(line) && line.rule != FitchRule::SomeElim) ||
                        line.rule == FitchRule::AllIntro || line.rule == FitchRule::OrElim;
    const bool detaches = line.rule == FitchRule::IfElim || line.rule == FitchRule::IffElim ||
                          line.rule == FitchRule::ModusTollens ||
                          line.rule == FitchRule::DisjunctiveSyllogism ||
                          line.rule == FitchRule::EqualElim || is_theory(line.rule);
    // An argument about worlds has no Fitch proof beside it to fill the gaps.
    if (problem_.world_talk && detaches && !is_falsum(position)) {
      return line.depth;
    }
    if ((is_falsum(position) && !closes) || only_leads_to_next(position)) {
      return std::nullopt;
    }
    if (closes || (principle != nullptr && !operator_of(principle->subject).closed)) {
      return line.depth;
    }
    constexpr std::size_t kBelowLemmas = 4;
    return detaches ? std::optional(line.depth + kBelowLemmas) : std::nullopt;
  }

  // The line that closes its subproof, or generalises it, says the same.
  bool only_leads_to_next(std::size_t position) const {
    const FitchLine& next = lines_[position + 1];
    const bool closes_with_it = next.rule == FitchRule::IfIntro ||
                                next.rule == FitchRule::SomeElim ||
                                row_of(next.rule).strictness == Strictness::Closes;
    return (closes_with_it && !closes_subproof(lines_[position])) ||
           next.rule == FitchRule::AllIntro;
  }

  std::vector<std::size_t> milestones() const {
    std::vector<std::size_t> chosen;
    for (std::size_t line = 0; line < last_; ++line) {
      if (rank_of(line)) {
        chosen.push_back(line);
      }
    }
    sort_by(chosen,
            [&](std::size_t one, std::size_t other) { return rank_of(one) < rank_of(other); });
    const std::size_t most = problem_.world_talk ? kMostClaimsAboutWorlds : kMostClaims;
    chosen.resize(std::min(chosen.size(), most - 1));
    chosen.push_back(last_);
    sort_by(chosen);
    return chosen;
  }

  Expr outright(std::size_t line) {
    Expr formula = lines_[line].formula;
    const std::vector<std::size_t>& around = scopes_.around(line);
    for (auto subproof = around.rbegin(); subproof != around.rend(); ++subproof) {
      const FitchLine& first = lines_[*subproof];
      formula = first.is_strict ? with_content(store_, first.formula, formula)
                                : store_.make(Kind::Implies, {first.formula, formula});
    }
    // A name that the proof brought in stands for anything.
    const std::vector<Expr> own =
        parts_of_kind(store_, formulas_of(problem_), kind_set(Kind::Function));
    std::vector<std::string> names;
    for (Expr name : parts_of_kind(store_, std::vector{formula}, kind_set(Kind::Function))) {
      if (store_.args(name).empty() && std::count(own.begin(), own.end(), name) == 0) {
        const Expr variable = store_.variable(static_cast<std::uint32_t>(names.size()));
        formula = transform(store_, formula, [&](Expr part, std::uint32_t) {
          return part == name ? std::optional(variable) : std::nullopt;
        });
        names.push_back(store_.name(name));
      }
    }
    return with_sorts(store_, *proof_.sorts, closure(store_, Kind::Forall, formula, names));
  }

  // What the line rests on, as far back as earlier claims, and the lines that are to be passed
  // over.
  void add_grounds(std::size_t line, ArgumentItem& claim,
                   const std::set<std::size_t>& passed_over = {}) const {
    std::set<std::size_t> assumptions;
    std::set<std::size_t> uses;
    std::vector<bool> is_needed(line + 1);
    is_needed[line] = true;
    for (std::size_t earlier = line + 1; earlier-- > 0;) {
      if (!is_needed[earlier] || passed_over.contains(earlier)) {
        continue;
      }
      if (const auto found = claim_of_.find(earlier); found != claim_of_.end()) {
        uses.insert(found->second);
      } else if (const auto source = assumption_of(problem_, lines_[earlier])) {
        assumptions.insert(*source);
      } else {
        for (const FitchCitation& cited : lines_[earlier].cited) {
          is_needed[cited.last.value_or(cited.first)] = true;
        }
      }
    }
    claim.assumptions.assign(assumptions.begin(), assumptions.end());
    claim.uses.assign(uses.begin(), uses.end());
  }

  std::string opening_of(std::size_t subproof) {
    if (!told_.insert(subproof).second) {
      return "";
    }
    // The case before it ends first.
    std::string text;
    if (subproof > 0 && lines_[subproof - 1].depth == lines_[subproof].depth) {
      const std::size_t sibling = scopes_.around(subproof - 1).back();
      text = told_.contains(sibling) ? ending_of(sibling) : "";
    }
    std::string supposer;
    if (const std::vector<std::size_t> strict = scopes_.strict_around(subproof); !strict.empty()) {
      const Expr header = lines_[strict.back()].formula;
      supposer = operator_of(store_.kind(header)).agents > 0
                     ? spoken(problem_, store_.arg(header, 0))
                     : "";
    }
    return text + with_source(subproof, supposition_sentence(problem_, proof_, subproof, supposer));
  }

  // Before a case is taken, or a thing is named, the line that gives the cases or the thing.
  std::string with_source(std::size_t subproof, std::string supposition) {
    for (std::size_t user = subproof; user <= last_; ++user) {
      const FitchLine& line = lines_[user];
      if ((line.rule != FitchRule::OrElim && line.rule != FitchRule::SomeElim) ||
          line.cited[1].first != subproof || claim_of_.contains(line.cited[0].first) ||
          told_.contains(line.cited[0].first)) {
        continue;
      }
      const std::string grounds = cite(line.cited[0].first);
      told_.insert(line.cited[0].first);
      // A sentence that takes a world says all that its source does.
      if (problem_.world_talk && line.rule == FitchRule::SomeElim) {
        supposition[0] = grounds.empty() ? supposition[0] : to_lower(supposition[0]);
        return (grounds.empty() ? "" : "By " + grounds + ", ") + supposition + " ";
      }
      return (grounds.empty() ? "Now " : "By " + grounds + ", ") +
             said(problem_, lines_[line.cited[0].first].formula) + ". " + supposition + " ";
    }
    return supposition + " ";
  }

  // The assumptions that the line rests on, but for those that this claim has named already.
  std::string cite(std::size_t line) {
    ArgumentItem own{};
    add_grounds(line, own, told_);
    std::erase_if(own.assumptions,
                  [&](std::size_t source) { return !cited_.insert(source).second; });
    return names_of(problem_, own.assumptions);
  }

  // As in "Then, by rule, p. ".
  std::string step_to(std::size_t line, const std::string& opening) {
    std::string grounds = cite(line);
    const FitchLine& own = lines_[line];
    if (own.cited.empty() && own.rule > FitchRule::Supposition && !is_premise(own.rule)) {
      grounds = "the rules of this logic";
    }
    return opening + (grounds.empty() ? " " : ", by " + grounds + ", ") +
           said(problem_, lines_[line].formula) + ". ";
  }

  // The two sides of the contradiction that the line states, unless they have been told.
  std::string clash_in(std::size_t last) {
    const FitchLine& line = lines_[last];
    std::vector<std::size_t> untold;
    for (const FitchCitation& cited : line.cited) {
      if (!cited.last && !claim_of_.contains(cited.first) && !told_.contains(cited.first)) {
        untold.push_back(cited.first);
      }
    }
    if (line.rule != FitchRule::NotElim || untold.empty()) {
      const std::string grounds = cite(last);
      return (grounds.empty() ? "That" : "With " + grounds + ", that") +
             (line.rule == FitchRule::NotElim ? " is" : " leads to") + " a contradiction. ";
    }
    std::string text =
        untold.size() > 1
            ? step_to(untold[1], claim_of_.empty() && told_.empty() ? "First" : "Then")
            : "";
    text += step_to(untold[0], "But");
    return text + "That is a contradiction. ";
  }

  std::string ending_of(std::size_t subproof) {
    const std::size_t last = scopes_.end_of(subproof);
    if (!ended_.insert(subproof).second || claim_of_.contains(last) || last == subproof) {
      return "";
    }
    if (lines_[last].rule == FitchRule::Explosion) {
      return clash_in(lines_[last].cited[0].first) + "Anything follows from it. ";
    }
    if (!claim_of_.empty() && lines_[claim_of_.rbegin()->first].formula == lines_[last].formula &&
        problem_.world_talk) {
      return "";
    }
    return is_falsum(last) ? clash_in(last) : step_to(last, "Then");
  }

  // The subproofs that have not been told yet, around the line and behind it.
  std::string setting_of(std::size_t line) {
    std::string text;
    for (std::size_t subproof : scopes_.around(line)) {
      text += opening_of(subproof);
    }
    const FitchLine& own = lines_[line];
    if (own.rule == FitchRule::AllIntro && !claim_of_.contains(own.cited[0].first)) {
      return text + setting_of(own.cited[0].first);
    }
    for (const auto& [first, last] : own.cited) {
      if (last) {
        text += opening_of(first);
        text += own.rule == FitchRule::SomeElim && !is_falsum(*last) ? "" : ending_of(first);
      }
    }
    return text;
  }

  // The last claim, if the assumptions contradict each other.
  std::string absurdity_of(std::size_t line) {
    const FitchLine& own = lines_[line];
    std::string text = closes_subproof(own) || own.rule == FitchRule::OrElim ? "" : clash_in(line);
    const std::string grounds = cite(line);
    text += "So" + (grounds.empty() ? "" : ", by " + grounds + ",") +
            " the assumptions cannot all be true.";
    if (store_.kind(problem_.goal) == Kind::False) {
      return text;
    }
    const Expr goal = problem_.world_talk ? problem_.world_talk->goal : problem_.goal;
    const Dialect& dialect =
        problem_.world_talk ? *problem_.world_talk->dialect : *problem_.dialect;
    return text + " Anything follows from that, even that " +
           print(store_, dialect, goal, {.style = Style::English, .longest = kLongestShown}) + ".";
  }

  std::string conclusion_of(std::size_t line, const ArgumentItem& claim) {
    const FitchLine& own = lines_[line];
    if (line == last_ && is_falsum(line)) {
      return absurdity_of(line);
    }
    const bool closes = closes_subproof(own) || own.rule == FitchRule::AllIntro;
    const std::string grounds = cite(line);
    std::string text = own.rule == FitchRule::OrElim || own.rule == FitchRule::ExcludedMiddle
                           ? "Either way"
                       : closes || (line == last_ && !claim.uses.empty()) ? "So"
                       : own.depth > 0 || grounds.empty()                 ? "Then"
                                                                          : "";
    if (text.empty()) {
      text = "From " + grounds + ", ";
    } else {
      text += grounds.empty() ? (text == "Either way" ? ", " : " ") : ", by " + grounds + ", ";
    }
    text += said(problem_, own.formula);
    const Principle* principle = principle_of(own.rule);
    return text + (principle != nullptr ? ", because " + std::string(principle->explanation) : "") +
           ".";
  }

  const Problem& problem_;
  Store& store_;
  const FitchProof& proof_;
  const std::vector<FitchLine>& lines_;
  const Scopes scopes_;
  const std::size_t last_;
  std::map<std::size_t, std::size_t> claim_of_;
  // The lines that have been told beside the claims, and the subproofs whose last lines have.
  std::set<std::size_t> told_;
  std::set<std::size_t> ended_;
  // The assumptions that the claim at hand has named.
  std::set<std::size_t> cited_;
};

}  // namespace

std::vector<ArgumentItem> argument_of(const Problem& problem, const Proof& proof) {
  if (!proof.outlined) {
    return {whole_claim(problem, proof)};
  }
  const FitchLine& last = proof.outlined->lines.back();
  const bool ends_absurdly =
      last.rule == FitchRule::Explosion && shows_contradiction(problem, proof);
  return Outliner(problem, *proof.outlined,
                  ends_absurdly ? last.cited[0].first : proof.outlined->lines.size() - 1)
      .outline();
}

}  // namespace gnomon
