// Works out how an option stands with a clause, and why. Nothing trusts it: it only says which of
// the clause and its negation is to be proved, and with which witnesses.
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

  Standing standing(std::size_t option, std::size_t clause);
  // With all the clauses.
  Standing standing(std::size_t option);
  // With its witnesses and grounds.
  Ruling ruling(std::size_t option, std::size_t clause);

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
  Standing truth(Expr formula, Case& at);
  Standing truth(const Branch& branch, Case& at);
  Standing truth_of_atom(Expr atom, const Case& at);
  Standing compare(Expr comparison, const Case& at);
  std::optional<Amount> bounds(Expr term, const Case& at);
  void explain(Expr formula, Case& at, Ruling& ruling);
  void explain_cases(Expr quantified, Standing value, Case& at, Ruling& ruling);

  Store& store_;
  Lexicon& lexicon_;
  const Theory& theory_;
  Budget& budget_;
  // By option and clause.
  std::map<std::pair<std::size_t, std::size_t>, Standing> known_;
  std::vector<Expr>* gaps_ = nullptr;
};

}  // namespace gnomon::ethics
