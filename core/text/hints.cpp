#include "text/hints.hpp"

#include <algorithm>
#include <optional>
#include <unordered_map>

#include "logic/calculus.hpp"
#include "text/names.hpp"

namespace gnomon {
namespace {

// Without what people vary when they mean one name.
std::string lowered(std::string name) {
  name.erase(std::remove(name.begin(), name.end(), '_'), name.end());
  std::transform(name.begin(), name.end(), name.begin(), to_lower);
  return name;
}

std::string arguments(std::size_t count) {
  return count == 0   ? "no arguments"
         : count == 1 ? "1 argument"
                      : std::to_string(count) + " arguments";
}

bool is_predicate(const Store& store, Symbol symbol) {
  return store.kind(symbol) == Kind::Predicate;
}

// What to say of two symbols whose names differ in case or underscores at most.
std::optional<std::string> confusion(const Store& store, Symbol earlier, Symbol later) {
  const std::string name = in_quotes(store.name(later));
  const bool is_same_role = is_predicate(store, earlier) == is_predicate(store, later);
  if (store.name(earlier) != store.name(later)) {
    if (!is_same_role) {
      return std::nullopt;
    }
    return name + " and " + in_quotes(store.name(earlier)) +
           (same_word(store.name(earlier), store.name(later)) ? " differ only in case"
                                                              : " look alike") +
           ", and are two unrelated names. Spell them alike if they are one.";
  }
  if (store.arity(earlier) == store.arity(later)) {
    return is_same_role
               ? std::nullopt
               : std::optional(name +
                               " is used both as a formula and as a term. The two are unrelated.");
  }
  return name + " has " + arguments(store.arity(later)) + " here and " +
         arguments(store.arity(earlier)) + " earlier. The two are unrelated.";
}

// For B, K, G or O with the arguments of the operator but its time.
std::optional<std::string> missing_time(const Store& store, Symbol symbol) {
  const Operator* row = operator_with_letter(store.name(symbol));
  if (row == nullptr || !is_predicate(store, symbol) ||
      store.arity(symbol) != row->agents + row->contents) {
    return std::nullopt;
  }
  return in_quotes(store.name(symbol)) + " with " + arguments(store.arity(symbol)) +
         " is an ordinary predicate. For the operator, add a time or write " +
         in_quotes(row->name) + ".";
}

}  // namespace

void NameUses::note(Symbol symbol, Range range) {
  if (seen_.size() <= index_of(symbol)) {
    seen_.resize(index_of(symbol) + 1);
  }
  if (!seen_[index_of(symbol)]) {
    seen_[index_of(symbol)] = true;
    uses_.push_back({symbol, range});
  }
}

bool NameUses::looks_like_variable(const std::string& name) const {
  const bool is_late_letter = !name.empty() && to_lower(name[0]) >= 'x' &&
                              to_lower(name[0]) <= 'z' &&
                              name.find_first_not_of("0123456789'", 1) == std::string::npos;
  return is_late_letter || name.starts_with('?') || variables_.count(name) != 0;
}

// For Fx or Rxy, as some textbooks write an atom.
std::optional<std::string> NameUses::missing_brackets(const std::string& name) const {
  constexpr std::size_t kLongest = 4;
  if (name.size() < 2 || name.size() > kLongest || !is_upper(name[0])) {
    return std::nullopt;
  }
  std::string meant = name.substr(0, 1);
  for (const char letter : name.substr(1)) {
    if (!variables_.contains({letter})) {
      return std::nullopt;
    }
    meant += meant.size() == 1 ? "(" : ", ";
    meant += letter;
  }
  return in_quotes(name) +
         " is one name, with no variable in it. Arguments go in brackets: " + meant + ").";
}

std::vector<Hint> NameUses::hints(const Store& store, std::size_t most) const {
  // A name has few spellings unless the text was made to have many.
  constexpr std::size_t kMostSpellings = 8;
  std::vector<Hint> found;
  std::unordered_map<std::string, std::vector<Symbol>> spellings;
  for (const auto& [symbol, range] : uses_) {
    if (found.size() >= most) {
      break;
    }
    if (forgotten_.contains(symbol)) {
      continue;
    }
    const std::string& name = store.name(symbol);
    std::optional<std::string> message = missing_time(store, symbol);
    if (is_predicate(store, symbol) && store.arity(symbol) == 0) {
      message = missing_brackets(name);
    } else if (store.kind(symbol) == Kind::Function && store.arity(symbol) == 0 &&
               looks_like_variable(name)) {
      message = "No quantifier binds " + in_quotes(name) +
                " here, so it names one individual. For everyone, start with " +
                in_quotes("forall " + name + ".") + ", which reaches to the end of the formula.";
    }
    std::vector<Symbol>& alike = spellings[lowered(name)];
    for (auto earlier = alike.begin(); earlier != alike.end() && !message; ++earlier) {
      message = confusion(store, *earlier, symbol);
    }
    if (alike.size() < kMostSpellings) {
      alike.push_back(symbol);
    }
    if (message) {
      found.push_back({range, std::move(*message)});
    }
  }
  return found;
}

}  // namespace gnomon
