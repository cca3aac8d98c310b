// What came of a problem, with its evidence.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "logic/budget.hpp"
#include "proof/proof.hpp"

namespace gnomon {

struct CausalEvidence;
struct CounterfactualEvidence;
struct Judgement;
struct Model;

enum class Status { Proved, Refuted, Unknown, Error };

struct Answer {
  // One term for each answer variable. A free variable in them stands for anything.
  std::vector<Expr> terms;
  // The answer variables for which every later time is an answer too.
  std::vector<std::size_t> and_later;
  // Proves the goal that answer_goal() builds.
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

  double milliseconds = 0;
  Work work = 0;
};

}  // namespace gnomon
