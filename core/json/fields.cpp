#include "json/fields.hpp"

#include <nlohmann/json.hpp>

#include "check/check.hpp"

namespace gnomon {
namespace {

// The path to the first difference, or nothing.
std::optional<std::string> difference(const Json& checked, const Json& shown) {
  if (checked.is_object() && shown.is_object()) {
    for (auto entry = checked.begin(); entry != checked.end(); ++entry) {
      const auto other = shown.find(entry.key());
      if (const auto path = other == shown.end() ? "" : difference(*entry, *other)) {
        return "." + entry.key() + *path;
      }
    }
    return std::nullopt;
  }
  if (checked.is_array() && shown.is_array() && checked.size() == shown.size()) {
    for (std::size_t place = 0; place < checked.size(); ++place) {
      if (const auto path = difference(checked[place], shown[place])) {
        return "[" + std::to_string(place) + "]" + *path;
      }
    }
    return std::nullopt;
  }
  return checked == shown ? std::nullopt : std::optional<std::string>("");
}

}  // namespace

const Json& member(const Json& object, const char* key) {
  const auto found = object.find(key);
  if (found == object.end()) {
    throw Rejected(std::string("the field \"") + key + "\" is missing");
  }
  return *found;
}

const Json& optional_list(const Json& object, const char* key) {
  static const Json kEmpty = Json::array();
  const auto found = object.find(key);
  return found == object.end() ? kEmpty : as_list(*found);
}

const Json& as_list(const Json& json) {
  require(json.is_array(), "a list was expected");
  return json;
}

const std::string& as_text(const Json& json) {
  require(json.is_string(), "a string was expected");
  return json.get_ref<const std::string&>();
}

std::size_t as_count(const Json& json, std::size_t most) {
  require(json.is_number_integer(), "a whole number was expected");
  // A negative number wraps round to a huge one.
  const auto count = json.get<std::uint64_t>();
  require(count <= most, "a number is out of range");
  return static_cast<std::size_t>(count);
}

std::size_t as_position(const Json& json, std::size_t size) {
  const std::size_t number = as_count(json, size);
  require(number > 0, "a number is out of range");
  return number - 1;
}

void require_shown(const Json& checked, const Json& shown, const std::string& place) {
  if (const auto path = difference(checked, shown)) {
    throw Rejected(place + *path + " is not what the evidence gives");
  }
}

}  // namespace gnomon
