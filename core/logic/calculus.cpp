#include "logic/calculus.hpp"

#include <array>

namespace gnomon {
namespace {

constexpr std::array<std::string_view, 3> kCalculusNames = {"c1", "dcec", "shadowprover"};
constexpr std::array<std::string_view, 5> kSystemNames = {"K", "D", "T", "S4", "S5"};

constexpr KindSet kFeedsCommon = kind_set(Kind::Common);
constexpr KindSet kFeedsKnows = kFeedsCommon | kind_set(Kind::Knows);
constexpr KindSet kFeedsBelieves = kFeedsKnows | kind_set(Kind::Believes);
constexpr KindSet kFeedsIntends = kind_set(Kind::Intends);
constexpr KindSet kFeedsBox = kind_set(Kind::Necessarily);

constexpr Calculus kC1 = Calculus::C1;
constexpr Calculus kDcec = Calculus::Dcec;

// In the order of Kind.
// clang-format off
constexpr std::array<Operator, 12> kOperators = {{
  // kind              name            verb               noun                calculus agents timed contents closed persists fed by
  {Kind::Believes,     "Believes",     "believes",        "beliefs",          kC1,   1, true,  1, true,  true,  kFeedsBelieves},
  {Kind::Ought,        "Ought",        "ought",           "obligations",      kC1,   1, true,  2, false, false, 0},
  {Kind::Goal,         "Goal",         "has the goal",    "goals",            kC1,   1, true,  1, false, false, 0},
  {Kind::Knows,        "Knows",        "knows",           "knowledge",        kDcec, 1, true,  1, true,  true,  kFeedsKnows},
  {Kind::Common,       "Common",       "is common knowledge", "common knowledge", kDcec, 0, true, 1, true, true, kFeedsCommon},
  {Kind::Intends,      "Intends",      "intends",         "intentions",       kDcec, 1, true,  1, true,  false, kFeedsIntends},
  {Kind::Perceives,    "Perceives",    "perceives",       "perceptions",      kDcec, 1, true,  1, false, false, 0},
  {Kind::Desires,      "Desires",      "desires",         "desires",          kDcec, 1, true,  1, false, false, 0},
  {Kind::Says,         "Says",         "says",            "words",            kDcec, 1, true,  1, false, false, 0},
  {Kind::Communicates, "Communicates", "tells",           "messages",         kDcec, 2, true,  1, false, false, 0},
  {Kind::Necessarily,  "Necessarily",  "is necessary",    "what is necessary", kDcec, 0, false, 1, true, false, kFeedsBox},
  {Kind::Possibly,     "Possibly",     "is possible",     "what is possible", kDcec, 0, false, 1, true,  false, 0},
}};
// clang-format on

template <typename Enum>
std::optional<Enum> named(std::span<const std::string_view> names, std::string_view name) {
  for (std::size_t position = 0; position < names.size(); ++position) {
    if (names[position] == name) {
      return static_cast<Enum>(position);
    }
  }
  return std::nullopt;
}

}  // namespace

std::string_view name_of(Calculus calculus) {
  return kCalculusNames[static_cast<std::size_t>(calculus)];
}

std::string_view name_of(System system) {
  return kSystemNames[static_cast<std::size_t>(system)];
}

std::optional<Calculus> calculus_named(std::string_view name) {
  return named<Calculus>(kCalculusNames, name);
}

std::optional<System> system_named(std::string_view name) {
  return named<System>(kSystemNames, name);
}

std::span<const Operator> operators() {
  return kOperators;
}

const Operator& operator_of(Kind kind) {
  return kOperators[static_cast<std::size_t>(kind) - static_cast<std::size_t>(Kind::Believes)];
}

bool is_transitive(Kind kind, Logic logic) {
  return kind == Kind::Common || (kind == Kind::Necessarily && logic.system >= System::S4);
}

bool is_euclidean(Kind kind, Logic logic) {
  return kind == Kind::Necessarily && logic.system == System::S5;
}

}  // namespace gnomon
