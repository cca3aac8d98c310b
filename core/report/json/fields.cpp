#include "report/json/fields.hpp"

#include <nlohmann/json.hpp>

#include "check/check.hpp"
#include "report/json/object.hpp"

namespace gnomon {

const Json& member(const Json& object, const std::string& key) {
  const auto found = object.find(key);
  if (found == object.end()) {
    throw Rejected("the field \"" + key + "\" is missing");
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

std::size_t as_index(const Json& json, std::size_t size) {
  const std::size_t index = as_count(json, size);
  require(index < size, "a position is out of range");
  return index;
}

std::size_t as_position(const Json& json, std::size_t size) {
  const std::size_t number = as_count(json, size);
  require(number > 0, "a number is out of range");
  return number - 1;
}

std::string one_line(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

Json roomy_object(std::size_t fields) {
  Json json = Json::object();
  json.get_ref<Json::object_t&>().reserve(fields);
  return json;
}

Json object_of(std::initializer_list<JsonField> fields) {
  Json json = roomy_object(fields.size());
  for (const JsonField& field : fields) {
    json.emplace(field.key, std::move(field.value));
  }
  return json;
}

}  // namespace gnomon
