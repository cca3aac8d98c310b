// Atoms that stand for formulas in the first-order search: the shadows of modal formulas, and the
// names that keep clausification small. A proof shows the formulas themselves.
#pragma once

#include <cstddef>
#include <optional>
#include <unordered_map>
#include <vector>

#include "evidence/witnesses.hpp"
#include "logic/store.hpp"

namespace gnomon {

class Shadows {
 public:
  explicit Shadows(Store& store) : store_(store), witnesses_(store) {}

  // One predicate for each shape of modal formula, over what the shape leaves out. The agents and
  // the time come first.
  Expr shadow(Expr modal);
  // One predicate for each formula, over its free variables. `world` is where it is first used.
  Expr name(Expr formula, Expr world);
  // Any other atom is given back as it is.
  Expr reveal(Expr atom);
  // The formula of a Shadow symbol, with Variable i for its argument i.
  Expr pattern(Symbol symbol) const { return meanings_.at(symbol).pattern; }

  // The witness of a quantified or closed formula at a world, declared in `proof` when it is new.
  Expr witness(Expr formula, Expr world, Proof& proof);
  const WitnessTable& witnesses() const { return witnesses_; }
  // Whether equality reaches this argument of any symbol, in a clause at `world`.
  bool is_transparent(Symbol symbol, std::size_t place, Expr world) const;

 private:
  struct Meaning {
    Expr pattern;
    std::vector<bool> transparent;
    // Set when the pattern has a Skolem term, which equality enters at one world only.
    std::optional<Expr> only_at;
  };

  Expr atom_for(Expr pattern, Args args, std::optional<Expr> world);

  Store& store_;
  WitnessTable witnesses_;
  std::unordered_map<Expr, Symbol> symbols_;
  std::unordered_map<Symbol, Meaning> meanings_;
  std::unordered_map<Expr, Expr> shadows_;
  std::unordered_map<Expr, Expr> revealed_;
  std::unordered_map<std::uint64_t, Symbol> witness_symbols_;
};

}  // namespace gnomon
