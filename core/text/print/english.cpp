// Reads a formula aloud. A predicate that the key has no words for stays as it is written, since
// nothing else tells whether Loves(a, b) is a verb.
#include <utility>

#include "logic/calculus.hpp"
#include "logic/ethics/dilemma.hpp"
#include "text/key.hpp"
#include "text/print/printer.hpp"
#include "text/text.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

struct Phrase {
  Kind kind;
  std::string_view affirmed;
  std::string_view denied;
};

// What stands between two terms, or between an agent and a content.
constexpr Phrase kPhrases[] = {
    {Kind::Equal, "is ", "is not "},
    {Kind::Less, "is less than ", "is not less than "},
    {Kind::LessEqual, "is at most ", "is not at most "},
    {Kind::Greater, "is greater than ", "is not greater than "},
    {Kind::GreaterEqual, "is at least ", "is not at least "},
    {Kind::Member, "is in ", "is not in "},
    {Kind::Believes, "believes that ", "does not believe that "},
    {Kind::Ought, "ought to see to it that ", "is not obliged to see to it that "},
    {Kind::Goal, "has the goal that ", "does not have the goal that "},
    {Kind::Knows, "knows that ", "does not know that "},
    {Kind::Common, "it is common knowledge that ", "it is not common knowledge that "},
    {Kind::Intends, "intends that ", "does not intend that "},
    {Kind::Perceives, "perceives that ", "does not perceive that "},
    {Kind::Desires, "desires that ", "does not desire that "},
    {Kind::Says, "says that ", "does not say that "},
    {Kind::Communicates, "tells ", "does not tell "},
    {Kind::Necessarily, "it is necessary that ", "it is not necessary that "},
    {Kind::Possibly, "it is possible that ", "it is impossible that "},
};

constexpr Phrase kPhrasesOfTime[] = {
    {Kind::Less, "is before ", "is not before "},
    {Kind::LessEqual, "is no later than ", "is later than "},
    {Kind::Greater, "is after ", "is not after "},
    {Kind::GreaterEqual, "is no earlier than ", "is earlier than "},
};

// An atom of the event calculus, by its predicate. Its terms are events and fluents, and then a
// time.
enum class Causal : std::uint8_t { Initially, Moment, Holds, Happens, Initiates, Terminates };
constexpr std::pair<std::string_view, std::size_t> kCausalPredicates[] = {
    {"Initially", 1}, {"Moment", 1},    {"Holds", 2},
    {"Happens", 2},   {"Initiates", 3}, {"Terminates", 3}};

const Phrase* phrase_for(Kind kind, std::span<const Phrase> phrases) {
  for (const Phrase& phrase : phrases) {
    if (phrase.kind == kind) {
      return &phrase;
    }
  }
  return nullptr;
}

// A box is named after an agent, who need not be a term of the problem.
std::string box_owner(const Dialect& dialect, const std::string& name) {
  for (std::size_t place = dialect.key ? dialect.key->entries.size() : 0; place-- > 0;) {
    const KeyEntry& entry = dialect.key->entries[place];
    if (entry.name == name && entry.places.empty() && entry.saying.verb.empty()) {
      return entry.saying.subject;
    }
  }
  return name;
}

class Speaker {
 public:
  Speaker(const Store& store, const Dialect& dialect, Printer& printer)
      : store_(store), dialect_(dialect), printer_(printer) {}

  // `time_before` is that of the conjunct before it, and need not be said again.
  void say(Expr expr, const std::string& time_before = "") {
    if (printer_.is_full()) {
      return;
    }
    const bool is_denied = store_.kind(expr) == Kind::Not;
    const Expr subject = is_denied ? store_.arg(expr, 0) : expr;
    const Kind kind = store_.kind(subject);
    if (is_modal(kind)) {
      say_modal(subject, is_denied);
    } else if (kind == Kind::Best && dialect_.is_deontic) {
      say_conditional_ought(subject, is_denied, is_permission(store_, dialect_, expr));
    } else if (const std::optional<Saying> saying = printer_.saying_for(subject)) {
      printer_.write(is_term(kind) ? saying->as_written()
                     : is_denied   ? saying->denied()
                                   : saying->affirmed());
    } else if (const std::optional<Causal> predicate = causal_predicate(subject)) {
      say_causal(*predicate, store_.args(subject), is_denied, time_before);
    } else if (dialect_.is_causal && ethics::is_rank(store_, subject)) {
      say_rank(subject, is_denied);
    } else if (is_atom(kind) && !is_named(kind)) {
      say_comparison(subject, is_denied);
    } else if (is_quantifier(kind) && (!is_denied || kind == Kind::Exists)) {
      say_quantified(subject, is_denied);
    } else if (is_denied) {
      printer_.write(is_atom(kind) ? "not " : "it is not the case that ");
      say_last(subject);
    } else if (kind > Kind::Not) {
      say_connected(expr);
    } else if (kind == Kind::True || kind == Kind::False) {
      printer_.write(kind == Kind::True ? "a trivial truth holds" : "there is a contradiction");
    } else {
      printer_.write(expr);
    }
  }

 private:
  // Whether its reading ends so plainly that nothing after it could be taken for a part of it.
  bool is_closed(Expr expr) const {
    const Expr subject = store_.kind(expr) == Kind::Not ? store_.arg(expr, 0) : expr;
    return store_.kind(subject) < Kind::Not;
  }

  bool is_junction(Expr expr) const {
    return store_.kind(expr) == Kind::And || store_.kind(expr) == Kind::Or;
  }

  void say_within(Expr expr, bool is_bracketed) {
    printer_.write(is_bracketed ? "(" : "");
    say(expr);
    printer_.write(is_bracketed ? ")" : "");
  }

  // At the end of a clause. "Both" and "either" show where a junction starts.
  void say_last(Expr expr) {
    if (is_junction(expr)) {
      printer_.write(store_.kind(expr) == Kind::Or   ? "either "
                     : store_.args(expr).size() == 2 ? "both "
                                                     : "");
    }
    say_within(expr, store_.kind(expr) == Kind::Iff);
  }

  void say_connected(Expr expr) {
    const Kind kind = store_.kind(expr);
    const Args parts = store_.args(expr);
    if (is_conditional(kind) || kind == Kind::Best) {
      const bool is_factual = kind == Kind::Implies;
      const Kind condition = store_.kind(parts[0]);
      printer_.write(is_factual ? "if " : "if it were that ");
      say_within(parts[0], is_conditional(condition) || condition == Kind::Best);
      printer_.write(is_factual ? ", then " : ", it would be that ");
      say_last(parts[1]);
      return;
    }
    const std::string_view between = kind == Kind::And  ? " and "
                                     : kind == Kind::Or ? " or "
                                                        : " if and only if ";
    for (std::size_t place = 0; place < parts.size() && !printer_.is_full(); ++place) {
      const Kind inner = store_.kind(parts[place]);
      const bool ends_clause = place + 1 == parts.size() && (inner == Kind::Not || is_modal(inner));
      printer_.write(place == 0 ? "" : between);
      const std::string time_before = std::exchange(time_just_said_, "");
      if (kind == Kind::And && place > 0 && is_closed(parts[place]) &&
          is_closed(parts[place - 1])) {
        say(parts[place], time_before);
      } else {
        say_within(parts[place], !is_closed(parts[place]) && !ends_clause);
      }
    }
  }

  void say_conditional_ought(Expr ought, bool is_denied, bool permits) {
    const Args parts = store_.args(ought);
    if (store_.kind(parts[0]) != Kind::True) {
      printer_.write("given that ");
      say_within(parts[0], !is_closed(parts[0]) && !is_junction(parts[0]));
      printer_.write(", ");
    }
    printer_.write(permits     ? "it is permitted that "
                   : is_denied ? "it is not obligatory that "
                               : "it is obligatory that ");
    say_last(permits ? store_.arg(parts[1], 0) : parts[1]);
  }

  void say_quantified(Expr expr, bool is_denied) {
    const Kind kind = store_.kind(expr);
    printer_.write(kind == Kind::Forall ? "for every "
                   : is_denied          ? "there is no "
                                        : "there is some ");
    std::size_t count = 0;
    for (; store_.kind(expr) == kind && !printer_.is_full(); ++count) {
      const Expr body = store_.arg(expr, 0);
      printer_.write(count == 0 ? "" : store_.kind(body) == kind ? ", " : " and ");
      printer_.bind(expr);
      expr = body;
    }
    printer_.write(kind == Kind::Forall ? ", " : " such that ");
    say_last(expr);
    for (; count > 0; --count) {
      printer_.unbind();
    }
  }

  void say_comparison(Expr atom, bool is_denied) {
    const Kind kind = store_.kind(atom);
    const bool is_of_times =
        is_order(kind) && (store_.contains(atom, kind_set(Kind::Moment)) || dialect_.orders_times);
    const Phrase& phrase =
        *(is_of_times ? phrase_for(kind, kPhrasesOfTime) : phrase_for(kind, kPhrases));
    const std::string left = printer_.text_of(store_.arg(atom, 0));
    if (const std::vector<std::string> items = items_of(store_.arg(atom, 1));
        kind == Kind::Member && items.size() > 1) {
      return printer_.write(with_verb(left, is_denied ? "is none of " : "is one of ") +
                            listed(items, kWholeList));
    }
    printer_.write(with_verb(left, is_denied ? phrase.denied : phrase.affirmed));
    printer_.write(store_.arg(atom, 1));
  }

  // Empty unless the term is a short list that is written out.
  std::vector<std::string> items_of(Expr list) {
    constexpr std::size_t kMostItems = 12;
    std::vector<std::string> items;
    for (; store_.kind(list) == Kind::Cons && items.size() < kMostItems;
         list = store_.arg(list, 1)) {
      items.push_back(printer_.text_of(store_.arg(list, 0)));
    }
    return store_.kind(list) == Kind::EmptyList ? items : std::vector<std::string>();
  }

  std::optional<Causal> causal_predicate(Expr atom) const {
    for (const auto& row : kCausalPredicates) {
      if (dialect_.is_causal && store_.kind(atom) == Kind::Predicate &&
          store_.name(atom) == row.first && store_.args(atom).size() == row.second) {
        return static_cast<Causal>(&row - kCausalPredicates);
      }
    }
    return std::nullopt;
  }

  void say_causal(Causal predicate, Args args, bool is_denied, const std::string& time_before) {
    if (predicate == Causal::Moment) {
      printer_.write(args[0]);
      return printer_.write(is_denied ? " is no moment" : " is a moment");
    }
    const bool is_decisive = store_.name(args.back()) == ethics::kDecisiveMoment;
    const std::string when = predicate == Causal::Initially ? "at the start"
                             : is_decisive                  ? "when it matters"
                                                            : "at " + printer_.text_of(args.back());
    const Saying first = printer_.saying_or_symbols(args[0]);
    if (predicate == Causal::Initiates || predicate == Causal::Terminates) {
      constexpr const char* kVerbs[2][2] = {{" brings about ", " does not bring about "},
                                            {" puts an end to ", " does not put an end to "}};
      return printer_.write(first.as_noun() + " " + when +
                            kVerbs[predicate == Causal::Terminates][is_denied] +
                            printer_.saying_or_symbols(args[1]).as_noun());
    }
    const std::string state = first.as_state(!is_denied, predicate == Causal::Happens);
    // The time comes first where the words may end in a place, as in "the trolley is at 5".
    if (first.verb.empty() || is_decisive) {
      return printer_.write(state + " " + when);
    }
    printer_.write(when == time_before ? state : after_setting(when, state));
    time_just_said_ = when;
  }

  void say_rank(Expr atom, bool is_denied) {
    std::string rank = store_.name(atom);
    rank[0] = to_lower(rank[0]);
    printer_.write(printer_.saying_or_symbols(store_.arg(atom, 0)).as_noun() +
                   (is_denied ? " is not " : " is ") + rank);
  }

  void say_time(Expr time) {
    if (store_.name(time) != dialect_.tacit_time) {
      printer_.write("at ");
      printer_.write(time);
      printer_.write(", ");
    }
  }

  void say_modal(Expr expr, bool is_denied) {
    const Operator& row = operator_of(store_.kind(expr));
    const Args args = store_.args(expr);
    if (is_deontic(store_, dialect_, expr)) {
      printer_.write(is_denied ? "it is not " : "it is ");
      printer_.write(row.kind == Kind::Necessarily ? "obligatory that " : "permitted that ");
      return say_last(args.back());
    }
    if (!store_.name(expr).empty()) {
      printer_.write("for " + box_owner(dialect_, store_.name(expr)) + ", ");
    }
    if (row.timed) {
      say_time(args[row.agents]);
    }
    const std::string verb = verb_for(row, is_denied);
    printer_.write(row.agents > 0 ? with_verb(printer_.text_of(args[0]), verb) : verb);
    if (row.agents > 1) {
      printer_.write(args[1]);
      printer_.write(" that ");
    }
    if (row.contents == 1 || store_.kind(args[row.places()]) == Kind::True) {
      say_last(args.back());
      return;
    }
    say_within(args.back(), !is_closed(args.back()));
    printer_.write(" when ");
    say_last(args[row.places()]);
  }

  // An operator with no phrase of its own is read by the verb of its row.
  static std::string verb_for(const Operator& row, bool is_denied) {
    if (const Phrase* phrase = phrase_for(row.kind, kPhrases)) {
      return std::string(is_denied ? phrase->denied : phrase->affirmed);
    }
    return (is_denied ? "is not one who " : "") + std::string(row.verb) + " that ";
  }

  const Store& store_;
  const Dialect& dialect_;
  Printer& printer_;
  std::string time_just_said_;
};

}  // namespace

std::string seen_phrase(const Problem& problem, Symbol box, const std::string& from) {
  const std::string& name = problem.store->name(box);
  if (problem.dialect->is_deontic && name == kDeonticBox) {
    return "is ideal, as seen from " + from;
  }
  return "is possible" + (name.empty() ? "" : " for " + box_owner(*problem.dialect, name)) +
         " from " + from;
}

void write_in_english(const Store& store, const Dialect& dialect, Expr expr, Printer& printer) {
  Speaker(store, dialect, printer).say(expr);
}

}  // namespace gnomon
