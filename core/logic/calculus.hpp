// The table of modal operators. The readers, the searches and the checker all read it.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>

#include "logic/frames.hpp"
#include "logic/store.hpp"

namespace gnomon {

// Each calculus has the operators of the one before it.
enum class Calculus { C1, Dcec, ShadowProver };

struct Logic {
  Calculus calculus = Calculus::Dcec;
  System system = kSystems.front();
};

std::string_view name_of(Calculus calculus);
std::optional<Calculus> calculus_named(std::string_view name);

struct Operator {
  Kind kind;
  std::string_view name;
  // As in "robot believes", and as in "inside robot's beliefs".
  std::string_view verb;
  std::string_view noun;
  Calculus first_calculus;
  std::size_t agents;
  bool timed;
  std::size_t contents;
  // A closed operator holds of all that follows from what it holds of; others hold as written.
  bool closed;
  // Holds at every later time too.
  bool persists;
  // The closed operators whose contents this one holds of, at the same agent and time.
  KindSet fed_by;
  // Of a closed attitude. Those of □ and ◇ are the system's: ask frame_of().
  FrameConditions frame = {};

  // The agents and the time: the places that equality reaches.
  std::size_t places() const { return agents + (timed ? 1 : 0); }
};

std::span<const Operator> operators();
const Operator& operator_of(Kind kind);

// The conditions on the worlds that an operator looks at.
FrameConditions frame_of(Kind kind, const Logic& logic);

}  // namespace gnomon
