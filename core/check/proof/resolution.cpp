// Resolution, factoring and equality resolution, all by unit propagation.
#include "check/proof/rules.hpp"

namespace gnomon {
namespace {

using Side = Assignment::Side;

// Makes the one literal that `premise` has left true. Returns false if it has none.
bool propagate(Assignment& assignment, const Clause& premise) {
  std::optional<std::pair<Literal, Side>> left;
  bool has_several = false;
  for (Side side : {Side::Literal, Side::Tag}) {
    for (const Literal& literal : side == Side::Tag ? premise.tags : premise.literals) {
      const std::optional<bool> value = assignment.value(literal, side);
      if (value == true) {
        return true;
      }
      if (!value) {
        const std::pair open(assignment.normal(literal), side);
        has_several = has_several || (left && *left != open);
        left = open;
      }
    }
  }
  require(!has_several, "a premise has a literal that is neither resolved nor kept");
  if (left) {
    assignment.make_true(left->first, left->second);
  }
  return left.has_value();
}

}  // namespace

void check_resolution(const Inference& inference) {
  for (const Clause& premise : inference.premises) {
    if (!propagate(inference.assignment, premise)) {
      return;
    }
  }
  throw Rejected("the premises do not resolve to the conclusion");
}

}  // namespace gnomon
