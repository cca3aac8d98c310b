#include "text/deduction/reasons.hpp"

#include <algorithm>
#include <string>

#include "text/text.hpp"

namespace gnomon {
namespace {

// Each alias ends in a space. Case does not matter.
struct Aliases {
  std::string_view standard;
  std::string_view typed;
};

constexpr Aliases kSignAliases[] = {
    {"∧", "∧ /\\ & ^ • · ⋅ and "},
    {"∨", "∨ \\/ v | or "},
    {"→", "→ -> --> => > ⊃ ⇒ "},
    {"↔", "↔ <-> <=> <> ≡ ⇔ "},
    {"¬", "¬ ~ - ! ∼ not "},
    {"∀", "∀ a @ all forall "},
    {"∃", "∃ e 3 exists "},
    {"=", "= "},
    {"□", "□ [] ◻ ☐ box "},
    {"⊥", "⊥ _|_ !? # "},
    {"⊤", "⊤ "},
};

constexpr Aliases kRuleAliases[] = {
    {"PR", "prem premise premiss "},
    {"AS", "ass assume assumption hyp suppose "},
    {"Def◇", "def<> def◊ def⋄ "},
    {"I_B", "ib bi "},
    {"I_K", "ik ki "},
    {"I_C", "ic ci "},
    {"I_I", "ii "},
    {"I_O", "io "},
};

std::optional<std::string_view> standard_for(std::string_view typed,
                                             std::span<const Aliases> table) {
  for (const Aliases& row : table) {
    for (std::string_view rest = row.typed; !rest.empty();) {
      const std::size_t length = rest.find(' ');
      if (same_word(rest.substr(0, length), typed)) {
        return row.standard;
      }
      rest.remove_prefix(length + 1);
    }
  }
  return std::nullopt;
}

std::optional<FitchRule> rule_with_name(std::string_view name, const Book& book) {
  if (const std::optional<FitchRule> own = book_rule_named(name, book)) {
    return own;
  }
  name = standard_for(name, kRuleAliases).value_or(name);
  for (FitchRule rule : book.rules) {
    if (book.find(rule) == nullptr && same_word(row_of(rule).name, name)) {
      return rule;
    }
  }
  return std::nullopt;
}

// The length of the dash that `text` starts with.
std::size_t dash_length(std::string_view text) {
  for (const std::string_view dash : {"--", "-", "–", "—", "−"}) {
    if (text.starts_with(dash)) {
      return dash.size();
    }
  }
  return 0;
}

// Carnap's 3I and 3E are ∃I and ∃E.
bool starts_with_three_for_some(std::string_view text) {
  const std::string_view name = text.substr(0, text.find_first_of(" \t,(0123456789", 1));
  return same_word(name, "3I") || same_word(name, "3E");
}

// Takes all the citations that `text` starts with.
void take_citations(std::string_view& text, std::vector<FitchCitation>& cited) {
  const auto skip = [&](std::string_view letters) {
    text.remove_prefix(std::min(text.find_first_not_of(letters), text.size()));
  };
  const auto take_number = [&] {
    constexpr std::size_t kBeyondAnyLine = 1'000'000;
    std::size_t number = 0;
    for (; !text.empty() && is_digit(text.front()); text.remove_prefix(1)) {
      number = std::min(number * 10 + (text.front() - '0'), kBeyondAnyLine);
    }
    return number;
  };
  constexpr std::string_view kBetween = " \t,;()";
  for (skip(kBetween); !text.empty() && is_digit(text.front()) && !starts_with_three_for_some(text);
       skip(kBetween)) {
    cited.push_back({take_number()});
    skip(" \t");
    const std::size_t dash = dash_length(text);
    const std::string_view after = without_outer_space(text.substr(dash));
    if (dash > 0 && !after.empty() && is_digit(after.front())) {
      text = after;
      cited.back().last = take_number();
    }
  }
}

}  // namespace

std::vector<std::string_view> parts_of(std::string_view text, std::string_view separator) {
  std::vector<std::string_view> parts;
  for (std::size_t end = 0; end != text.npos;) {
    end = text.find(separator);
    parts.push_back(without_outer_space(text.substr(0, end)));
    text.remove_prefix(end == text.npos ? 0 : end + separator.size());
  }
  return parts;
}

std::vector<std::string> spellings_of_rule(std::string_view name) {
  constexpr std::size_t kLongestSign = 6;
  std::vector<std::string> spellings = {std::string(name)};
  for (std::size_t split = 1; split < name.size() && split <= kLongestSign; ++split) {
    if (const auto sign = standard_for(name.substr(0, split), kSignAliases)) {
      const std::string_view rest = name.substr(split);
      const bool is_word = same_word(rest, "Intro") || same_word(rest, "Elim");
      spellings.push_back(std::string(*sign) + std::string(is_word ? rest.substr(0, 1) : rest));
    }
  }
  return spellings;
}

std::optional<FitchRule> book_rule_named(std::string_view name, const Book& book) {
  for (const BookRule& rule : book.own_rules) {
    const auto is_it = [&](const std::string& own) { return same_word(own, name); };
    if (std::any_of(rule.names.begin(), rule.names.end(), is_it)) {
      return rule.id;
    }
  }
  return std::nullopt;
}

std::optional<FitchRule> fitch_rule_named(std::string_view name, const Book& book) {
  for (const std::string& spelling : spellings_of_rule(name)) {
    if (const std::optional<FitchRule> rule = rule_with_name(spelling, book)) {
      return rule;
    }
  }
  return std::nullopt;
}

std::optional<TypedReason> read_reason(std::string_view text, const Book& book) {
  std::vector<FitchCitation> cited;
  take_citations(text, cited);
  std::size_t length = std::min(text.find_first_of("0123456789,(", 1), text.size());
  // R4 and R5 are rules, unless nothing else is cited.
  const bool may_end_in_digit =
      same_word(text.substr(0, 2), "R4") || same_word(text.substr(0, 2), "R5");
  if (may_end_in_digit && (text.size() > 2 ? !is_digit(text[2]) : !cited.empty())) {
    length = 2;
  }
  std::string name(text.substr(0, length));
  std::erase_if(name, is_space);
  text.remove_prefix(length);
  take_citations(text, cited);
  const std::optional<FitchRule> rule = fitch_rule_named(name, book);
  if (!rule || !text.empty()) {
    return std::nullopt;
  }
  return TypedReason{*rule, std::move(cited)};
}

}  // namespace gnomon
