#include "text/tptp/export/signature.hpp"

#include <algorithm>

#include "logic/calculus.hpp"
#include "text/print/print.hpp"
#include "text/text.hpp"
#include "text/unicode/accents.hpp"
#include "text/unicode/decode.hpp"

namespace gnomon::exporting {
namespace {

constexpr std::size_t kLongestName = 80;
constexpr std::size_t kLongestMeaning = 200;

struct BuiltinName {
  Kind kind;
  std::string_view name;
};

constexpr BuiltinName kBuiltinNames[] = {
    {Kind::Self, "self"},      {Kind::Add, "plus"},     {Kind::Subtract, "minus"},
    {Kind::Multiply, "times"}, {Kind::Divide, "over"},  {Kind::Negate, "opposite"},
    {Kind::EmptyList, "nil"},  {Kind::Cons, "cons"},    {Kind::Length, "length"},
    {Kind::Sum, "sum"},        {Kind::Member, "member"}};

// In ASCII letters, digits and underscores, with a small letter first.
std::string word_for(std::string_view wanted) {
  std::string word;
  for (std::size_t offset = 0; offset < wanted.size() && word.size() < kLongestName;) {
    char32_t code = next_code_point(wanted, offset);
    while (const std::optional<Accented> parts = split_accent(code)) {
      code = parts->letter;
    }
    const char letter = code < 0x80 ? static_cast<char>(code) : '_';
    word += is_lower(to_lower(letter)) || is_digit(letter) ? letter : '_';
  }
  if (word.empty() || !is_lower(to_lower(word[0]))) {
    word.insert(word.begin(), 'n');
  }
  word[0] = to_lower(word[0]);
  return word;
}

}  // namespace

std::string Names::fresh(std::string_view wanted) {
  const std::string word = word_for(wanted);
  std::string name = word;
  while (!taken_.insert(name).second) {
    name = word + "_" + std::to_string(++clashes_);
  }
  return name;
}

bool Entry::is_accessibility() const {
  return is_modal(kind) && operator_of(kind).closed;
}

Signature::Signature(Store& store) : store_(store) {
  for (std::string_view reserved : {kWorldType, kActualWorld, kEqual, kAtMost, kValue}) {
    names_.fresh(reserved);
  }
}

const Entry& Signature::add(Symbol symbol, Entry entry) {
  by_symbol_.emplace(symbol, entries_.size());
  return entries_.emplace_back(std::move(entry));
}

const Entry& Signature::symbol(Expr application) {
  const Kind kind = store_.kind(application);
  const std::size_t arity = store_.args(application).size();
  if (!is_named(kind)) {
    return builtin(kind, arity);
  }
  if (const auto found = by_symbol_.find(store_.head(application)); found != by_symbol_.end()) {
    return entries_[found->second];
  }
  const std::string& written = store_.name(application);
  const std::string name = names_.fresh(written);
  const std::string meaning = same_word(name, written) ? "" : written;
  return add(store_.head(application), {name, kind, arity, arity, meaning});
}

const Entry& Signature::builtin(Kind kind, std::size_t arity) {
  if (const auto found = by_symbol_.find(Store::builtin(kind)); found != by_symbol_.end()) {
    return entries_[found->second];
  }
  const auto is_wanted = [&](const BuiltinName& row) { return row.kind == kind; };
  const BuiltinName* row =
      std::find_if(std::begin(kBuiltinNames), std::end(kBuiltinNames), is_wanted);
  const std::string_view name = is_modal(kind) ? operator_of(kind).name : row->name;
  return add(Store::builtin(kind), {names_.fresh(name), kind, arity, arity});
}

const Entry& Signature::accessibility(Kind kind) {
  return builtin(kind, operator_of(kind).places());
}

const Entry& Signature::shape(Expr pattern, std::size_t holes) {
  const auto [found, is_new] = by_shape_.try_emplace(pattern, entries_.size());
  if (is_new) {
    const Kind kind = store_.kind(pattern);
    const Operator* row = is_modal(kind) ? &operator_of(kind) : nullptr;
    entries_.push_back(
        {names_.fresh(row != nullptr ? row->name : "counterfactual"), kind, holes,
         row != nullptr ? row->places() : 0,
         print(store_, pattern, {.style = Style::Plain, .longest = kLongestMeaning})});
  }
  return entries_[found->second];
}

bool Signature::has(Kind kind) const {
  return by_symbol_.contains(Store::builtin(kind));
}

}  // namespace gnomon::exporting
