// The checker's fuzzer sees a result as JSON. Random bytes would rarely get past the JSON parser.
#pragma once

#include <string>

namespace gnomon::fuzz {

struct Claim {
  std::string status;
  std::string source;
};

// Empty unless the text is one result.
Claim claim_of(const std::string& json);

}  // namespace gnomon::fuzz
