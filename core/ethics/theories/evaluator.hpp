// Works out how an option stands with a clause, and why. A ruling is then proved from the findings.
// Only three kinds of finding come from here: the value of a sum, count, min or max; a comparison
// of amounts that are not exact; and the verdict of another theory.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "ethics/theories/lexicon.hpp"

namespace gnomon::ethics {

class Evaluator {
 public:
  Evaluator(Store& store, Lexicon& lexicon, const Theory& theory, Budget& budget)
      : store_(store), lexicon_(lexicon), theory_(theory), budget_(budget) {}

  Standing standing(std::size_t option, std::size_t clause) {
    return standing(theory_, option, clause);
  }
  // With all the clauses.
  Standing standing(std::size_t option) { return standing(theory_, option); }
  // With its witnesses and grounds.
  Ruling ruling(std::size_t option, std::size_t clause);

  // These are for a part of a clause. A term has no bounds if it divides by zero, or is the least
  // or the greatest of nothing.
  Standing truth(Expr formula, Case& at);
  std::optional<Amount> bounds(Expr term, Case& at);
  // With the option for `act`, and values for the variables that are bound outside it.
  Expr with_values(Expr term, const Case& at);

  // From now on no part is skipped, and each comparison adds its left side less its right to
  // `gaps`.
  void record_gaps(std::vector<Expr>& gaps) { gaps_ = &gaps; }

 private:
  // A part of a connective or a case of a quantifier.
  struct Branch {
    Expr formula;
    std::optional<Expr> value;
    bool is_denied = false;
  };

  std::size_t branch_count(Expr formula, const Case& at);
  Branch branch(Expr formula, std::size_t position, const Case& at);
  Standing standing(const Theory& theory, std::size_t option, std::size_t clause);
  Standing standing(const Theory& theory, std::size_t option);
  Standing truth(const Branch& branch, Case& at);
  Standing truth_of_atom(Expr atom, Case& at);
  // evaluator_numbers.cpp
  Standing compare(Expr comparison, Case& at);
  const Prospect* prospect_in_like_term(Expr term, Expr other, const Case& at);
  std::optional<Amount> aggregate(Expr term, Case& at);
  std::optional<Amount> combine(Expr operation, const Amount& left, const Amount& right);
  void explain(Expr formula, Case& at, Ruling& ruling);
  void explain_cases(Expr quantified, Standing value, Case& at, Ruling& ruling);

  Store& store_;
  Lexicon& lexicon_;
  const Theory& theory_;
  Budget& budget_;
  // By clause and option.
  std::map<std::pair<const TheoryClause*, std::size_t>, Standing> known_;
  std::vector<Expr>* gaps_ = nullptr;
};

}  // namespace gnomon::ethics
