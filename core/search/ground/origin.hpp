// Why each clause was given to the SAT solver, so that a proof can derive the ones it uses.
#pragma once

#include <cstdint>
#include <optional>
#include <unordered_map>

#include "logic/store.hpp"
#include "search/sat/derivations.hpp"
#include "search/sat/literal.hpp"

namespace gnomon::ground {

struct Origin {
  enum class Type : std::uint8_t {
    Statement,   // A part of formula number `source` of formulas_of().
    Definition,  // A part of `head`.
    Principle,   // A part of what row `source` of principles() states of `subject`.
    Order,       // True in every order.
    Lemma,       // No world meets the diamond `head` and the boxes that the clause denies.
  };

  Type type;
  sat::Lit head;
  std::uint32_t source = 0;
  Expr subject{};
  // For a lemma: what refuted that world, and whether the diamond's content had a part in it.
  std::optional<sat::ClauseId> core;
  bool uses_content = false;
};

using Origins = std::unordered_map<sat::ClauseId, Origin>;

}  // namespace gnomon::ground
