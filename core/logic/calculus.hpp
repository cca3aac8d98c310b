// The table of modal operators. The readers, the searches and the checker all read it.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>

#include "logic/store.hpp"

namespace gnomon {

// Each calculus has the operators of the one before it.
enum class Calculus { C1, Dcec, ShadowProver };
enum class System { K, D, T, S4, S5 };

struct Logic {
  Calculus calculus = Calculus::Dcec;
  System system = System::K;
};

std::string_view name_of(Calculus calculus);
std::string_view name_of(System system);
std::optional<Calculus> calculus_named(std::string_view name);
std::optional<System> system_named(std::string_view name);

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

  // The agents and the time: the places that equality reaches.
  std::size_t places() const { return agents + (timed ? 1 : 0); }
};

std::span<const Operator> operators();
const Operator& operator_of(Kind kind);

// Whether a formula of this kind that holds at a world also holds at each world it looks at.
bool is_transitive(Kind kind, Logic logic);
// The same for one that fails at a world.
bool is_euclidean(Kind kind, Logic logic);

}  // namespace gnomon
