// Holds what a stored result shows against what its evidence gives.
#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>
#include <optional>

#include "check/check.hpp"
#include "report/english/shown.hpp"
#include "report/json/fields.hpp"
#include "text/notation/formulas.hpp"

namespace gnomon {
namespace {

constexpr std::array<std::string_view, 9> kFormulaFields = {
    "formula", "plain", "agent", "option", "fluent", "bearer", "individual", "text", "step"};

// A formula that is cut short cannot be read, so it is commentary. Another printer may have cut
// one that ours does not, but not one that is far below the limit.
bool agrees(const std::string& checked, const Json& json, std::size_t longest,
            const Dialect& dialect) {
  const std::string& shown = as_text(json);
  const bool is_cut =
      checked.ends_with("…") || (shown.ends_with("…") && checked.size() > longest / 2);
  return checked == shown || is_cut || say_the_same(checked, shown, dialect);
}

// The path to the first difference, or nothing.
std::optional<std::string> difference(const Json& checked, const Json& shown, bool is_formula,
                                      const Dialect& dialect) {
  if (checked.is_object() && shown.is_object()) {
    for (const auto& [key, value] : checked.items()) {
      if (key == "latex") {
        continue;
      }
      const auto other = shown.find(key);
      const bool holds_formula = std::count(kFormulaFields.begin(), kFormulaFields.end(), key) > 0;
      if (const auto path =
              other == shown.end() ? "" : difference(value, *other, holds_formula, dialect)) {
        return "." + key + *path;
      }
    }
    return std::nullopt;
  }
  if (checked.is_array() && shown.is_array() && checked.size() == shown.size()) {
    for (std::size_t place = 0; place < checked.size(); ++place) {
      if (const auto path = difference(checked[place], shown[place], false, dialect)) {
        return "[" + std::to_string(place) + "]" + *path;
      }
    }
    return std::nullopt;
  }
  const bool is_same = is_formula && checked.is_string()
                           ? agrees(as_text(checked), shown, kLongestInSentence, dialect)
                           : checked == shown;
  return is_same ? std::nullopt : std::optional<std::string>("");
}

}  // namespace

void require_shown(const Json& checked, const Json& shown, const std::string& place,
                   const Dialect& dialect) {
  if (const auto path = difference(checked, shown, false, dialect)) {
    throw Rejected(place + *path + " is not what the evidence gives");
  }
}

void require_said(const std::string& checked, const Json& shown, const std::string& place,
                  std::size_t longest, const Dialect& dialect) {
  if (!agrees(checked, shown, longest, dialect)) {
    throw Rejected(place + " does not say what was checked");
  }
}

}  // namespace gnomon
