#include "report/english/marks.hpp"

#include "report/english/model_why.hpp"

namespace gnomon {

std::string message_of(const Marking& marking) {
  const bool has_culprit = marking.model && marking.model->culprit;
  return has_culprit ? why_not_countermodel(*marking.model).value_or(marking.message)
                     : marking.message;
}

std::string points_text(double points) {
  std::string text = std::to_string(points);
  text.erase(text.find_last_not_of('0') + 1);
  return text.ends_with('.') ? text.substr(0, text.size() - 1) : text;
}

}  // namespace gnomon
