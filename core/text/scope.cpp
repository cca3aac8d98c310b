#include "text/scope.hpp"

namespace gnomon {

Expr Scope::declare_free(Store& store, std::string name) {
  const auto number = static_cast<std::uint32_t>(free_.size());
  return free_.try_emplace(std::move(name), store.variable(number)).first->second;
}

void Scope::bind(std::string name) {
  const auto [entry, is_new] = positions_.try_emplace(name);
  bound_.push_back({std::move(name), is_new ? std::nullopt : std::optional(entry->second)});
  entry->second = bound_.size() - 1;
}

Expr Scope::quantify(Store& store, Kind quantifier, Expr body) {
  const Binding& latest = bound_.back();
  const Expr quantified = store.quantify(quantifier, without_question_mark(latest.name), body);
  if (latest.hidden) {
    positions_[latest.name] = *latest.hidden;
  } else {
    positions_.erase(latest.name);
  }
  bound_.pop_back();
  return quantified;
}

std::optional<Expr> Scope::find(Store& store, std::string_view name) {
  if (bound_.empty() && free_.empty()) {
    return std::nullopt;
  }
  const std::string key(name);
  if (const auto found = positions_.find(key); found != positions_.end()) {
    bound_[found->second].used = true;
    return store.bound(static_cast<std::uint32_t>(bound_.size() - 1 - found->second));
  }
  const auto found = free_.find(key);
  return found == free_.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace gnomon
