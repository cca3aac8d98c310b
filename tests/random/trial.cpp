#include "trial.hpp"

#include <nlohmann/json.hpp>
#include <stdexcept>

namespace gnomon::tester {
namespace {

// A countermodel is still one when it is written as rows, and read again.
void require_editable(const std::string& json) {
  const nlohmann::json model = nlohmann::json::parse(json).value("model", nlohmann::json::object());
  if (!model.contains("written")) {
    return;
  }
  const std::string problem = model["written"]["problem"];
  const std::string rows = model["written"]["model"];
  if (const Marks marks = mark(problem, {.model = rows}); marks.status != "correct") {
    throw std::runtime_error("the written countermodel is " + marks.text + rows + problem);
  }
}

}  // namespace

Outcome trial(const std::string& text, Options options, std::uint64_t work, const char* only) {
  options.timeout_seconds = 600;
  options.max_work = work;
  options.only = only;
  Outcome outcome = prove(text, options).at(0);
  const std::string json = outcome.json();
  if (const std::size_t faults = json.find("\"faults\":"); faults != std::string::npos) {
    throw std::runtime_error("a search gave bad evidence: " + json.substr(faults, 200) + "\n" +
                             text);
  }
  if (outcome.status() == "proved" || outcome.status() == "refuted") {
    if (const Verification checked = check(json); !checked.accepted) {
      throw std::runtime_error("the evidence does not check: " + checked.message + "\n" + text);
    }
    require_editable(json);
  }
  return outcome;
}

}  // namespace gnomon::tester
