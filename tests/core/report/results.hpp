#pragma once

#include <nlohmann/json.hpp>
#include <string>

#include "verdicts.hpp"

namespace gnomon::testing {

using Json = nlohmann::json;

inline Json result_of(const std::string& text) {
  return Json::parse(outcome_of(text).json());
}

}  // namespace gnomon::testing
