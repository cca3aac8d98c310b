// Reading JSON that nobody vouches for. Each function throws Rejected.
#pragma once

#include <cstddef>
#include <string>

#include "json/evidence.hpp"

namespace gnomon {

const Json& member(const Json& object, const char* key);
// An empty list if the key is absent.
const Json& optional_list(const Json& object, const char* key);

const Json& as_list(const Json& json);
const std::string& as_text(const Json& json);
std::size_t as_count(const Json& json, std::size_t most);
// From a number that counts from 1 to a position among `size` things.
std::size_t as_position(const Json& json, std::size_t size);

// All that `checked` holds must be the same in `shown`. Objects in `shown` may have more.
void require_shown(const Json& checked, const Json& shown, const std::string& place);

}  // namespace gnomon
