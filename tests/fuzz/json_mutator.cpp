#include "json_mutator.hpp"

#include <algorithm>
#include <cstdint>
#include <nlohmann/json.hpp>
#include <random>
#include <set>
#include <vector>

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t most);

namespace gnomon::fuzz {
namespace {

using Json = nlohmann::json;

constexpr int kDeepest = 100;

Json parsed(const std::string& text) {
  const auto is_shallow = [](int depth, Json::parse_event_t, const Json&) {
    return depth < kDeepest;
  };
  return Json::parse(text, is_shallow, false);
}

// What the checker does not vouch for is left alone.
void collect_values(Json& parent, std::vector<Json*>& values) {
  static const std::set<std::string> commentary = {"text",   "latex",    "english",   "title",
                                                   "shadow", "shadows",  "stats",     "line",
                                                   "column", "end_line", "end_column"};
  for (auto child = parent.begin(); child != parent.end(); ++child) {
    if (!parent.is_object() || !commentary.contains(child.key())) {
      values.push_back(&*child);
      if (child->is_structured()) {
        collect_values(*child, values);
      }
    }
  }
}

class Mutator {
 public:
  explicit Mutator(unsigned seed) : random_(seed) {}

  bool one_in(std::size_t count) { return below(count) == 0; }

  void mutate(Json& result) {
    std::vector<Json*> values;
    collect_values(result, values);
    Json& value =
        one_in(8) && result.contains("source") ? result["source"] : *values[below(values.size())];
    if (one_in(4)) {
      value = Json(*values[below(values.size())]);
    } else if (value.is_number()) {
      mutate_number(value);
    } else if (value.is_string()) {
      mutate_string(value.get_ref<std::string&>());
    } else if (value.is_structured() && !value.empty()) {
      mutate_container(value);
    } else {
      value = value.is_boolean() ? Json(!value.get<bool>()) : Json(below(4));
    }
  }

 private:
  std::size_t below(std::size_t limit) { return random_() % limit; }

  void mutate_number(Json& value) {
    constexpr std::int64_t kEdges[] = {0,          -1,        INT32_MAX, INT32_MIN,
                                       UINT32_MAX, INT64_MAX, INT64_MIN};
    const auto old = static_cast<std::int64_t>(std::clamp(value.get<double>(), -1e9, 1e9));
    const auto step = static_cast<std::int64_t>(below(9)) - 4;
    value = one_in(6) ? kEdges[below(std::size(kEdges))] : step == 0 ? -old : old + step;
  }

  static void mutate_string(std::string& text) {
    constexpr std::size_t kRoom = 16;
    std::vector<std::uint8_t> bytes(text.begin(), text.end());
    bytes.resize(text.size() + kRoom);
    bytes.resize(LLVMFuzzerMutate(bytes.data(), text.size(), bytes.size()));
    text.assign(bytes.begin(), bytes.end());
  }

  void mutate_container(Json& container) {
    const auto any_item = [&] {
      return std::next(container.begin(), static_cast<std::ptrdiff_t>(below(container.size())));
    };
    if (container.is_object() || one_in(3)) {
      container.erase(any_item());
    } else if (one_in(2)) {
      container.insert(any_item(), Json(*any_item()));
    } else {
      std::swap(*any_item(), *any_item());
    }
  }

  std::minstd_rand random_;
};

}  // namespace

Claim claim_of(const std::string& json) {
  const Json result = parsed(json);
  const auto field = [&](const char* key) {
    return result.contains(key) && result[key].is_string() ? result[key].get<std::string>() : "";
  };
  return {field("status"), field("source")};
}

}  // namespace gnomon::fuzz

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,
                                               std::size_t most, unsigned seed) {
  gnomon::fuzz::Mutator mutator(seed);
  nlohmann::json result = gnomon::fuzz::parsed(std::string(data, data + size));
  if (!result.contains("format") || mutator.one_in(16)) {
    return LLVMFuzzerMutate(data, size, most);
  }
  mutator.mutate(result);
  const std::string text = result.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
  if (text.size() > most) {
    return LLVMFuzzerMutate(data, size, most);
  }
  std::copy(text.begin(), text.end(), data);
  return text.size();
}
