// A proof that was found from some point of a student's, and is followed for as long as she follows
// it. To start afresh after each line could lead in circles.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "teaching/aim.hpp"

namespace gnomon {

// A line to write, with citations of the student's lines. A supposition comes with its purpose.
struct PlannedStep {
  FitchLine line;
  std::optional<Aim> purpose = std::nullopt;
};

class Plan {
 public:
  static std::optional<Plan> from(const Standpoint& start, Expr goal, RuleSet rules);

  bool has(Expr formula) const;
  // The lines that are not premises.
  std::size_t length() const;
  // Whether it rests on every formula's being true or false.
  bool is_indirect() const;
  // Goes into the subproof that starts as this line does, if the plan has one to come. `outside` is
  // the standpoint just before the line, and must outlive the plan.
  std::optional<Aim> enter(const FitchLine& supposition, const Standpoint& outside);
  // Gives nothing if the plan needs a line that should have come before the subproof.
  std::optional<PlannedStep> next_step(const Standpoint& here) const;

 private:
  Plan(FitchProof proof, std::vector<Expr> axioms)
      : proof_(std::move(proof)), axioms_(std::move(axioms)) {}

  std::optional<std::size_t> written_as(std::size_t line, const Standpoint& here) const;
  // The lines that are still to be written for the subproof that was entered last, in order.
  std::vector<std::size_t> unwritten(const Standpoint& here) const;
  Aim purpose_of(std::size_t supposition, const Standpoint& outside) const;

  struct Entered {
    std::size_t first;
    const Standpoint* outside;
  };

  FitchProof proof_;
  // Of the logic, which she may write down at any point.
  std::vector<Expr> axioms_;
  std::vector<Entered> entered_;
};

}  // namespace gnomon
