// Terms and formulas: interned, immutable and addressed by small ids.
//
// Bound variables are de Bruijn indices, so formulas that differ only in bound names have one id.
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "logic/mapped.hpp"
#include "logic/sort.hpp"

namespace gnomon {

enum class Expr : std::uint32_t {};
enum class Symbol : std::uint32_t {};

constexpr std::uint32_t index_of(Expr expr) {
  return static_cast<std::uint32_t>(expr);
}
constexpr std::uint32_t index_of(Symbol symbol) {
  return static_cast<std::uint32_t>(symbol);
}

// Two expressions as one key of a hash table.
constexpr std::uint64_t key_of(Expr first, Expr second) {
  return (std::uint64_t{index_of(first)} << 32) | index_of(second);
}

// Terms come first, then atoms, then compound formulas: the predicates below rely on that.
enum class Kind : std::uint8_t {
  Variable,  // Free, and so universal in a clause.
  Bound,
  Function,  // Also a constant.
  Numeral,   // Named in lowest terms: "-3", "1/2".
  Moment,    // "now", or "t0", "t1", ... with their built-in order.
  Witness,   // A Skolem function, of individuals or of worlds.
  ActualWorld,
  Self,  // a*
  Add,
  Subtract,
  Multiply,
  Divide,
  Negate,
  EmptyList,
  Cons,
  Length,
  Sum,

  Predicate,
  Shadow,  // Stands for a formula in the first-order search. Never part of a proof.
  Equal,
  Less,
  LessEqual,
  Greater,
  GreaterEqual,
  Member,

  True,
  False,
  Not,
  And,  // Two or more arguments.
  Or,   // Two or more arguments.
  Implies,
  Iff,
  Forall,
  Exists,
  Counterfactual,
  // Its second part is true at the best worlds where its first is: O(ψ | φ), or φ □→ ψ.
  Best,

  // Arguments are agents, then the time, then the contents: see logic/calculus.hpp.
  Believes,
  Ought,
  Goal,
  Knows,
  Common,
  Intends,
  Perceives,
  Desires,
  Says,
  Communicates,
  Necessarily,
  Possibly,
};

constexpr bool is_term(Kind kind) {
  return kind < Kind::Predicate;
}
constexpr bool is_atom(Kind kind) {
  return kind >= Kind::Predicate && kind < Kind::True;
}
constexpr bool is_modal(Kind kind) {
  return kind >= Kind::Believes;
}
constexpr bool is_quantifier(Kind kind) {
  return kind == Kind::Forall || kind == Kind::Exists;
}
constexpr bool is_arithmetic(Kind kind) {
  return kind >= Kind::Add && kind <= Kind::Negate;
}
constexpr bool is_order(Kind kind) {
  return kind >= Kind::Less && kind <= Kind::GreaterEqual;
}

// Outside a goal, a counterfactual is read as the implication that it gives.
constexpr bool is_conditional(Kind kind) {
  return kind == Kind::Implies || kind == Kind::Counterfactual;
}
// Whether expressions of this kind are told apart by a name.
constexpr bool is_named(Kind kind) {
  return (kind >= Kind::Function && kind <= Kind::Witness) || kind == Kind::Predicate ||
         kind == Kind::Shadow;
}

// A set of kinds, for asking what occurs in an expression without walking it.
using KindSet = std::uint64_t;

constexpr KindSet kind_set(Kind kind) {
  return KindSet{1} << static_cast<unsigned>(kind);
}
constexpr KindSet kind_set(Kind first, Kind last) {
  return (kind_set(last) << 1) - kind_set(first);
}

constexpr KindSet kModalKinds = kind_set(Kind::Believes, Kind::Possibly);
constexpr KindSet kQuantifierKinds = kind_set(Kind::Forall, Kind::Exists);
constexpr KindSet kArithmeticKinds = kind_set(Kind::Add, Kind::Negate);
constexpr KindSet kOrderKinds = kind_set(Kind::Less, Kind::GreaterEqual);
constexpr KindSet kEqualityKinds = kind_set(Kind::Equal) | kind_set(Kind::Self);
constexpr KindSet kListKinds = kind_set(Kind::EmptyList, Kind::Sum) | kind_set(Kind::Member);

using Args = std::span<const Expr>;

class Store {
 public:
  Store();
  Store(const Store&) = delete;
  Store& operator=(const Store&) = delete;

  // One name at two arities, or as a function and a predicate, is two symbols.
  Symbol symbol(Kind kind, std::string_view name, std::size_t arity);
  // A symbol that differs from every other, whatever its name.
  Symbol fresh_symbol(Kind kind, std::string_view name, std::size_t arity, Sort sort = kThing);
  // Each kind without a name has one symbol, for all arities. A box may also have a name.
  static Symbol builtin(Kind kind) { return static_cast<Symbol>(kind); }

  Kind kind(Symbol symbol) const { return symbols_[index_of(symbol)].kind; }
  const std::string& name(Symbol symbol) const { return symbols_[index_of(symbol)].name; }
  std::size_t arity(Symbol symbol) const { return symbols_[index_of(symbol)].arity; }
  // Of a witness, or of a quantifier's variable. The sorts of other symbols are the problem's.
  Sort sort(Symbol symbol) const { return symbols_[index_of(symbol)].sort; }
  Sort sort(Expr expr) const { return sort(head(expr)); }
  bool has_sorted_quantifiers() const { return has_sorted_quantifiers_; }
  std::size_t symbol_count() const { return symbols_.size(); }

  Expr variable(std::uint32_t index);
  Expr bound(std::uint32_t index);
  Expr apply(Symbol head, Args args = {});
  Expr apply(Symbol head, std::initializer_list<Expr> args) {
    return apply(head, Args(args.begin(), args.size()));
  }
  Expr make(Kind kind, Args args = {}) { return apply(builtin(kind), args); }
  Expr make(Kind kind, std::initializer_list<Expr> args) { return apply(builtin(kind), args); }
  // `connective` is And or Or. One part stands for itself, and none for True or False.
  Expr join(Kind connective, Args parts);
  Expr named(Kind kind, std::string_view name, Args args = {}) {
    return apply(symbol(kind, name, args.size()), args);
  }
  // `body` refers to the new variable as Bound 0. The first name given to a formula is kept.
  Expr quantify(Kind quantifier, std::string_view name, Expr body, Sort sort = kThing);
  // From here on, formulas that differ only in bound names are different, as a book has it.
  void keep_letters() { keeps_letters_ = true; }
  // The same head, and the same bound name, over other arguments.
  Expr rebuild(Expr original, Args args);

  Kind kind(Expr expr) const { return node(expr).kind; }
  Symbol head(Expr expr) const { return node(expr).head; }
  const std::string& name(Expr expr) const { return name(head(expr)); }
  // Stays valid for as long as the store lives.
  Args args(Expr expr) const { return {node(expr).args, node(expr).arity}; }
  Expr arg(Expr expr, std::size_t place) const { return node(expr).args[place]; }
  // The number of a Variable or a Bound.
  std::uint32_t number(Expr expr) const {
    return (kind(expr) == Kind::Variable ? variable_limit(expr) : loose_limit(expr)) - 1;
  }
  std::string_view bound_name(Expr quantified) const;
  void rename_bound(Expr quantified, std::string_view name) { bound_names_[quantified] = name; }

  // One more than the greatest free variable; 0 when there is none.
  std::uint32_t variable_limit(Expr expr) const { return node(expr).variable_limit; }
  // One more than the greatest Bound that points outside `expr`; 0 when there is none.
  std::uint32_t loose_limit(Expr expr) const { return node(expr).loose_limit; }
  bool is_ground(Expr expr) const { return variable_limit(expr) == 0 && loose_limit(expr) == 0; }
  // Nodes when written out as a tree. Saturates instead of overflowing.
  std::uint32_t size(Expr expr) const { return node(expr).size; }
  std::uint32_t depth(Expr expr) const { return node(expr).depth; }
  KindSet kinds(Expr expr) const { return node(expr).kinds; }
  bool contains(Expr expr, KindSet wanted) const { return (kinds(expr) & wanted) != 0; }

  // Ids are dense, and an expression's id is greater than those of its arguments.
  std::size_t expr_count() const { return nodes_.size(); }
  std::size_t bytes() const;

 private:
  struct SymbolInfo {
    Kind kind;
    std::string name;
    std::size_t arity;
    Sort sort = kThing;
  };
  struct Node {
    const Expr* args;
    KindSet kinds;
    Symbol head;
    std::uint32_t arity;
    std::uint32_t hash;
    std::uint32_t variable_limit;
    std::uint32_t loose_limit;
    std::uint32_t size;
    std::uint32_t depth;
    Kind kind;
  };

  const Node& node(Expr expr) const { return nodes_[index_of(expr)]; }
  Expr numbered(Kind kind, std::uint32_t index, std::vector<Expr>& known);
  Node describe(Symbol head, Args args, std::uint32_t hash);
  const Expr* keep(Args args);
  void grow_table();

  std::deque<SymbolInfo> symbols_;
  std::unordered_map<std::string, Symbol> symbols_by_key_;
  std::vector<Node> nodes_;
  std::vector<std::uint32_t> table_;
  std::vector<std::vector<Expr>> arg_blocks_;
  std::size_t arg_count_ = 0;
  std::vector<Expr> variables_;
  std::vector<Expr> bounds_;
  std::unordered_map<Expr, std::string> bound_names_;
  bool has_sorted_quantifiers_ = false;
  bool keeps_letters_ = false;
};

}  // namespace gnomon
