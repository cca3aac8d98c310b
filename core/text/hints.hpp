// Hints for the usual slips: text that reads, but probably not as it was meant.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "logic/store.hpp"
#include "text/text.hpp"

namespace gnomon {

struct Hint {
  Range range;
  std::string message;
};

// Where each name of a problem was first used.
class NameUses {
 public:
  void note(Symbol symbol, Range range);
  // The symbol gets no hint, and causes none.
  void forget(Symbol symbol) { forgotten_.insert(symbol); }
  void note_variable(std::string_view name) { variables_.emplace(name); }
  // Empty if it was never noted.
  Range first_use(Symbol symbol) const;

  std::vector<Hint> hints(const Problem& problem, std::size_t most) const;

 private:
  struct Use {
    Symbol symbol;
    Range range;
  };

  bool looks_like_variable(const Problem& problem, Symbol symbol) const;

  std::vector<Use> uses_;
  std::vector<bool> seen_;
  std::unordered_set<Symbol> forgotten_;
  std::unordered_set<std::string> variables_;
};

}  // namespace gnomon
