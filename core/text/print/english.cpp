// Reads a formula aloud. The user's own predicates stay as they are written, since nothing tells
// whether Loves(a, b) is a verb.
#include "logic/calculus.hpp"
#include "logic/ethics/dilemma.hpp"
#include "text/print/printer.hpp"

namespace gnomon {
namespace {

struct Phrase {
  Kind kind;
  std::string_view affirmed;
  std::string_view denied;
};

// What stands between two terms, or between an agent and a content.
constexpr Phrase kPhrases[] = {
    {Kind::Equal, " is ", " is not "},
    {Kind::Less, " is less than ", " is not less than "},
    {Kind::LessEqual, " is at most ", " is not at most "},
    {Kind::Greater, " is greater than ", " is not greater than "},
    {Kind::GreaterEqual, " is at least ", " is not at least "},
    {Kind::Member, " is in ", " is not in "},
    {Kind::Believes, " believes that ", " does not believe that "},
    {Kind::Ought, " ought to see to it that ", " is not obliged to see to it that "},
    {Kind::Goal, " has the goal that ", " does not have the goal that "},
    {Kind::Knows, " knows that ", " does not know that "},
    {Kind::Common, "it is common knowledge that ", "it is not common knowledge that "},
    {Kind::Intends, " intends that ", " does not intend that "},
    {Kind::Perceives, " perceives that ", " does not perceive that "},
    {Kind::Desires, " desires that ", " does not desire that "},
    {Kind::Says, " says that ", " does not say that "},
    {Kind::Communicates, " tells ", " does not tell "},
    {Kind::Necessarily, "it is necessary that ", "it is not necessary that "},
    {Kind::Possibly, "it is possible that ", "it is impossible that "},
};

constexpr Phrase kPhrasesOfTime[] = {
    {Kind::Less, " is before ", " is not before "},
    {Kind::LessEqual, " is no later than ", " is later than "},
    {Kind::Greater, " is after ", " is not after "},
    {Kind::GreaterEqual, " is no earlier than ", " is earlier than "},
};

// What follows the first term of an atom of the event calculus. A time comes last.
struct CausalPhrase {
  std::string_view predicate;
  std::size_t arity;
  std::string_view affirmed;
  std::string_view denied;
  bool is_timed = true;
};

constexpr CausalPhrase kCausalPhrases[] = {
    {"Initially", 1, " holds at the start", " does not hold at the start", false},
    {"Moment", 1, " is a moment", " is no moment", false},
    {"Holds", 2, " holds", " does not hold"},
    {"Happens", 2, " happens", " does not happen"},
    {"Initiates", 3, " brings about ", " does not bring about "},
    {"Terminates", 3, " puts an end to ", " does not put an end to "},
};

const Phrase* phrase_for(Kind kind, std::span<const Phrase> phrases) {
  for (const Phrase& phrase : phrases) {
    if (phrase.kind == kind) {
      return &phrase;
    }
  }
  return nullptr;
}

class Speaker {
 public:
  Speaker(const Store& store, const Dialect& dialect, Printer& printer)
      : store_(store), dialect_(dialect), printer_(printer) {}

  void say(Expr expr) {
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
    } else if (const CausalPhrase* phrase = causal_phrase(subject)) {
      say_causal(*phrase, store_.args(subject), is_denied);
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
      printer_.write(kind == Kind::True ? "a trivial truth holds" : "a contradiction holds");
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
      say_within(parts[place], !is_closed(parts[place]) && !ends_clause);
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
    const bool is_of_times = is_order(kind) && store_.contains(atom, kind_set(Kind::Moment));
    const Phrase& phrase =
        *(is_of_times ? phrase_for(kind, kPhrasesOfTime) : phrase_for(kind, kPhrases));
    printer_.write(store_.arg(atom, 0));
    printer_.write(is_denied ? phrase.denied : phrase.affirmed);
    printer_.write(store_.arg(atom, 1));
  }

  const CausalPhrase* causal_phrase(Expr atom) const {
    for (const CausalPhrase& phrase : kCausalPhrases) {
      if (dialect_.is_causal && store_.kind(atom) == Kind::Predicate &&
          store_.name(atom) == phrase.predicate && store_.args(atom).size() == phrase.arity) {
        return &phrase;
      }
    }
    return nullptr;
  }

  void say_causal(const CausalPhrase& phrase, Args args, bool is_denied) {
    const auto say_when = [&] {
      const bool is_decisive = store_.name(args.back()) == ethics::kDecisiveMoment;
      printer_.write(is_decisive ? " when it matters" : " at ");
      if (!is_decisive) {
        printer_.write(args.back());
      }
    };
    const bool is_change = args.size() == 3;
    printer_.write(args[0]);
    if (is_change) {
      say_when();
    }
    printer_.write(is_denied ? phrase.denied : phrase.affirmed);
    if (is_change) {
      printer_.write(args[1]);
    } else if (phrase.is_timed) {
      say_when();
    }
  }

  void say_time(Expr time) {
    if (store_.kind(time) != Kind::Moment || store_.name(time) != "now") {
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
      printer_.write("for " + store_.name(expr) + ", ");
    }
    if (row.timed) {
      say_time(args[row.agents]);
    }
    if (row.agents > 0) {
      printer_.write(args[0]);
    }
    say_verb(row, is_denied);
    if (row.agents > 1) {
      printer_.write(args[1]);
      printer_.write(" that ");
    }
    if (row.contents == 1) {
      say_last(args.back());
      return;
    }
    say_within(args.back(), !is_closed(args.back()));
    printer_.write(" when ");
    say_last(args[row.places()]);
  }

  // An operator with no phrase of its own is read by the verb of its row.
  void say_verb(const Operator& row, bool is_denied) {
    if (const Phrase* phrase = phrase_for(row.kind, kPhrases)) {
      printer_.write(is_denied ? phrase->denied : phrase->affirmed);
      return;
    }
    printer_.write(is_denied ? " is not one who " : " ");
    printer_.write(row.verb);
    printer_.write(" that ");
  }

  const Store& store_;
  const Dialect& dialect_;
  Printer& printer_;
};

}  // namespace

std::string seen_phrase(const Problem& problem, Symbol box, const std::string& from) {
  const std::string& name = problem.store->name(box);
  if (problem.dialect->is_deontic && name == kDeonticBox) {
    return "is ideal, as seen from " + from;
  }
  return "is possible" + (name.empty() ? "" : " for " + name) + " from " + from;
}

void write_in_english(const Store& store, const Dialect& dialect, Expr expr, Printer& printer) {
  Speaker(store, dialect, printer).say(expr);
}

}  // namespace gnomon
