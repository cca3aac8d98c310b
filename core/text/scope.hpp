// The variables that a reader has in scope, by name.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "logic/store.hpp"

namespace gnomon {

class Scope {
 public:
  // The next free Variable, which any later binding of the name hides.
  Expr declare_free(Store& store, std::string name);
  void bind(std::string name);
  // Ends the scope of the latest bound variable, and quantifies `body` over it.
  Expr quantify(Store& store, Kind quantifier, Expr body);

  std::optional<Expr> find(Store& store, std::string_view name);
  bool has(std::string_view name) const {
    return positions_.contains(std::string(name)) || free_.contains(std::string(name));
  }
  std::size_t depth() const { return bound_.size(); }
  const std::string& latest_name() const { return bound_.back().name; }
  bool latest_was_used() const { return bound_.back().used; }

 private:
  struct Binding {
    std::string name;
    // The position of the binding of the same name that this one hides.
    std::optional<std::size_t> hidden;
    bool used = false;
  };

  std::vector<Binding> bound_;
  std::unordered_map<std::string, std::size_t> positions_;
  std::unordered_map<std::string, Expr> free_;
};

// ShadowProver marks variables with a question mark, which is no part of what is shown.
constexpr std::string_view without_question_mark(std::string_view name) {
  return name.size() > 1 && name.front() == '?' ? name.substr(1) : name;
}

}  // namespace gnomon
