#include "text/advice/names.hpp"

#include <algorithm>
#include <optional>
#include <unordered_map>

#include "text/advice/keyboard.hpp"
#include "text/ethics/spelling.hpp"
#include "text/letters.hpp"
#include "text/limits.hpp"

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

bool looks_like_variable(const Problem& problem, const NameUses& names, Symbol symbol) {
  const Store& store = *problem.store;
  const std::string& name = store.name(symbol);
  if (store.kind(symbol) != Kind::Function || store.arity(symbol) > 0) {
    return false;
  }
  const bool is_late_letter = !name.empty() && to_lower(name[0]) >= 'x' &&
                              to_lower(name[0]) <= 'z' &&
                              name.find_first_not_of("0123456789'", 1) == std::string::npos;
  // Algebra calls its unknowns x and y.
  const bool is_unknown =
      names.variables.empty() && problem.sorts->result(store, symbol) == kNumber;
  return (is_late_letter && !is_unknown) || name.starts_with('?') || names.variables.contains(name);
}

// "t1" and "t2" are meant to differ, and so are "Rab" and "Rba".
bool may_be_slip_for(std::string_view name, std::string_view meant) {
  const std::size_t stem = name.find_first_of("0123456789'");
  return is_one_slip_from(name, meant, Replacement::Neighbour) &&
         std::max(name.size(), meant.size()) > 2 &&
         name.substr(0, stem) != meant.substr(0, meant.find_first_of("0123456789'")) &&
         !(looks_like_atom(name) && looks_like_atom(meant));
}

// For a name that the text has once. Empty if no other is near.
std::string name_meant(const Store& store, const NameUses& names, Symbol lone) {
  const std::string& name = store.name(lone);
  for (const auto& [other, range] : names.uses) {
    if (store.arity(other) == store.arity(lone) && may_be_slip_for(name, store.name(other)) &&
        !same_word(name, store.name(other))) {
      return store.name(other);
    }
  }
  // Of several variables that are near, the same is chosen whatever their order.
  std::string meant;
  for (const std::string& variable : names.variables) {
    if (variable > meant && may_be_slip_for(name, variable)) {
      meant = variable;
    }
  }
  return meant;
}

}  // namespace

void note_odd_names(const Problem& problem, const Text& text, const Traces& traces,
                    Advice& advice) {
  // Names are compared in pairs, and each fix goes through the whole text.
  constexpr std::size_t kMostCompared = 200;
  constexpr std::size_t kLongestRespelt = 20000;
  constexpr std::size_t kMostRespellings = 8;
  const NameUses& names = traces.names;
  std::optional<ethics::Spelling> spelling;
  if (traces.start && names.uses.size() + names.variables.size() <= kMostCompared &&
      text.folded().size() <= kLongestRespelt && !problem.dialect->is_textbook) {
    spelling.emplace(text, traces);
  }
  const Store& store = *problem.store;
  // A name has few spellings unless the text was made to have many.
  constexpr std::size_t kMostSpellings = 8;
  std::unordered_map<std::string, std::vector<Symbol>> spellings;
  for (const auto& [symbol, range] : names.uses) {
    if (advice.hints.size() >= kMaxHints) {
      break;
    }
    if (names.built_in.contains(symbol)) {
      continue;
    }
    const std::string& name = store.name(symbol);
    std::optional<std::string> message;
    if (looks_like_variable(problem, names, symbol)) {
      message = "No quantifier binds " + in_quotes(name) +
                " here, so it names one individual. For everyone, start with " +
                in_quotes("forall " + name + ".") + ", which reaches to the end of the formula.";
    }
    std::vector<Symbol>& alike = spellings[lowered(name)];
    std::string meant;
    for (auto earlier = alike.begin(); earlier != alike.end() && !message; ++earlier) {
      message = confusion(store, *earlier, symbol);
      meant = message && store.arity(*earlier) == store.arity(symbol) ? store.name(*earlier) : "";
    }
    const std::size_t count =
        spelling && advice.hints.size() < kMostRespellings ? spelling->count_of(name) : 0;
    // Laws have their own checks, which know that "man" stands where "main" does not.
    const bool is_left_to_laws = problem.causation && name.size() <= 3;
    if (!message && count == 1 && traces.errors.empty() && !is_left_to_laws) {
      meant = name_meant(store, names, symbol);
      // Many short words are one key apart, as "Hot" and "Hit" are.
      if (name.size() <= 3 && !meant.empty() && spelling->count_of(meant) < 2 &&
          !std::is_permutation(name.begin(), name.end(), meant.begin(), meant.end())) {
        meant.clear();
      }
      if (!meant.empty()) {
        message =
            in_quotes(name) + " occurs only here, and is one key from " + in_quotes(meant) + ".";
      }
    }
    if (alike.size() < kMostSpellings) {
      alike.push_back(symbol);
    }
    if (message && range) {
      advice.hints.push_back({text.span(*range), std::move(*message)});
      if (count > 0 && !meant.empty() && meant != name) {
        // The rarer gives way.
        const bool is_kept = count > 1 && spelling->count_of(meant) < count;
        advice.hints.back().fix =
            spelling->renaming(std::nullopt, is_kept ? meant : name, is_kept ? name : meant);
      }
    }
  }
}

}  // namespace gnomon
