// The table of modal operators. The readers, the searches and the checker all read it.
#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "logic/frames.hpp"
#include "logic/preference.hpp"
#include "logic/store.hpp"

namespace gnomon {

// Each calculus has the operators of the one before it.
enum class Calculus { C1, Dcec, ShadowProver };

// How the things that exist change along the boxes.
enum class Domains { Constant, Cumulative, Decreasing, Varying };
// In that order. Stable: problems and results name them.
inline constexpr std::array<std::string_view, 4> kDomainNames = {"constant", "cumulative",
                                                                 "decreasing", "varying"};

inline std::string_view name_of(Domains domains) {
  return kDomainNames[static_cast<std::size_t>(domains)];
}

// Standard deontic logic writes this box as O(φ), and its diamond as P(φ).
constexpr std::string_view kDeonticBox = "O";

struct Logic {
  Calculus calculus = Calculus::Dcec;
  // Of each box that has none of its own.
  System system = kSystems.front();
  std::map<std::string, System, std::less<>> box_systems = {};
  // Beside the conditions that the calculus gives these attitudes.
  std::map<Kind, System> attitude_systems = {};
  bool is_deontic = false;
  // One of kPreferences, which takes the place of all those.
  const Preference* preference = nullptr;

  // logic/axioms.hpp says what these two come to.
  Domains domains = Domains::Constant;
  bool has_necessary_identity = false;
  // TPTP's reader writes the guards itself, with a predicate of its own and one for each type.
  bool is_tptps = false;

  bool operator==(const Logic&) const = default;
};

std::string_view name_of(Calculus calculus);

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
  // What the calculus alone gives a closed attitude. Ask frame_of() for all its conditions.
  FrameConditions frame = {};

  // The agents and the time: the places that equality reaches.
  std::size_t places() const { return agents + (timed ? 1 : 0); }
};

std::span<const Operator> operators();
const Operator& operator_of(Kind kind);

}  // namespace gnomon
