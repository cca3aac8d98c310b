// Written proofs, marked through the public interface.
#pragma once

#include <map>
#include <nlohmann/json.hpp>
#include <string>

#include "gnomon/gnomon.hpp"

namespace gnomon::testing {

inline nlohmann::json marks_of(const std::string& text, const Options& options = {}) {
  return nlohmann::json::parse(mark(text, options).json);
}

// By the number of the line.
inline std::map<int, std::string> faults_in(const std::string& text) {
  const nlohmann::json marks = marks_of(text);
  std::map<int, std::string> faults;
  for (const nlohmann::json& line : marks["lines"]) {
    if (line.contains("fault")) {
      faults[line["number"]] = line["fault"];
    }
  }
  return faults;
}

}  // namespace gnomon::testing
