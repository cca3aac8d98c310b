// Writing a JSON object. The library's own braces first make an array of each field, which takes
// more code and more time.
#pragma once

#include <initializer_list>
#include <nlohmann/json.hpp>

#include "report/json/evidence.hpp"

namespace gnomon {

struct JsonField {
  const char* key;
  // So that it can be moved out of a list.
  mutable Json value;
};

Json object_of(std::initializer_list<JsonField> fields);

}  // namespace gnomon
