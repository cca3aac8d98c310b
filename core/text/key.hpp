// A key gives the writer's own words for the symbols, in rows such as "D(x): x is a dog",
// "Lxy = x loves y" and "a: Al, b: Bo". It changes the English, and nothing else.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "logic/problem.hpp"
#include "text/print/grammar.hpp"
#include "text/text.hpp"

namespace gnomon {

// What stands before the colon, the "=" or the dash of an entry.
struct KeyHead {
  // Blanks such as "_" count. Empty for "Dx x is a dog" and "D(x) means x is a dog", which say
  // nothing that we can be sure of.
  std::vector<std::string> names;
  // It is one name, with or without terms in brackets.
  bool is_one_symbol = false;
  bool has_star = false;
  Range sign;
};

KeyHead key_head_at(const Text& text, std::size_t offset);
// Commas and semicolons part the entries of a row, outside brackets.
std::vector<std::string_view> key_entries_in(std::string_view row);

struct KeyEntry {
  // With a star for "a*".
  std::string name;
  // For each place, a variable of the words, or else the one constant that the entry is for.
  std::vector<std::string> places;
  std::vector<std::string> variables;
  Saying saying;
  // As typed. Empty for the entry of `Exists`, which every key has.
  std::string row;

  // With each variable replaced. `terms` has the words for each place.
  Saying about(const std::vector<std::string>& terms) const;
};

struct Key {
  // For an atom or a term. An entry for its constants comes first, and then the later one.
  const KeyEntry* find(const Store& store, Expr expr) const;

  std::vector<KeyEntry> entries;
};

// Reads the rows of one problem, whose symbols are in the store by then.
class KeyReader {
 public:
  explicit KeyReader(const Store& store);

  // Gives what is wrong with the row, if anything.
  std::optional<std::string> read(std::string_view row);
  Key key;

 private:
  bool has_symbol(const std::string& name, std::size_t arity) const;
  std::optional<std::string> add(KeyEntry entry, std::string_view words);
  std::optional<std::string> near_miss(const KeyEntry& entry) const;

  const Store& store_;
  // Each as "name/arity".
  Names symbols_;
};

}  // namespace gnomon
