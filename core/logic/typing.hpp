// The rules by which terms and formulas join sorts. They serve to infer the sorts of a problem, and
// to check those of its evidence.
#pragma once

#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "logic/sort_solver.hpp"
#include "logic/sorts.hpp"

namespace gnomon {

class Typing {
 public:
  using Node = SortSolver::Node;
  // What is to be inferred, besides the sorts of the free variables. The rest is as the problem's
  // sorts and the quantifiers have it.
  enum class Open { Nothing, Quantifiers, SymbolsAndQuantifiers };

  // Both must outlive it.
  Typing(Store& store, const Sorts& sorts, Open open);

  // `scheme` has the sort of each argument, and then that of the witness itself.
  void declare_witness(Symbol witness, SortSolver::Scheme scheme);

  // Of a term or a formula without loose bound variables. Gives the sort of a term.
  Node add(Expr expr);
  Node variable(std::uint32_t number);
  // Whether all that was added since the last call can have sorts. If not, clash() says why.
  bool finish();
  const std::string& clash() const { return clash_; }
  // From now on, free variables are others than those met so far.
  void forget_variables();

  SortSolver& solver() { return solver_; }
  // These two come after finish().
  Sorts inferred_sorts();
  Expr with_inferred_sorts(Expr expr) { return with_inferred_sorts(expr, kOutermost); }

 private:
  // A use of Member, Length or Sum, which is about a list only if a list is joined to it.
  struct ListUse {
    Symbol symbol;
    std::vector<Node> args;
  };
  // For a part that no quantifier around it bears on.
  static constexpr Node kOutermost = 0;

  std::uint64_t key(Expr expr, Node innermost) const;
  Node visit(Expr expr);
  Node visit_quantifier(Expr quantified);
  Node apply(Symbol symbol, std::vector<Node> args);
  Node apply_named(Symbol symbol, const std::vector<Node>& args);
  Node apply_witness(Symbol symbol, const std::vector<Node>& args);
  Node list_of(Node item);
  Node known(Sort sort);
  void settle_list_uses();
  Expr with_inferred_sorts(Expr expr, Node innermost);

  Store& store_;
  const Sorts& sorts_;
  const Open open_;
  SortSolver solver_;
  Node agent_;
  std::optional<Node> shared_by_lists_;
  // The places of each symbol whose sorts are open, and then its result.
  std::unordered_map<Symbol, std::vector<Node>> symbols_;
  std::unordered_map<Symbol, SortSolver::Scheme> witnesses_;
  std::vector<std::optional<Node>> variables_;
  // The variables of the quantifiers around the part at hand, the innermost last.
  std::vector<Node> bound_;
  // By key(): what visit() gave. For a quantified formula that is the sort of its variable.
  std::unordered_map<std::uint64_t, Node> ground_parts_;
  std::unordered_map<std::uint64_t, Node> other_parts_;
  std::vector<ListUse> list_uses_;
  // Every sort that inference has given to a term or a variable.
  std::vector<Node> in_use_;
  bool writes_lists_ = false;
  std::string clash_;
};

}  // namespace gnomon
