// As much English grammar as it takes to put a writer's words into our sentences. Where words have
// no shape that is known here, they stay whole, and a wording goes around them that suits any.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace gnomon {

// Its parts, joined, are the words as they were written.
struct Saying {
  // All the words, if no verb was found.
  std::string subject;
  std::string verb;
  // With the space before it.
  std::string rest;
  // A term is its subject, so that the verb must agree with whatever that is.
  bool has_open_subject = false;
  // "not" at the verb denies the whole, as it would not in "someone is dead".
  bool is_deniable = false;
  // No verb was found, though there may be one.
  bool may_be_clause = false;

  std::string as_written() const;
  std::string affirmed() const;
  std::string denied() const;
  // Of an event or a fluent, which need not be put as a clause: "the man is dead", "peace holds".
  std::string as_state(bool is_so, bool is_event) const;
  // As in "the man being dead", and "the man not being dead".
  std::string as_noun(bool is_so = true) const;
};

// `variables` stand for terms in the words.
Saying saying_of(std::string_view words, std::span<const std::string> variables);

// "you believe that" for "you" and "believes that".
std::string with_verb(const std::string& subject, std::string_view predicate);
std::string possessive(const std::string& owner);
// As in "at 3 the man is dead", but "at t, p is dead".
std::string after_setting(const std::string& setting, const std::string& clause);
// With a capital, unless it starts with what may be the name of a symbol.
std::string as_sentence(std::string words);

// `list` has a space before and after each word. The case of `word` does not matter.
bool is_listed(std::string_view word, std::string_view list);

}  // namespace gnomon
