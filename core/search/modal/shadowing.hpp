// The search by shadowing: a first-order prover for each modal context, with lemmas passed outward.
#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "logic/budget.hpp"
#include "logic/problem.hpp"
#include "search/modal/tactics.hpp"
#include "search/search.hpp"

namespace gnomon {

// Rewriting is much the faster. Axioms keep every name of a thing, which matters where a term goes
// on into modal content or into an answer.
enum class Equality { Rewriting, Axioms };

// For any problem with a closed goal. The problem and the budget must outlive the search.
std::unique_ptr<Search> shadowing_search(const Problem& problem, Budget& budget, Equality equality,
                                         const modal::Tactics& tactics = {});

// Tuples of terms for the answer variables, of which one is an answer.
using Suggestion = std::vector<std::vector<Expr>>;

class AnswerSearch {
 public:
  virtual ~AnswerSearch() = default;

  virtual std::vector<Suggestion> suggest(Work work) = 0;
  virtual bool is_finished() const = 0;
  virtual std::size_t bytes() const = 0;
};

std::unique_ptr<AnswerSearch> answer_search(const Problem& problem, Budget& budget,
                                            Equality equality);

}  // namespace gnomon
