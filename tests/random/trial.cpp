#include "trial.hpp"

#include <stdexcept>

namespace gnomon::tester {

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
  }
  return outcome;
}

}  // namespace gnomon::tester
