#include "teaching/key.hpp"

#include <algorithm>

#include "text/key.hpp"
#include "text/letters.hpp"

namespace gnomon {
namespace {

KnownSymbol symbol_for(const std::vector<std::string>& names) {
  KnownSymbol symbol{names.front(), names.size() - 1};
  const std::vector<std::string_view> letters = atom_letters(names.front());
  const auto is_variable = [](std::string_view letter) {
    return is_letter_of(letter, kVariableLetters);
  };
  if (const std::size_t blank = symbol.name.find_last_not_of('_') + 1; blank < symbol.name.size()) {
    symbol.name.resize(blank);
    ++symbol.arity;
  } else if (symbol.arity == 0 && !letters.empty() &&
             (std::all_of(letters.begin() + 1, letters.end(), is_variable) ||
              (letters.size() == 2 && looks_like_atom(symbol.name)))) {
    symbol = {std::string(letters.front()), letters.size() - 1};
  }
  if (is_one_letter(symbol.name) && starts_with_predicate_letter(symbol.name)) {
    symbol.role = KnownSymbol::Role::Predicate;
  }
  return symbol;
}

}  // namespace

std::vector<KnownSymbol> symbols_in_key(const std::vector<std::string>& rows) {
  std::vector<KnownSymbol> symbols;
  for (const std::string& row : rows) {
    for (const std::string_view entry : key_entries_in(row)) {
      if (const KeyHead head = key_head_at(Text(std::string(entry)), 0); !head.names.empty()) {
        symbols.push_back(symbol_for(head.names));
      }
    }
  }
  return symbols;
}

std::vector<KnownSymbol> with_key(std::vector<KnownSymbol> symbols,
                                  const std::vector<std::string>& rows) {
  for (KnownSymbol& symbol : symbols_in_key(rows)) {
    const auto is_same = [&](const KnownSymbol& other) {
      return other.name == symbol.name && other.arity >= symbol.arity;
    };
    if (std::none_of(symbols.begin(), symbols.end(), is_same)) {
      symbols.push_back(std::move(symbol));
    }
  }
  return symbols;
}

}  // namespace gnomon
