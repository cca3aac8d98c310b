#include "tasks/deduction.hpp"

#include <algorithm>

#include "check/fitch/marker.hpp"
#include "check/proof/needs.hpp"
#include "evidence/answer.hpp"
#include "evidence/counterfactual.hpp"
#include "evidence/fitch/formulas.hpp"
#include "evidence/timeline.hpp"
#include "logic/over_worlds.hpp"
#include "logic/substitution.hpp"
#include "search/fitch/pairs.hpp"
#include "text/deduction/books.hpp"

namespace gnomon {
namespace {

// Later answers get the effort of an outline.
constexpr std::size_t kMostAnswersShortened = 10;

bool is_small_enough(const Problem& problem) {
  constexpr std::size_t kMostAssumptions = 2000;
  const std::vector<Expr> formulas = formulas_of(problem);
  return problem.assumptions.size() <= kMostAssumptions &&
         std::all_of(formulas.begin(), formulas.end(), [&](Expr formula) {
           return problem.store->size(formula) <= kLargestFitchFormula;
         });
}

// The worlds that a proof brings in are called w1, w2 and so on.
void name_worlds(const Problem& reduced, FitchProof& proof) {
  Store& store = *reduced.store;
  const std::vector<Expr> own = all_parts(store, formulas_of(reduced));
  const auto is_own = [&](Expr term) { return std::count(own.begin(), own.end(), term) > 0; };
  std::unordered_map<Expr, Expr> names;
  std::size_t count = 0;
  for (FitchLine& line : proof.lines) {
    for (Expr world : reduced.world_talk->all_worlds_in(store, line.formula)) {
      while (store.is_ground(world) && !is_own(world) && !names.contains(world)) {
        const Expr name = store.named(Kind::Function, "w" + std::to_string(++count));
        if (!is_own(name)) {
          names.emplace(world, name);
        }
      }
    }
  }
  for (FitchLine& line : proof.lines) {
    line.formula = transform(store, line.formula, [&](Expr part, std::uint32_t) {
      return names.contains(part) ? std::optional(names.at(part)) : std::nullopt;
    });
  }
}

class Deducer {
 public:
  Deducer(const Problem& whole, Result& result, Effort effort, Budget& job)
      : whole_(whole), faults_(result.faults), effort_(effort), job_(job) {}

  void add_to(const Problem& problem, Result& result) {
    if (result.counterfactual) {
      add_to_findings(problem, result);
    } else if (result.proof && result.status == Status::Proved) {
      add_to(indefinite_problem(problem, result.alternatives), *result.proof);
    }
    for (Answer& answer : result.answers) {
      add_to(answer_problem(problem, answer), answer.proof);
    }
  }

 private:
  void add_to_findings(const Problem& problem, Result& result) {
    const std::vector<Claim> claims = claims_of(problem);
    auto evidence = std::make_shared<CounterfactualEvidence>(*result.counterfactual);
    for (ClaimFinding& finding : evidence->findings) {
      add_to(problem_of(problem, claims[finding.claim], finding.inquiry, finding.premises),
             finding.result);
    }
    result.counterfactual = std::move(evidence);
  }

  void add_to(const Problem& problem, Proof& proof) {
    FitchOptions options =
        options_for(++proofs_ <= kMostAnswersShortened ? effort_ : Effort::ForOutline);
    // No step of a refutation is followed for less.
    constexpr Work kLeastPerStep = 1000;
    if (proof.steps.size() > options.to_find / kLeastPerStep || !is_small_enough(problem)) {
      return;
    }
    job_.require_time();
    options.listed = needed_assumptions(problem, proof);
    const Book& book = book_of(problem);
    std::optional<FitchProof> found = find_fitch_proof(problem, proof, book, options, job_);
    std::shared_ptr<const FitchProof> outlined;
    if (found && !book.has_falsum) {
      outlined = std::make_shared<FitchProof>(*found);
      found = fitch::ending_in_pairs(*problem.store, *outlined);
    }
    const auto is_too_large = [&](const FitchLine& line) {
      return problem.store->size(line.formula) > kLargestFitchFormula;
    };
    if (!found || std::any_of(found->lines.begin(), found->lines.end(), is_too_large) ||
        !certify(problem, *found)) {
      return;
    }
    name_closed_world(*found);
    if (problem.world_talk) {
      name_worlds(problem, *found);
    }
    if (const Fault fault = fault_in(problem, *found)) {
      faults_.push_back("the Fitch proof, at " + *fault);
      return;
    }
    constexpr Work kToWriteLine = 3000;
    constexpr std::size_t kBytesPerLine = 3000;
    job_.keep(kBytesPerLine * found->lines.size(), kToWriteLine * found->lines.size());
    proof.fitch = std::make_shared<FitchProof>(std::move(*found));
    proof.outlined = outlined ? outlined : proof.fitch;
    // Its lines are not of the problem's language, so only the argument is shown.
    if (problem.world_talk) {
      proof.fitch.reset();
    }
  }

  bool certify(const Problem& problem, FitchProof& proof) {
    certify_theory_lines(problem, proof, job_);
    return std::none_of(proof.lines.begin(), proof.lines.end(), [](const FitchLine& line) {
      return is_theory(line.rule) && !line.certificate;
    });
  }

  // What a causal problem did not assume, its timeline gave.
  void name_closed_world(FitchProof& proof) const {
    for (FitchLine& line : proof.lines) {
      const auto is_assumed = [&](const Assumption& assumption) {
        return in_pairs(*whole_.store, assumption.formula) == line.formula;
      };
      if (whole_.causation && line.rule == FitchRule::Premise &&
          std::none_of(whole_.assumptions.begin(), whole_.assumptions.end(), is_assumed)) {
        line.rule = FitchRule::ClosedWorld;
      }
    }
  }

  const Problem& whole_;
  std::vector<std::string>& faults_;
  const Effort effort_;
  Budget& job_;
  std::size_t proofs_ = 0;
};

}  // namespace

FitchOptions options_for(Effort effort) {
  if (effort == Effort::ForOutline) {
    return {.to_find = 200'000, .to_shorten = 50'000};
  }
  return {.to_find = 10'000'000, .to_shorten = 1'200'000};
}

void add_fitch_proofs(const Problem& problem, Result& result, Effort effort, Budget& job) {
  if (!problem.dilemma) {
    Deducer(problem, result, effort, job)
        .add_to(result.causation ? result.causation->reduced : problem, result);
  }
}

void certify_theory_lines(const Problem& problem, FitchProof& proof, Budget& job) {
  constexpr Work kForOneLine = 1'000'000;
  // So that a long run of wrong lines stays quick to mark.
  constexpr int kMostFailures = 10;
  int failures = 0;
  for (std::size_t position = 0; position < proof.lines.size() && failures < kMostFailures;
       ++position) {
    FitchLine& line = proof.lines[position];
    if (!is_theory(line.rule)) {
      continue;
    }
    const Problem question = theory_question(problem, proof, position);
    if (!theory_rule_for(*problem.store, formulas_of(question)) || !is_well_sorted(question)) {
      continue;
    }
    Result result = decide_briefly(question, job, kForOneLine, Sought::Proof);
    if (result.proof) {
      line.certificate = std::make_shared<Proof>(std::move(*result.proof));
    } else {
      ++failures;
    }
  }
}

}  // namespace gnomon
