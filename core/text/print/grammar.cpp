#include "text/print/grammar.hpp"

#include <algorithm>
#include <vector>

#include "text/text.hpp"

namespace gnomon {
namespace {

using WordList = std::vector<std::string_view>;

constexpr std::string_view kFormsOfBe = " is are am was were ";
constexpr std::string_view kModalVerbs = " can will would could must may might should ought did ";
// "must not" and its like deny the deed, and not the need.
constexpr std::string_view kVerbsThatTakeNot = " is are am was were can will would could ";
// These are seldom nouns.
constexpr std::string_view kSureVerbs =
    " has have does do arrives becomes begins comes dies eats fails gets gives goes grows keeps "
    "loses makes opens remains sees stays survives takes ";
constexpr std::string_view kPluralPronouns = " i you we they ";
constexpr std::string_view kArticles = " a an the ";
constexpr std::string_view kNumbers = " two three four five six seven eight nine ten ";
constexpr std::string_view kPrepositions =
    " about against at by down for from in into of off on out over through to up with ";
constexpr std::string_view kWordsWithScope =
    " and or but nor if unless because when while no not never none nobody nothing only some "
    "someone somebody something somewhere sometimes any anyone anything every everyone everybody "
    "everything everywhere least all each both most many few several always often also still too ";

WordList words_in(std::string_view text) {
  WordList words;
  for (std::size_t begin = 0; begin < text.size();) {
    const std::size_t end = std::min(text.find(' ', begin), text.size());
    if (end > begin) {
      words.push_back(text.substr(begin, end - begin));
    }
    begin = end + 1;
  }
  return words;
}

// As a plural noun and a singular verb do.
bool ends_in_s(std::string_view word) {
  return word.size() > 2 && word.back() == 's' &&
         std::string_view("su'i").find(word[word.size() - 2]) == std::string_view::npos &&
         !is_listed(word, " always sometimes perhaps its news series species ");
}

bool is_vowel(char letter) {
  return std::string_view("aeiou").find(letter) != std::string_view::npos;
}

std::string stem_of(std::string_view verb) {
  if (verb == "has") {
    return "have";
  }
  if (!ends_in_s(verb)) {
    return std::string(verb);
  }
  if (verb.size() > 4 && verb.ends_with("ies")) {
    return std::string(verb.substr(0, verb.size() - 3)) + "y";
  }
  for (const std::string_view ending : {"sses", "shes", "ches", "xes", "zzes", "oes"}) {
    if (verb.ends_with(ending) && verb != "aches") {
      return std::string(verb.substr(0, verb.size() - 2));
    }
  }
  return std::string(verb.substr(0, verb.size() - 1));
}

std::string gerund_of(std::string_view verb) {
  if (is_listed(verb, kFormsOfBe)) {
    return verb.front() == 'w' ? "having been" : "being";
  }
  std::string stem = stem_of(verb);
  const std::size_t length = stem.size();
  const bool is_one_short_syllable =
      length > 2 && std::count_if(stem.begin(), stem.end(), is_vowel) == 1 &&
      is_vowel(stem[length - 2]) && std::string_view("wxy").find(stem.back()) == stem.npos;
  if (stem.ends_with("ie")) {
    stem.replace(length - 2, 2, "y");
  } else if (stem.ends_with('e') && !stem.ends_with("ee")) {
    stem.pop_back();
  } else if (is_one_short_syllable ||
             is_listed(stem, " admit begin commit control forget occur permit prefer regret ")) {
    stem += stem.back();
  }
  return stem + "ing";
}

bool is_plural(std::string_view subject) {
  WordList words = words_in(subject);
  // The noun that counts stands before any "of" or "who".
  const auto ends_noun = [](std::string_view word) {
    return is_listed(word, kPrepositions) || is_listed(word, " who that which ");
  };
  words.erase(std::find_if(words.begin(), words.end(), ends_noun), words.end());
  if (words.size() < 2) {
    return is_listed(subject, " you we they ");
  }
  if (words[0].ends_with("ing") && is_lower(words[0][0])) {
    return false;
  }
  const bool has_and = std::count(words.begin(), words.end(), "and") > 0;
  const bool is_common_noun = is_lower(words.back()[0]);
  return has_and || is_listed(words.back(), kNumbers) ||
         (is_common_noun && ends_in_s(words.back())) ||
         is_listed(words.back(), " people men women children ");
}

class VerbFinder {
 public:
  VerbFinder(const WordList& words, std::span<const std::string> variables)
      : words_(words), variables_(variables) {}

  bool is_variable(std::size_t place) const {
    return std::count(variables_.begin(), variables_.end(), word(place)) > 0;
  }

  // The surer signs come first.
  std::optional<std::size_t> find() const {
    if (is_variable(0) || is_listed(word(0), " it he she ")) {
      if (ends_in_s(word(1))) {
        return 1;
      }
    } else if (is_listed(word(0), kPluralPronouns) && may_be_plural_verb(1)) {
      return 1;
    }
    for (std::size_t place = 1; place < words_.size(); ++place) {
      if (is_listed(word(place), " who that which when ")) {
        break;
      }
      const bool is_verb = is_listed(word(place), kFormsOfBe) ||
                           is_listed(word(place), kModalVerbs) ||
                           is_listed(word(place), kSureVerbs);
      // As in "the will" and "the remains".
      const bool is_noun = !is_variable(place - 1) && is_listed(word(place - 1), kArticles);
      if (is_verb && !is_noun) {
        return place;
      }
    }
    return after_one_noun();
  }

  // As "the red light flashes" does, and "the brakes" and "firing the guns" do not.
  bool may_hide_verb() const {
    const std::size_t after_noun = is_listed(word(0), kArticles) ? 2 : 1;
    return words_.size() > after_noun && !word(0).ends_with("ing") &&
           std::any_of(words_.begin() + after_noun, words_.end(), ends_in_s);
  }

  bool has_object_at(std::size_t place) const {
    return is_variable(place) || is_listed(word(place), kArticles);
  }
  std::string_view word(std::size_t place) const {
    return place < words_.size() ? words_[place] : "";
  }

 private:
  bool may_be_plural_verb(std::size_t place) const {
    const std::string_view own = word(place);
    return !own.empty() && !is_listed(own, kPrepositions) && !is_listed(own, kWordsWithScope) &&
           !has_object_at(place) && !ends_in_s(own) && !own.ends_with("ly") &&
           (!own.ends_with("ed") || own.ends_with("eed")) && !own.ends_with("ing");
  }

  // As in "the alarm rings", "Jones helps" and "the brakes fail".
  std::optional<std::size_t> after_one_noun() const {
    const std::size_t verb = is_listed(word(0), " a an the his her their ") ? 2 : 1;
    const std::string_view noun = word(verb - 1);
    const std::string_view next = word(verb + 1);
    const bool is_name = !noun.empty() && is_upper(noun[0]);
    const bool may_follow_verb = next.empty() || has_object_at(verb + 1) || is_name ||
                                 is_upper(next[0]) ||
                                 (is_listed(next, kPrepositions) && next != "of");
    if (!may_follow_verb || noun.ends_with("ing") || noun.ends_with("'s") ||
        is_listed(noun, kNumbers)) {
      return std::nullopt;
    }
    const bool agrees =
        ends_in_s(word(verb)) || (!is_name && ends_in_s(noun) && may_be_plural_verb(verb));
    return agrees ? std::optional(verb) : std::nullopt;
  }

  const WordList& words_;
  std::span<const std::string> variables_;
};

// As in "has promised".
bool is_participle(std::string_view rest) {
  const WordList words = words_in(rest);
  return !words.empty() && (words[0].ends_with("ed") || is_listed(words[0], " been seen taken "));
}

}  // namespace

bool is_listed(std::string_view word, std::string_view list) {
  std::string spaced = " ";
  for (const char letter : word) {
    spaced += to_lower(letter);
  }
  return word.find(' ') == word.npos && list.find(spaced + " ") != list.npos;
}

Saying saying_of(std::string_view words, std::span<const std::string> variables) {
  const WordList all = words_in(words);
  const VerbFinder finder(all, variables);
  const std::optional<std::size_t> place = finder.find();
  if (!place) {
    return {.subject = std::string(words), .may_be_clause = finder.may_hide_verb()};
  }
  const std::string_view verb = all[*place];
  const std::size_t start = verb.data() - words.data();
  Saying saying{std::string(words.substr(0, start - 1)), std::string(verb),
                std::string(words.substr(start + verb.size())),
                *place == 1 && finder.is_variable(0)};
  const auto has_scope = [](std::string_view word) {
    return is_listed(word, kWordsWithScope) || word.ends_with(',') || word.ends_with("n't");
  };
  const bool is_indefinite =
      !finder.is_variable(0) && (is_listed(all[0], " a an one ") || is_listed(all[0], kNumbers));
  // "has left" and "has food" look alike.
  const bool is_unclear_have =
      stem_of(verb) == "have" && !is_participle(saying.rest) && !finder.has_object_at(*place + 1);
  saying.is_deniable = std::none_of(all.begin(), all.end(), has_scope) && !is_indefinite &&
                       !is_unclear_have &&
                       (!is_listed(verb, kModalVerbs) || is_listed(verb, kVerbsThatTakeNot));
  return saying;
}

std::string Saying::as_written() const {
  return verb.empty() ? subject : subject + " " + verb + rest;
}

std::string Saying::affirmed() const {
  return has_open_subject ? with_verb(subject, verb + rest) : as_written();
}

std::string Saying::denied() const {
  if (!is_deniable) {
    return "it is not the case that " + affirmed();
  }
  Saying denial = *this;
  if (subject == "there" && is_listed(verb, kFormsOfBe)) {
    const bool has_article = rest.starts_with(" a ") || rest.starts_with(" an ");
    denial.rest = " no" + rest.substr(has_article ? rest.find(' ', 1) : 0);
  } else if (verb == "can") {
    denial.verb = "cannot";
  } else if (is_listed(verb, kVerbsThatTakeNot) ||
             (stem_of(verb) == "have" && is_participle(rest))) {
    denial.rest = " not" + rest;
  } else {
    denial.verb = stem_of(verb) == verb ? "do" : "does";
    denial.rest = " not " + stem_of(verb) + rest;
  }
  return denial.affirmed();
}

std::string Saying::as_state(bool is_so, bool is_event) const {
  if (!verb.empty()) {
    return is_so ? affirmed() : denied();
  }
  constexpr const char* kVerbs[2][2] = {{"does not hold", "holds"}, {"does not happen", "happens"}};
  return with_verb(as_noun(), kVerbs[is_event][is_so]);
}

std::string Saying::as_noun(bool is_so) const {
  const bool has_gerund = !verb.empty() && !is_listed(verb, kModalVerbs);
  if (has_gerund && (is_so || is_deniable)) {
    return subject + (is_so ? " " : " not ") + gerund_of(verb) + rest;
  }
  return (is_so ? "" : "the absence of ") +
         (verb.empty() && !may_be_clause ? subject : "“" + affirmed() + "”");
}

std::string with_verb(const std::string& subject, std::string_view predicate) {
  const bool is_speaker = subject == "I" || subject == "me";
  if (!is_speaker && !is_plural(subject)) {
    return subject + " " + std::string(predicate);
  }
  const std::string_view verb = predicate.substr(0, predicate.find(' '));
  std::string agreeing = stem_of(verb);
  if (verb == "is") {
    agreeing = is_speaker ? "am" : "are";
  } else if (verb == "was") {
    agreeing = is_speaker ? "was" : "were";
  }
  return (is_speaker ? "I" : subject) + " " + agreeing + std::string(predicate.substr(verb.size()));
}

std::string possessive(const std::string& owner) {
  constexpr std::pair<std::string_view, const char*> kPronouns[] = {
      {"I", "my"}, {"me", "my"}, {"you", "your"}, {"we", "our"}, {"they", "their"}};
  for (const auto& [pronoun, form] : kPronouns) {
    if (owner == pronoun) {
      return form;
    }
  }
  return owner + (is_plural(owner) && owner.ends_with('s') ? "'" : "'s");
}

std::string after_setting(const std::string& setting, const std::string& clause) {
  const std::string first = clause.substr(0, clause.find(' '));
  const bool would_run_on = first.size() < 2 || is_digit(first.back()) || first == "at";
  return setting + (would_run_on ? ", " : " ") + clause;
}

std::string as_sentence(std::string words) {
  const std::string_view first = std::string_view(words).substr(0, words.find(' '));
  if (is_listed(first,
                " an at both each either every for given he her his if it my no she that the "
                "there they we you ")) {
    words[0] = static_cast<char>(to_lower(words[0]) - 'a' + 'A');
  }
  return words + ".";
}

}  // namespace gnomon
