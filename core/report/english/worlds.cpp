#include "report/english/worlds.hpp"

#include "logic/over_worlds.hpp"
#include "logic/substitution.hpp"
#include "report/english/shown.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

class WorldSpeaker {
 public:
  explicit WorldSpeaker(const Problem& reduced)
      : store_(*reduced.store),
        talk_(*reduced.world_talk),
        own_{.store = reduced.store, .dialect = talk_.dialect} {}

  std::string say(Expr formula) {
    formula = plainer(formula);
    const bool is_denied = store_.kind(formula) == Kind::Not;
    const Expr subject = is_denied ? store_.arg(formula, 0) : formula;
    const Kind kind = store_.kind(subject);
    if (kind == Kind::False && !is_denied) {
      return "there is a contradiction";
    }
    const std::optional<Expr> world = first_world_in(subject);
    if (const std::optional<Expr> own = as_typed(subject, world.value_or(talk_.actual))) {
      if (has_words(own_, *own)) {
        const Expr said = is_denied ? opposite(*own) : *own;
        return (world ? "at " + text(*world) + " " : "") + spoken(own_, said);
      }
      return text(*own) + (!world ? (is_denied ? " fails" : " holds")
                                  : (is_denied ? " is false at " : " is true at ") + text(*world));
    }
    if (is_atom(kind)) {
      return say_atom(subject, is_denied ? " is not " : " is ");
    }
    if (is_denied && kind == Kind::And) {
      const auto denials = mapped(store_.args(subject), [&](Expr part) { return opposite(part); });
      return say(store_.make(Kind::Or, denials));
    }
    if (is_denied) {
      return "it is not so that " + say(subject);
    }
    const Args parts = store_.args(formula);
    if (is_quantifier(kind)) {
      return say_quantified(formula);
    }
    if (kind == Kind::Implies) {
      return "if " + say(parts[0]) + ", then " + say(parts[1]);
    }
    const auto said = mapped(parts, [&](Expr part) { return say(part); });
    return kind == Kind::Or ? "either " + joined(said, ", or ")
                            : joined(said, kind == Kind::And ? ", and " : " just if ");
  }

  std::optional<std::string> introduce(Expr supposed, Args before) {
    supposed = plainer(supposed);
    std::vector<Expr> worlds = talk_.all_worlds_in(store_, supposed);
    std::erase_if(worlds, [&](Expr world) {
      return !store_.is_ground(world) ||
             any_part(store_, before, [&](Expr part) { return part == world; });
    });
    if (worlds.empty()) {
      return std::nullopt;
    }
    const std::string name = text(worlds.front());
    const bool has_more = store_.kind(supposed) == Kind::And;
    const Expr first = has_more ? store_.arg(supposed, 0) : supposed;
    const std::optional<std::string> phrase = phrase_for(first);
    if (!phrase || talk_.worlds_in(store_, first).back() != worlds.front()) {
      return "Take a world " + name + " such that " + say(supposed) + ".";
    }
    return "Take " + *phrase +
           (has_more ? clause_on(worlds.front(), store_.arg(supposed, 1)) : "") + ", and call it " +
           name + ".";
  }

 private:
  std::optional<std::string> phrase_for(Expr atom) {
    const std::optional<Expr> condition = condition_in(atom);
    if (!condition) {
      return std::nullopt;
    }
    const std::string world =
        talk_.system.is_centred ? "closest world to " + text(store_.arg(atom, 0)) : "best world";
    const bool is_any = store_.kind(*condition) == Kind::True;
    return "a " + world +
           (is_any                        ? ""
            : has_words(own_, *condition) ? " where " + spoken(own_, *condition)
                                          : " where " + text(*condition) + " holds");
  }

  std::string text(Expr own) const { return text_of(own_, own); }

  // As in ", which is better than w1".
  std::string clause_on(Expr world, Expr formula) {
    const std::string said = say(formula);
    const std::string name = text(world);
    if (said.starts_with(name + " is ")) {
      return ", which" + said.substr(name.size());
    }
    if (const std::string at = "at " + name + " ";
        said.starts_with(at) && as_typed(formula, world)) {
      return ", at which " + said.substr(at.size());
    }
    if (said.ends_with(" at " + name) && as_typed(formula, world)) {
      return ", at which " + said.substr(0, said.rfind(" at "));
    }
    return ", " + name + ", such that " + said;
  }

  std::string say_atom(Expr atom, const std::string& is) {
    const Args worlds = talk_.worlds_in(store_, atom);
    if (const std::optional<std::string> phrase = phrase_for(atom)) {
      return text(worlds.back()) + is + *phrase;
    }
    const std::string relation = store_.kind(atom) == Kind::Equal ? ""
                                 : talk_.system.is_centred
                                     ? "closer to " + text(worlds.front()) + " than "
                                     : "better than ";
    return text(worlds.rbegin()[1]) + is + relation + text(worlds.back());
  }

  std::string say_quantified(Expr formula) {
    std::string name(store_.bound_name(formula));
    while (mentions(store_, formula, store_.named(Kind::Witness, name))) {
      name += "'";
    }
    const Expr variable = store_.named(Kind::Witness, name);
    const Expr body = plainer(instantiate(store_, formula, variable));
    const bool is_all = store_.kind(formula) == Kind::Forall;
    const Expr first = store_.kind(body) == Kind::And ? store_.arg(body, 0) : body;
    const std::optional<std::string> phrase = is_all ? std::nullopt : phrase_for(first);
    if (phrase && talk_.worlds_in(store_, first).back() == variable) {
      return "there is " + *phrase +
             (first == body ? "" : clause_on(variable, store_.arg(body, 1)));
    }
    const std::string which = (is_world_in(body, variable) ? "world " : "thing ") + name;
    return (is_all ? "for every " + which + ", " : "there is a " + which + " such that ") +
           say(body);
  }

  std::optional<Expr> condition_in(Expr atom) {
    const WorldTalk::Condition* condition = talk_.condition_of(store_.head(atom));
    if (condition == nullptr) {
      return std::nullopt;
    }
    const Args things = store_.args(atom).subspan(talk_.worlds_in(store_, atom).size());
    return substitute(store_, condition->pattern, things);
  }

  bool is_world_in(Expr formula, Expr term) const {
    const std::vector<Expr> worlds = talk_.all_worlds_in(store_, formula);
    return std::count(worlds.begin(), worlds.end(), term) > 0;
  }

  std::optional<Expr> first_world_in(Expr formula) const {
    std::vector<Expr> worlds = talk_.all_worlds_in(store_, formula);
    std::erase_if(worlds, [&](Expr world) { return store_.kind(world) == Kind::Bound; });
    return worlds.empty() ? std::nullopt : std::optional(worlds.front());
  }

  // The formula of the problem's own language whose truth at `world` this states, if there is one.
  std::optional<Expr> as_typed(Expr formula, Expr world) {
    const Kind kind = store_.kind(formula);
    const Args args = store_.args(formula);
    if (is_quantifier(kind)) {
      return quantified_as_typed(formula, world);
    }
    if (is_atom(kind)) {
      const Symbol head = store_.head(formula);
      if (kind == Kind::Equal || head == talk_.better || talk_.condition_of(head) != nullptr ||
          args.front() != world) {
        return std::nullopt;
      }
      return head == talk_.same ? store_.make(Kind::Equal, args.subspan(1))
                                : store_.named(kind, store_.name(formula), args.subspan(1));
    }
    std::vector<Expr> parts;
    for (Expr arg : args) {
      const std::optional<Expr> part = as_typed(arg, world);
      if (!part) {
        return std::nullopt;
      }
      parts.push_back(*part);
    }
    return store_.rebuild(formula, parts);
  }

  std::optional<Expr> quantified_as_typed(Expr formula, Expr world) {
    const Kind kind = store_.kind(formula);
    const Expr variable = store_.variable(next_variable_++);
    const Expr body = instantiate(store_, formula, variable);
    if (!is_world_in(body, variable)) {
      const std::optional<Expr> own = as_typed(body, world);
      return own ? generalise(store_, kind, store_.bound_name(formula), variable, *own) : own;
    }
    const bool is_all = kind == Kind::Forall;
    const bool is_confined = store_.kind(body) == (is_all ? Kind::Implies : Kind::And);
    const auto condition = is_confined ? condition_in(store_.arg(body, 0)) : std::nullopt;
    if (!condition) {
      const std::optional<Expr> own = as_typed(body, variable);
      return own ? store_.make(is_all ? Kind::Necessarily : Kind::Possibly, {*own}) : own;
    }
    const Args worlds = talk_.worlds_in(store_, store_.arg(body, 0));
    const bool fits = worlds.back() == variable && (worlds.size() == 1 || worlds.front() == world);
    const std::optional<Expr> own = fits ? as_typed(store_.arg(body, 1), variable) : std::nullopt;
    if (!own) {
      return own;
    }
    const Expr conditional = store_.make(Kind::Best, {*condition, is_all ? *own : opposite(*own)});
    return is_all ? conditional : opposite(conditional);
  }

  Expr opposite(Expr formula) {
    return store_.kind(formula) == Kind::Not ? store_.arg(formula, 0)
                                             : store_.make(Kind::Not, {formula});
  }

  // ¬(A → B) as A ∧ ¬B, and ¬¬A as A.
  Expr plainer(Expr formula) {
    const Expr denied = opposite(formula);
    if (store_.kind(formula) != Kind::Not) {
      return formula;
    }
    if (store_.kind(denied) == Kind::Implies) {
      return store_.make(Kind::And, {store_.arg(denied, 0), opposite(store_.arg(denied, 1))});
    }
    return store_.kind(denied) == Kind::Not ? plainer(opposite(denied)) : formula;
  }

  Store& store_;
  const WorldTalk& talk_;
  // For printing in the language that was typed.
  const Problem own_;
  std::uint32_t next_variable_ = 0;
};

}  // namespace

std::string about_worlds(const Problem& reduced, Expr formula) {
  return WorldSpeaker(reduced).say(formula);
}

std::optional<std::string> introduction_of_world(const Problem& reduced, const FitchProof& proof,
                                                 std::size_t line) {
  const Scopes scopes(proof);
  std::vector<Expr> before = {reduced.world_talk->actual};
  for (std::size_t earlier = 0; earlier < line; ++earlier) {
    if (scopes.reaches(line, earlier) && proof.lines[earlier].rule == FitchRule::Supposition) {
      before.push_back(proof.lines[earlier].formula);
    }
  }
  return WorldSpeaker(reduced).introduce(proof.lines[line].formula, before);
}

std::string note_on_worlds(const Problem& reduced) {
  const std::string actual = reduced.store->name(reduced.world_talk->actual);
  return "The actual world is " + actual +
         ". In the steps, each atom names first the world at which it is true, and each "
         "condition has a predicate for its best worlds.";
}

}  // namespace gnomon
