#include "report/english/counterexample.hpp"

#include "report/english/model_why.hpp"

namespace gnomon {

std::string why_of(const Counterexample& counterexample) {
  if (counterexample.sentence) {
    return "This is all that there is in it.";
  }
  constexpr std::string_view kSubject = "The conclusion";
  const std::string why = why_goal_fails(counterexample.question, *counterexample.model).sentence;
  return why.starts_with(kSubject)
             ? "Here " + counterexample.goal_label + why.substr(kSubject.size())
             : why;
}

std::optional<Picture> picture_of(const Counterexample& counterexample) {
  std::optional<Picture> picture = picture_of(counterexample.question, *counterexample.model);
  if (!picture) {
    return std::nullopt;
  }
  for (Picture::Row& row : picture->formulas) {
    row.label = row.label.value_or(counterexample.goal_label);
    if (counterexample.sentence && row.label == kSentenceLabel) {
      row.text = *counterexample.sentence;
    }
  }
  return picture;
}

}  // namespace gnomon
