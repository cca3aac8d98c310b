#include "text/key.hpp"

#include <algorithm>

#include "logic/modalities.hpp"
#include "text/letters.hpp"
#include "text/notation/tokens.hpp"

namespace gnomon {
namespace {

constexpr std::size_t kMostKeyEntries = 1000;
constexpr std::size_t kLongestKeyEntry = 300;

bool is_in_word(char byte) {
  return is_letter_or_digit(byte) || byte == '_' || static_cast<unsigned char>(byte) >= 0x80;
}

// Whether an "a" with these words around it is the article, as the second of "a is a dog" is.
bool is_article(std::string_view before, std::string_view after) {
  const std::string_view next = after.substr(0, after.find(' ', 1));
  return !before.empty() && next.starts_with(' ') &&
         !is_listed(next.substr(1), " and at by does for from has in is on or to was with ");
}

// Puts each term in the place of its name. A book may have a blank before a variable, as in "__x".
std::string with_terms(std::string_view words, const std::vector<std::string>& names,
                       const std::vector<std::string>& terms, bool starts_entry = true) {
  std::string filled;
  for (std::size_t begin = 0, end = 0; begin < words.size(); begin = end) {
    const auto last = std::find_if_not(words.begin() + begin, words.end(), is_in_word);
    end = std::max<std::size_t>(last - words.begin(), begin + 1);
    const std::string_view word = words.substr(begin, end - begin);
    const std::string_view before = words.substr(0, begin);
    const std::string_view after = words.substr(end);
    const std::string_view name = word.substr(std::min(word.find_first_not_of('_'), word.size()));
    const auto found = std::find(names.begin(), names.end(), name);
    if (found == names.end() || name.empty() || before.ends_with('\'') || after.starts_with('-') ||
        (word == "a" && is_article(starts_entry ? before : " ", after))) {
      filled += word;
    } else if (after.starts_with("'s")) {
      filled += possessive(terms[found - names.begin()]);
      end += 2;
    } else {
      filled += terms[found - names.begin()];
    }
  }
  return filled;
}

// They go into the middle of sentences.
std::string tidied_words(std::string_view words) {
  std::string tidy;
  for (const char letter : without_outer_space(words)) {
    if (!is_space(letter) || !tidy.ends_with(' ')) {
      tidy += is_space(letter) ? ' ' : letter;
    }
  }
  if (tidy.size() > 2 && tidy.front() == '"' && tidy.find('"', 1) == tidy.size() - 1) {
    tidy = tidy.substr(1, tidy.size() - 2);
  }
  if (tidy.ends_with('.') || tidy.ends_with(',') || tidy.ends_with(';')) {
    tidy.pop_back();
  }
  if (is_listed(tidy.substr(0, tidy.find(' ')), " an it the there they we you ")) {
    tidy[0] = to_lower(tidy[0]);
  }
  return tidy;
}

}  // namespace

KeyHead key_head_at(const Text& text, std::size_t offset) {
  KeyHead head;
  int depth = 0;
  int tokens_outside = 0;
  bool starts_with_name = false;
  for (Token token = token_at(text, offset); token.kind != TokenKind::End;
       token = token_at(text, token.range.end)) {
    if (token.kind == TokenKind::Colon || token.kind == TokenKind::Equal ||
        (token.kind == TokenKind::Minus && !head.names.empty())) {
      head.is_one_symbol = starts_with_name && tokens_outside == 1 && depth == 0;
      head.sign = token.range;
      return head;
    }
    if (is_name(token.kind)) {
      starts_with_name = starts_with_name || (tokens_outside == 0 && depth == 0);
      head.names.push_back(name_in(text, token));
    } else if (token.kind == TokenKind::Number && depth > 0) {
      head.names.emplace_back(text.folded(token.range));
    }
    if (token.kind == TokenKind::Open || token.kind == TokenKind::Close) {
      depth += token.kind == TokenKind::Open ? 1 : -1;
    } else if (depth == 0 && token.kind == TokenKind::Star) {
      head.has_star = true;
    } else if (depth == 0) {
      ++tokens_outside;
    }
  }
  return {};
}

std::vector<std::string_view> key_entries_in(std::string_view row) {
  std::vector<std::string_view> entries;
  std::size_t begin = 0;
  int depth = 0;
  for (std::size_t end = 0; end < row.size(); ++end) {
    depth += row[end] == '(' ? 1 : row[end] == ')' ? -1 : 0;
    if (depth <= 0 && (row[end] == ',' || row[end] == ';')) {
      entries.push_back(row.substr(begin, end - begin));
      begin = end + 1;
    }
  }
  entries.push_back(row.substr(begin));
  return entries;
}

Saying KeyEntry::about(const std::vector<std::string>& terms) const {
  std::vector<std::string> names = places;
  for (std::string& name : names) {
    if (std::count(variables.begin(), variables.end(), name) == 0) {
      name.clear();
    }
  }
  Saying filled = saying;
  filled.subject = with_terms(saying.subject, names, terms);
  filled.rest = with_terms(saying.rest, names, terms, false);
  return filled;
}

const KeyEntry* Key::find(const Store& store, Expr expr) const {
  const bool has_star = store.kind(expr) == Kind::Self;
  const Expr named = has_star ? store.arg(expr, 0) : expr;
  if (!is_named(store.kind(named))) {
    return nullptr;
  }
  const std::string name = store.name(named) + (has_star ? "*" : "");
  const Args args = store.args(named);
  const KeyEntry* best = nullptr;
  for (const KeyEntry& entry : entries) {
    bool fits = entry.name == name && entry.places.size() == args.size();
    for (std::size_t place = 0; fits && place < args.size(); ++place) {
      const std::string& wanted = entry.places[place];
      fits = std::count(entry.variables.begin(), entry.variables.end(), wanted) > 0 ||
             (store.args(args[place]).empty() && store.name(args[place]) == wanted);
    }
    if (fits && (best == nullptr || entry.variables.size() <= best->variables.size())) {
      best = &entry;
    }
  }
  return best;
}

KeyReader::KeyReader(const Store& store) : store_(store) {
  key.entries.push_back({"Exists", {"x"}, {"x"}, {"x", "exists", "", true, true}});
  for (std::uint32_t index = 0; index < store.symbol_count(); ++index) {
    const auto symbol = static_cast<Symbol>(index);
    if (is_box_or_diamond(store.kind(symbol))) {
      symbols_.insert(store.name(symbol) + "/0");
    } else if (is_named(store.kind(symbol))) {
      symbols_.insert(store.name(symbol) + "/" + std::to_string(store.arity(symbol)));
    }
  }
}

bool KeyReader::has_symbol(const std::string& name, std::size_t arity) const {
  return symbols_.contains(name + "/" + std::to_string(arity));
}

std::optional<std::string> KeyReader::read(std::string_view typed) {
  const Text text{std::string(typed)};
  const std::string_view row = text.folded();
  // A comma ends an entry only if another head follows, with the same sign.
  std::vector<std::pair<std::size_t, KeyHead>> heads;
  for (const std::string_view piece : key_entries_in(row)) {
    const std::size_t start = piece.data() - row.data();
    KeyHead head = key_head_at(Text(std::string(piece)), 0);
    head.sign = range_of(start + head.sign.begin, start + head.sign.end);
    if (head.is_one_symbol &&
        (heads.empty() || text.folded(head.sign) == text.folded(heads[0].second.sign))) {
      heads.emplace_back(start, std::move(head));
    } else if (heads.empty()) {
      return "This row of the key does not start with one symbol, so it is not used.";
    }
  }
  std::optional<std::string> fault;
  for (std::size_t place = 0; place < heads.size(); ++place) {
    const auto& [start, head] = heads[place];
    const std::size_t end = place + 1 < heads.size() ? heads[place + 1].first - 1 : row.size();
    KeyEntry entry{head.names[0] + (head.has_star ? "*" : ""),
                   {head.names.begin() + 1, head.names.end()}};
    const std::string words = tidied_words(text.folded(range_of(head.sign.end, end)));
    entry.row = std::string(without_outer_space(text.folded(range_of(start, head.sign.begin)))) +
                ": " + words;
    if (std::optional<std::string> own = add(std::move(entry), words)) {
      fault = std::move(own);
    }
  }
  return fault;
}

std::optional<std::string> KeyReader::add(KeyEntry entry, std::string_view words) {
  if (key.entries.size() == kMostKeyEntries || words.size() > kLongestKeyEntry) {
    return "A key may have " + std::to_string(kMostKeyEntries) + " entries of " +
           std::to_string(kLongestKeyEntry) + " bytes each, so this is not used.";
  }
  if (words.empty()) {
    return "The key has no words for " + in_quotes(entry.name) + ".";
  }
  const auto is_in_words = [&](const std::string& name) {
    return with_terms(words, {name}, {""}) != words;
  };
  // As in "Lxy: x loves y". An exercise's key comes before its symbols do.
  const std::vector<std::string_view> letters = atom_letters(entry.name);
  if (entry.places.empty() && !letters.empty() && !has_symbol(entry.name, 0) &&
      (has_symbol(std::string(letters[0]), letters.size() - 1) ||
       is_in_words(std::string(letters[1])))) {
    entry.places = {letters.begin() + 1, letters.end()};
    entry.name = std::string(letters[0]);
  }
  for (const std::string& place : entry.places) {
    const bool is_constant = has_symbol(place, 0);
    if (is_in_words(place) && (!is_constant || is_one_letter(place))) {
      entry.variables.push_back(place);
    } else if (!is_constant) {
      return "The words for " + in_quotes(entry.name) + " leave out " + in_quotes(place) +
             ", so they are not used. Write them as in “Loves(x, y): x loves y”.";
    }
  }
  const bool is_used = has_symbol(entry.name, entry.places.size());
  const std::optional<std::string> fault = is_used ? std::nullopt : near_miss(entry);
  // A proof may take an unused letter for a new name.
  if (is_used || !entry.places.empty() || !is_name_letter(entry.name)) {
    entry.saying = saying_of(words, entry.variables);
    key.entries.push_back(std::move(entry));
  }
  return fault;
}

// A key may serve several problems, so a symbol that this one lacks is no fault in itself.
std::optional<std::string> KeyReader::near_miss(const KeyEntry& entry) const {
  for (std::uint32_t index = 0; index < store_.symbol_count(); ++index) {
    const auto symbol = static_cast<Symbol>(index);
    const std::string& name = store_.name(symbol);
    const std::size_t arity = store_.arity(symbol);
    if (is_named(store_.kind(symbol)) &&
        (name == entry.name || (same_word(name, entry.name) && !is_one_letter(name)))) {
      return "This entry of the key is not used, since the problem has " + in_quotes(name) +
             " with " + (arity == 0 ? "no" : std::to_string(arity)) +
             (arity == 1 ? " term." : " terms.");
    }
  }
  return std::nullopt;
}

}  // namespace gnomon
