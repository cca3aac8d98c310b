#include "form.hpp"

namespace gnomon::tester {
namespace {

std::string written(const Form& form) {
  if (form.args.empty()) {
    return form.head;
  }
  if (form.head == "forall" || form.head == "exists") {
    return "(" + form.head + " [" + form.args[0].head + "] " + written(form.args[1]) + ")";
  }
  std::string text = "(" + form.head;
  for (const Form& arg : form.args) {
    text += " " + written(arg);
  }
  return text + ")";
}

}  // namespace

Form renamed(const Form& form, const Renaming& renaming) {
  const auto name = renaming.find(form.head);
  Form result{name == renaming.end() ? form.head : name->second};
  for (const Form& arg : form.args) {
    result.args.push_back(renamed(arg, renaming));
  }
  return result;
}

std::string text_of(const Sample& sample) {
  std::string text = "{:name \"" + sample.calculus + " " + sample.system + "\" :assumptions {";
  for (std::size_t place = 0; place < sample.premises.size(); ++place) {
    text += (place == 0 ? "h" : " h") + std::to_string(place + 1) + " " +
            written(sample.premises[place]);
  }
  return text + "} :goal " + written(sample.goal) + "}";
}

}  // namespace gnomon::tester
