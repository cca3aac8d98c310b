#include "report/json/outdated.hpp"

#include <algorithm>
#include <set>

#include "check/check.hpp"
#include "report/json/fields.hpp"

namespace gnomon {
namespace {

// One field of each item of a list.
Json column(const Json& object, const char* list, const char* field) {
  return mapped(optional_list(object, list), [&](const Json& item) { return member(item, field); });
}

std::set<std::string> function_names(const Json& model) {
  const std::vector<std::string> names = mapped(column(model, "functions", "name"), as_text);
  return {names.begin(), names.end()};
}

std::optional<std::string> correction_of_answers(const Json& stored, const Json& fresh) {
  const Json& found = optional_list(fresh, "answers");
  for (const Json& answer : optional_list(stored, "answers")) {
    const auto is_same = [&](const Json& other) {
      const Json& later = optional_list(answer, "and_later");
      return member(answer, "bindings") == other["bindings"] &&
             (later.empty() || later == other["and_later"]);
    };
    if (std::none_of(found.begin(), found.end(), is_same)) {
      return "one of its answers is not found now";
    }
  }
  return std::nullopt;
}

std::optional<std::string> correction_of_clauses(const Json& stored, const Json& fresh) {
  const Json& options = as_list(member(stored, "options"));
  require(options.size() == fresh["options"].size(), "the dilemma has other options");
  for (std::size_t place = 0; place < options.size(); ++place) {
    const Json& option = fresh["options"][place];
    const Json standings = column(options[place], "clauses", "standing");
    for (std::size_t clause = 0; clause < option["clauses"].size(); ++clause) {
      const Json& now = option["clauses"][clause];
      if (clause >= standings.size() ||
          (standings[clause] != "undecided" && standings[clause] != now["standing"])) {
        return as_text(now["clause"]) + " is now " + as_text(now["standing"]) + " for " +
               as_text(option["option"]);
      }
    }
    const Json& standing = member(options[place], "standing");
    if (standing != "undecided" && standing != option["standing"]) {
      return as_text(option["option"]) + " is now " + as_text(option["standing"]);
    }
  }
  const bool is_same_choice =
      !optional_list(stored, "contenders").empty() || member(stored, "best") == fresh["best"];
  return is_same_choice ? std::nullopt
                        : std::optional<std::string>("another option is now the best");
}

}  // namespace

bool is_posed_differently(const Json& stored, const Json& fresh) {
  // A result does not show the formulas that its countermodel is about, but it names their symbols.
  if (stored.contains("model") && fresh.contains("model") &&
      function_names(stored["model"]) != function_names(fresh["model"])) {
    return true;
  }
  for (const auto& [field, list] :
       {std::pair{"causation", "assumptions"}, {"dilemma", "questions"}}) {
    if (fresh.contains(field)) {
      const Json& then = member(stored, field);
      return member(then, "laws") != fresh[field]["laws"] ||
             column(then, list, "formula") != column(fresh[field], list, "formula");
    }
  }
  return false;
}

std::optional<std::string> correction_of(const Json& stored, const Json& fresh) {
  if (fresh.contains("dilemma")) {
    return correction_of_clauses(member(stored, "dilemma"), fresh["dilemma"]);
  }
  if (fresh["status"] == "unknown") {
    return "no new evidence was found for its verdict";
  }
  if (fresh["status"] != member(stored, "status")) {
    return "the problem is now " + as_text(fresh["status"]);
  }
  return correction_of_answers(stored, fresh);
}

}  // namespace gnomon
