#include "report/english/model_names.hpp"

#include <algorithm>
#include <map>
#include <unordered_set>

#include "check/model/terms.hpp"
#include "logic/constants.hpp"
#include "logic/lists.hpp"
#include "text/print/print.hpp"

namespace gnomon {
namespace {

constexpr std::size_t kLongestName = 24;
constexpr std::size_t kLongestFact = 400;

// The pattern's own bound names depend on which of its instances was met first, so they are not
// used.
Expr filled(Store& store, Expr pattern, Args holes, std::size_t binders) {
  const Kind kind = store.kind(pattern);
  if (store.variable_limit(pattern) == 0) {
    return pattern;
  }
  if (kind == Kind::Variable) {
    return holes[store.number(pattern)];
  }
  if (is_quantifier(kind)) {
    return store.quantify(kind, std::string(1, "xyz"[binders % 3]),
                          filled(store, store.arg(pattern, 0), holes, binders + 1));
  }
  std::vector<Expr> args =
      mapped(store.args(pattern), [&](Expr arg) { return filled(store, arg, holes, binders); });
  return store.rebuild(pattern, args);
}

}  // namespace

ModelNames::ModelNames(const Problem& problem, const Model& model)
    : store_(*problem.store),
      dialect_(problem.dialect),
      calculus_(problem.logic.calculus),
      model_(model),
      names_(model.elements.size()) {
  name_numbers();
  name_constants();
  name_stretches();
  name_values();
  name_the_rest();
}

ModelNames::ModelNames(const Problem& problem, const WrittenModel& written)
    : store_(*problem.store),
      dialect_(problem.dialect),
      calculus_(problem.logic.calculus),
      model_(written.model),
      worlds_(written.rows.of(Realm::Worlds)) {
  for (const Realm realm : written.rows.signature.realms) {
    names_.insert(names_.end(), written.rows.of(realm).begin(), written.rows.of(realm).end());
  }
}

void ModelNames::name_numbers() {
  for (ElementId id = 0; id < names_.size(); ++id) {
    if (const std::optional<Expr> number = model_.elements[id].number) {
      names_[id] = store_.name(*number);
    }
  }
}

// A stretch is called by the numbers or the moments at its ends, as in "(1..2)".
void ModelNames::name_stretches() {
  std::vector<bool> is_end =
      mapped(model_.elements, [](const Element& each) { return each.number.has_value(); });
  for (const FunctionTable& table : model_.functions) {
    is_end[table.otherwise] =
        is_end[table.otherwise] || is_ordered_moment(store_, table.symbol, calculus_);
  }
  std::map<std::pair<Group, std::uint32_t>, ElementId> ends;
  for (ElementId id = 0; id < names_.size(); ++id) {
    if (is_end[id]) {
      ends.try_emplace({model_.elements[id].group, model_.ranks[id]}, id);
    }
  }
  for (ElementId id = 0; id < names_.size(); ++id) {
    const Group group = model_.elements[id].group;
    if (model_.elements[id].is_stretch) {
      const auto name_at = [&](auto end) {
        return end != ends.end() && end->first.first == group ? names_[end->second] : "";
      };
      const auto above = ends.upper_bound({group, model_.ranks[id]});
      const auto below = above == ends.begin() ? ends.end() : std::prev(above);
      names_[id] = "(" + name_at(below) + ".." + name_at(above) + ")";
    }
  }
}

void ModelNames::name_constants() {
  for (Kind kind : {Kind::Moment, Kind::Function}) {
    for (const FunctionTable& table : model_.functions) {
      const ElementId value = table.entries.empty() ? table.otherwise : table.entries[0].value;
      if (store_.kind(table.symbol) == kind && table.places.empty() && names_[value].empty()) {
        names_[value] = application(table.symbol, {});
      }
    }
  }
}

void ModelNames::name_values() {
  const auto is_named = [&](ElementId element) { return !names_[element].empty(); };
  for (const FunctionTable& table : model_.functions) {
    for (const FunctionTable::Entry& entry : table.entries) {
      if (!is_named(entry.value) && !is_list(store_.kind(table.symbol)) &&
          std::all_of(entry.args.begin(), entry.args.end(), is_named)) {
        const std::string name = application(table.symbol, entry.args);
        names_[entry.value] = name.size() <= kLongestName ? name : "";
      }
    }
  }
}

void ModelNames::name_the_rest() {
  std::unordered_set<std::string> taken;
  for (const FunctionTable& table : model_.functions) {
    taken.insert(store_.name(table.symbol));
  }
  // Rab is easier to read than Re1e2.
  const std::string_view letters = dialect_->is_textbook ? "abcdijklmn" : "";
  std::size_t count = 0;
  for (std::string& name : names_) {
    while (name.empty()) {
      const std::string next = count < letters.size()
                                   ? std::string(1, letters[count])
                                   : "e" + std::to_string(count - letters.size() + 1);
      ++count;
      name = taken.contains(next) ? "" : next;
    }
  }
}

Expr ModelNames::term(ElementId element) const {
  const std::optional<Expr> number = model_.elements[element].number;
  if (names_[element] == "now") {
    return store_.named(Kind::Moment, "now");
  }
  return number ? *number : store_.apply(store_.fresh_symbol(Kind::Witness, names_[element], 0));
}

std::string ModelNames::application(Symbol function, const Tuple& args) const {
  std::vector<Expr> terms = mapped(args, [&](ElementId arg) { return term(arg); });
  return print(store_, *dialect_, store_.apply(function, terms));
}

std::string ModelNames::fact(const Fact& fact) const {
  std::vector<Expr> terms = mapped(fact.args, [&](ElementId arg) { return term(arg); });
  const Expr atom = filled(store_, model_.relations[fact.relation].pattern, terms, 0);
  return print(store_, *dialect_, atom, {.longest = kLongestFact});
}

}  // namespace gnomon
