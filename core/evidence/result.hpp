// What came of a problem, with its evidence.
#pragma once

#include <algorithm>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "evidence/proof.hpp"
#include "logic/budget.hpp"
#include "logic/frames.hpp"
#include "logic/problem.hpp"

namespace gnomon {

struct CausalEvidence;
struct CounterfactualEvidence;
struct Judgement;
struct Model;

enum class Status { Proved, Refuted, Unknown, Error };

std::string_view name_of(Status status);
std::string_view name_of(Reason reason);

// What is worked out after the verdict.
enum class Commentary { Steps, Hints, HoldsIn, Chains, Turns, Fitch, Cube };
// Stable: results name it.
std::string_view name_of(Commentary part);

struct Answer {
  bool has_later(std::size_t place) const {
    return std::count(and_later.begin(), and_later.end(), place) > 0;
  }
  bool has_earlier(std::size_t place) const {
    return std::count(and_earlier.begin(), and_earlier.end(), place) > 0;
  }
  bool is_open(std::size_t place) const { return has_later(place) || has_earlier(place); }

  // One term for each answer variable. A free variable in them stands for anything.
  std::vector<Expr> terms;
  // The answer variables for which every later time is an answer too, or every earlier one.
  std::vector<std::size_t> and_later;
  std::vector<std::size_t> and_earlier;
  // Proves answer_problem().
  Proof proof;
};

struct Result {
  Status status = Status::Unknown;
  Reason reason = Reason::Exhausted;
  // For `find`: a proof that something is an answer, when none could be named.
  std::optional<Proof> proof;
  std::shared_ptr<const Model> model;

  std::vector<Answer> answers;
  bool answers_complete = false;
  // When no answer is named: tuples of which one is an answer, as `proof` shows.
  std::vector<std::vector<Expr>> alternatives;

  std::shared_ptr<const CounterfactualEvidence> counterfactual;
  std::shared_ptr<const CausalEvidence> causation;
  std::shared_ptr<const Judgement> judgement;

  // If it was asked for: the verdict in each of systems_beside(). The evidence was dropped
  // once it was checked.
  std::vector<Status> cube;
  // Of a refuted goal: the weakest stronger systems in which a short search proved it.
  std::vector<Logic> holds_in;

  // Those that the verdict calls for, beside the problem's own.
  std::vector<Diagnostic> hints;
  // The commentary that a limit of the job cut short or left out, and which limit that was.
  std::vector<Commentary> cut_short;
  Reason cut_short_by = Reason::Timeout;
  // Why the checker turned down evidence that a search found. Each is a bug in that search.
  std::vector<std::string> faults;

  double milliseconds = 0;
  Work work = 0;
};

inline std::vector<Diagnostic> hints_of(const Problem& problem, const Result& result) {
  std::vector<Diagnostic> hints = problem.hints;
  hints.insert(hints.end(), result.hints.begin(), result.hints.end());
  return hints;
}

}  // namespace gnomon
