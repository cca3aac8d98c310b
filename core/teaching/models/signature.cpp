#include "teaching/models/signature.hpp"

#include <algorithm>

#include "check/model/variables.hpp"
#include "logic/constants.hpp"
#include "logic/modalities.hpp"
#include "logic/principles.hpp"
#include "logic/shape.hpp"
#include "logic/sort_by.hpp"
#include "logic/substitution.hpp"
#include "text/print/print.hpp"

namespace gnomon {
namespace {

using Role = ModelSymbol::Role;

constexpr std::string_view kHeadPunctuation = " ,():#%";

class SignatureFinder {
 public:
  explicit SignatureFinder(const Problem& problem)
      : problem_(problem), store_(*problem.store), sorts_(*problem.sorts) {}

  ModelSignature find() {
    for (Expr formula : formulas_of(problem_)) {
      visit(formula);
    }
    for (const PrincipleUse& use : principles_as_written(problem_)) {
      visit(closed_statement(store_, use));
    }
    give_heads();
    const std::vector<Symbol> modalities = modalities_in_play(problem_);
    const bool has_worlds = !modalities.empty() || problem_.logic.preference != nullptr;
    if (const Preference* system = problem_.logic.preference) {
      const Role role = system->is_centred  ? Role::Closer
                        : system->is_ranked ? Role::Ranks
                                            : Role::Better;
      signature_.symbols.push_back({role, head_of_worlds(), {Realm::Worlds, Realm::Worlds}});
    } else {
      for (Symbol modality : modalities) {
        add_arrows(modality, modalities);
      }
    }
    signature_.realms = signature_.open_realms;
    add_once(signature_.realms, Realm::Things);
    sort_by(signature_.realms);
    for (Realm realm : signature_.realms) {
      add_order_of(realm, has_worlds);
    }
    if (signature_.is_timeless) {
      std::erase(signature_.open_realms, Realm::Times);
    }
    if (has_worlds) {
      signature_.open_realms.push_back(Realm::Worlds);
    }
    return std::move(signature_);
  }

 private:
  const char* head_of_worlds() const {
    const Preference* system = problem_.logic.preference;
    return system == nullptr ? "sees" : system->is_centred ? "closer" : "better";
  }

  Realm realm_of(Expr term) {
    const auto of_variable = [&](Expr variable) {
      return store_.kind(variable) == Kind::Bound
                 ? bound_.rbegin()[store_.number(variable)]
                 : sorts_.answer_variables[store_.number(variable)].category();
    };
    const auto realm = static_cast<Realm>(sorts_.category_of(store_, term, of_variable));
    add_once(signature_.open_realms, realm);
    const bool is_now = store_.kind(term) == Kind::Moment && store_.name(term) == "now";
    signature_.is_timeless = signature_.is_timeless && (is_now || realm != Realm::Times);
    return realm;
  }

  void visit(Expr part) {
    const Kind kind = store_.kind(part);
    const auto realms_of = [&](Args terms) {
      return mapped(terms, [&](Expr term) { return realm_of(term); });
    };
    if (is_table_atom(store_, sorts_, part)) {
      const Shape shape = shape_of(store_, part);
      add({.role = Role::Predicate, .places = realms_of(shape.holes), .pattern = shape.pattern});
      for (Expr hole : shape.holes) {
        visit(hole);
      }
      return;
    }
    if (is_term(kind)) {
      note_term(part);
    } else if (kind == Kind::Equal || is_order(kind)) {
      add_once(kind == Kind::Equal ? equated_ : compared_, realm_of(store_.arg(part, 0)));
    } else if (is_quantifier(kind)) {
      bound_.push_back(store_.sort(part).category());
      realm_of(store_.bound(0));
    }
    for (Expr inner : store_.args(part)) {
      visit(inner);
    }
    if (is_quantifier(kind)) {
      bound_.pop_back();
    }
  }

  void note_term(Expr term) {
    const Kind kind = store_.kind(term);
    const Realm value = realm_of(term);
    const bool is_calculated =
        (kind == Kind::Length || kind == Kind::Sum) && !sorts_.is_ordinary(store_, term);
    if (!has_table(kind) || is_calculated) {
      return;
    }
    std::vector<Realm> places = mapped(store_.args(term), [&](Expr arg) { return realm_of(arg); });
    const Expr pattern = store_.rebuild(term, first_variables(store_, places.size()));
    places.push_back(value);
    if (value == Realm::Times &&
        !is_ordered_moment(store_, store_.head(term), problem_.logic.calculus)) {
      has_loose_time_ = true;
    }
    add({.role = Role::Function,
         .places = std::move(places),
         .symbol = store_.head(term),
         .pattern = pattern,
         .is_idle = kind == Kind::Moment || kind == Kind::Self});
  }

  void add(ModelSymbol symbol) {
    std::vector<ModelSymbol>& symbols = signature_.symbols;
    const auto is_same = [&](const ModelSymbol& other) { return other.pattern == symbol.pattern; };
    if (std::none_of(symbols.begin(), symbols.end(), is_same)) {
      symbols.push_back(std::move(symbol));
    }
  }

  // A symbol goes by its name, or where that will not do, by its shape, as in F(_, _).
  void give_heads() {
    const Dialect plain{.has_numbers = problem_.dialect->has_numbers};
    for (ModelSymbol& symbol : signature_.symbols) {
      const std::string& name = store_.name(symbol.pattern);
      const auto has_its_name = [&](const ModelSymbol& other) {
        return store_.name(other.pattern) == name;
      };
      bool is_clear =
          is_named(store_.kind(symbol.pattern)) && name != head_of_worlds() &&
          name.find_first_of(kHeadPunctuation) == name.npos &&
          std::count_if(signature_.symbols.begin(), signature_.symbols.end(), has_its_name) == 1;
      for (std::size_t realm = 0; realm < kRealmCount; ++realm) {
        is_clear = is_clear && name != name_of(static_cast<Realm>(realm));
      }
      symbol.head = is_clear ? name : shape_text(symbol, plain);
    }
  }

  std::string shape_text(const ModelSymbol& symbol, const Dialect& dialect) const {
    const Expr blank = store_.named(Kind::Witness, "_");
    const Expr shape = substitute(store_, symbol.pattern, std::vector(symbol.places.size(), blank));
    const bool is_bare = store_.args(shape).empty() && is_named(store_.kind(shape));
    return print(store_, dialect, shape) + (!is_bare                        ? ""
                                            : symbol.role == Role::Function ? "()"
                                                                            : "?");
  }

  void add_arrows(Symbol modality, const std::vector<Symbol>& all) {
    const Operator& row = operator_of(store_.kind(modality));
    ModelSymbol arrows{.role = Role::Arrows, .head = std::string(row.name), .symbol = modality};
    const auto is_box = [&](Symbol each) { return store_.kind(each) == Kind::Necessarily; };
    if (is_box(modality)) {
      const bool is_sole = std::count_if(all.begin(), all.end(), is_box) == 1;
      arrows.head =
          is_sole || store_.name(modality).empty() ? "sees" : box_sign(store_, {}, modality);
    }
    const auto add_place = [&](Sort sort) {
      arrows.places.push_back(static_cast<Realm>(sort.category()));
      add_once(signature_.open_realms, arrows.places.back());
    };
    if (row.agents > 0) {
      add_place(sorts_.agent);
    }
    if (row.timed && (!signature_.is_timeless || sorts_.time != kTime)) {
      add_place(sorts_.time);
    }
    arrows.places.insert(arrows.places.end(), {Realm::Worlds, Realm::Worlds});
    signature_.symbols.push_back(std::move(arrows));
  }

  // With one world, names of one thing can simply have one value.
  void add_order_of(Realm realm, bool has_worlds) {
    const auto is_among = [&](const std::vector<Realm>& realms) {
      return std::count(realms.begin(), realms.end(), realm) > 0;
    };
    const bool is_ordered = realm == Realm::Times ? has_loose_time_ && !signature_.is_timeless
                                                  : realm != Realm::Numbers && is_among(compared_);
    signature_.symbols.push_back({.role = Role::Equality,
                                  .head = "equal " + name_of(realm),
                                  .places = {realm, realm},
                                  .is_idle = !has_worlds || !is_among(equated_)});
    signature_.symbols.push_back({.role = Role::Order,
                                  .head = "order of " + name_of(realm),
                                  .places = {realm},
                                  .is_idle = !is_ordered});
  }

  const Problem& problem_;
  Store& store_;
  const Sorts& sorts_;
  ModelSignature signature_;
  // Of the enclosing quantifiers, the innermost last.
  std::vector<Category> bound_;
  std::vector<Realm> equated_;
  std::vector<Realm> compared_;
  // Whether it names a time that has no built-in place in the order.
  bool has_loose_time_ = false;
};

// The constants of a realm whose order is built in, and the stretches between them if a quantifier
// needs those.
std::vector<std::string> built_in_members(const Problem& problem, Realm realm) {
  Store& store = *problem.store;
  const Calculus calculus = problem.logic.calculus;
  const auto category = static_cast<Category>(realm);
  const std::vector<Expr> formulas = formulas_of(problem);
  std::vector<Expr> constants =
      parts_of_kind(store, formulas, kind_set(Kind::Numeral, Kind::Moment));
  std::erase_if(constants, [&](Expr constant) {
    const bool is_ordered =
        store.kind(constant) == Kind::Numeral
            ? realm != Realm::Times
            : realm == Realm::Times && is_ordered_moment(store, store.head(constant), calculus);
    return !is_ordered || problem.sorts->category_of(store, constant) != category;
  });
  sort_by(constants,
          [&](Expr one, Expr other) { return compare_constants(store, one, other, calculus) < 0; });
  const bool has_stretches =
      (realm == Realm::Times || realm == Realm::Numbers) &&
      any_part(store, formulas, [&](Expr part) {
        return is_quantifier(store.kind(part)) && store.sort(part).category() == category;
      });
  const std::vector<bool> gaps = realm == Realm::Times ? gaps_among(store, constants, calculus)
                                                       : std::vector(constants.size() + 1, true);
  std::vector<std::string> members;
  for (std::size_t place = 0; place <= constants.size(); ++place) {
    const std::string below = place > 0 ? store.name(constants[place - 1]) : "";
    const std::string above = place < constants.size() ? store.name(constants[place]) : "";
    if (has_stretches && gaps[place]) {
      members.push_back(below + ".." + above);
    }
    if (!above.empty()) {
      members.push_back(above);
    }
  }
  return members;
}

}  // namespace

std::string name_of(Realm realm) {
  constexpr const char* kNames[kRealmCount] = {"things", "times", "numbers", "lists", "worlds"};
  return kNames[static_cast<std::size_t>(realm)];
}

Group ModelSignature::group_of(Realm realm) const {
  const auto found = std::find(realms.begin(), realms.end(), realm);
  return found == realms.end() ? 0 : static_cast<Group>(found - realms.begin());
}

ModelSignature signature_of(const Problem& problem) {
  return SignatureFinder(problem).find();
}

std::vector<std::string> usual_members(const Problem& problem, const ModelSignature& signature,
                                       Realm realm) {
  if (realm == Realm::Worlds) {
    return {"w0"};
  }
  const std::vector<std::string> built_in = built_in_members(problem, realm);
  std::vector<std::string> members;
  for (const ModelSymbol& symbol : signature.symbols) {
    const bool is_name = symbol.role == Role::Function && symbol.places == std::vector{realm} &&
                         symbol.head.find_first_of(kHeadPunctuation) == std::string::npos;
    if (is_name && (realm != Realm::Numbers || symbol.is_idle) &&
        std::count(built_in.begin(), built_in.end(), symbol.head) == 0) {
      members.push_back(symbol.head);
    }
  }
  members.insert(members.end(), built_in.begin(), built_in.end());
  return members.empty() ? std::vector<std::string>{"0"} : members;
}

}  // namespace gnomon
