#include "form.hpp"

#include <algorithm>
#include <functional>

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

std::string notation_with(const Form& form, const std::function<std::string(const Form&)>& write) {
  static const Renaming kInfixes = {{"and", "&"}, {"or", "|"}, {"if", "->"}, {"iff", "<->"},
                                    {"=", "="},   {"<", "<"},  {"<=", "<="}, {"+", "+"},
                                    {"-", "-"},   {"*", "*"}};
  static const Renaming kPrefixes = {
      {"not", "~"}, {"nec", "[]"}, {"pos", "<>"}, {"may", "P"}, {"P", "\"P\""}};
  if (form.args.empty()) {
    return form.head;
  }
  const std::string first = write(form.args.front());
  if (form.head == "*" && form.args.size() == 1) {
    return first + "*";
  }
  if (form.head == "forall" || form.head == "exists") {
    return "(" + form.head + " " + first + ". " + write(form.args[1]) + ")";
  }
  if (kInfixes.contains(form.head)) {
    return "(" + first + " " + kInfixes.at(form.head) + " " + write(form.args[1]) + ")";
  }
  std::string text = kPrefixes.contains(form.head) ? kPrefixes.at(form.head) : form.head;
  std::erase(text, '!');
  text += "(" + first;
  for (std::size_t place = 1; place < form.args.size(); ++place) {
    text += ", " + write(form.args[place]);
  }
  return text + ")";
}

}  // namespace

std::string in_our_notation(const Form& form) {
  return notation_with(form, in_our_notation);
}

std::string as_in_textbooks(const Form& form) {
  static const Renaming kLetters = {{"p", "S"}, {"q", "U"}, {"r", "W"}};
  if (form.args.empty()) {
    const bool is_variable = form.head.starts_with('?');
    return is_variable ? "x" + form.head.substr(2) : renamed(form, kLetters).head;
  }
  if (form.head == "forall" || form.head == "exists") {
    const std::string sign = form.head == "forall" ? "∀" : "∃";
    return sign + as_in_textbooks(form.args[0]) + "(" + as_in_textbooks(form.args[1]) + ")";
  }
  const auto is_letter = [](const Form& term) { return term.args.empty(); };
  if (form.head != "P" && form.head != "Q" && form.head != "R") {
    return notation_with(form, as_in_textbooks);
  }
  const bool is_plain = std::all_of(form.args.begin(), form.args.end(), is_letter);
  std::string terms;
  for (const Form& arg : form.args) {
    terms += (terms.empty() || is_plain ? "" : ", ") + as_in_textbooks(arg);
  }
  return form.head + (is_plain ? terms : "(" + terms + ")");
}

Form renamed(const Form& form, const Renaming& renaming) {
  const auto name = renaming.find(form.head);
  Form result{name == renaming.end() ? form.head : name->second};
  for (const Form& arg : form.args) {
    result.args.push_back(renamed(arg, renaming));
  }
  return result;
}

std::string text_of(const Sample& sample) {
  if (sample.has_named_boxes) {
    std::string text;
    for (const Form& premise : sample.premises) {
      text += in_our_notation(premise) + "; ";
    }
    return text + "prove " + in_our_notation(sample.goal) + " # " + sample.system;
  }
  std::string text = "{:name \"" + sample.calculus + " " + sample.system + "\" :assumptions {";
  for (std::size_t place = 0; place < sample.premises.size(); ++place) {
    text += (place == 0 ? "h" : " h") + std::to_string(place + 1) + " " +
            written(sample.premises[place]);
  }
  return text + "} :goal " + written(sample.goal) + "}";
}

}  // namespace gnomon::tester
