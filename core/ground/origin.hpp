// Why each clause was given to the SAT solver, so that a proof can derive the ones it uses.
#pragma once

#include <cstdint>
#include <optional>
#include <unordered_map>

#include "sat/derivations.hpp"
#include "sat/literal.hpp"

namespace gnomon::ground {

struct Origin {
  enum class Type : std::uint8_t {
    Statement,    // A part of formula number `source` of formulas_of().
    Definition,   // A part of `subject`.
    Reflexivity,  // `subject` is a box.
    Seriality,    // `subject` is the denied box of False.
    Lemma,        // No world meets the denied box `subject` and the rest of the clause.
  };

  Type type;
  sat::Lit subject;
  std::uint32_t source = 0;
  // For a lemma: what refuted that world, and whether the content of `subject` had a part in it.
  std::optional<sat::ClauseId> core;
  bool uses_content = false;
};

using Origins = std::unordered_map<sat::ClauseId, Origin>;

}  // namespace gnomon::ground
