#include "text/tptp/export/axioms.hpp"

#include <stdexcept>

#include "logic/components.hpp"
#include "logic/principles.hpp"
#include "logic/substitution.hpp"

namespace gnomon::exporting {
namespace {

constexpr KindSet kConstantKinds = kind_set(Kind::Numeral, Kind::Moment);

// An operator's agents, then its time.
Words places_of(const Operator& row, const std::string& time = "T") {
  Words places = Translator::free_variables(row.agents);
  if (row.timed) {
    places.push_back(time);
  }
  return places;
}

Words joined(Words first, const Words& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

class Background {
 public:
  Background(const Problem& problem, Translator& translator)
      : problem_(problem),
        store_(*problem.store),
        write_(translator),
        signature_(translator.signature()),
        kinds_(kinds_of(problem)) {}

  std::vector<Axiom> collect() {
    add_principles_as_written();
    for (const Operator& row : operators()) {
      if (row.closed && signature_.has(row.kind)) {
        add_frame_conditions(row);
      }
    }
    if (has(kind_set(Kind::Self))) {
      add("de_se", {"X"}, write_.equal(std::string(kActualWorld), call(Kind::Self, {"X"}), "X"));
    }
    if (has(kListKinds)) {
      add_list_laws();
    }
    if (write_.has_arithmetic() && write_.has_worlds()) {
      add_arithmetic();
    }
    add_order();
    if (compares() && write_.has_worlds()) {
      add_congruences();
    }
    return std::move(axioms_);
  }

 private:
  bool has(KindSet kinds) const { return (kinds_ & kinds) != 0; }

  // Whether anything could make two individuals equal.
  bool compares() const {
    return has(kind_set(Kind::Equal) | kind_set(Kind::Self) | kOrderKinds | kListKinds |
               kArithmeticKinds);
  }

  void add(std::string name, const Words& variables, const std::string& body) {
    axioms_.push_back({std::move(name), write_.quantified('!', variables, body)});
  }

  std::string call(Kind kind, const Words& args) {
    return applied(signature_.builtin(kind, args.size()).name, args);
  }

  void add_principles_as_written() {
    for (const PrincipleUse& use :
         principles_as_written(store_, formulas_of(problem_), problem_.logic)) {
      const Words variables = Translator::free_variables(store_.variable_limit(use.statement));
      add(std::string(principles()[use.principle].id), joined({"W"}, variables),
          write_.formula(use.statement, "W"));
    }
  }

  void add_frame_conditions(const Operator& row) {
    const std::string name(row.name);
    const Words places = places_of(row);
    const auto reaches = [&](const char* from, const char* to) {
      return write_.reaches(row.kind, from, places, to);
    };
    const Words three_worlds = joined({"W", "W1", "W2"}, places);
    if (row.persists) {
      add(name + "_persists", joined({"W", "W1", "S"}, places),
          implication(conjunction(write_.at_most("W", "S", "T"), reaches("W", "W1")),
                      write_.reaches(row.kind, "W", places_of(row, "S"), "W1")));
    }
    const FrameConditions frame = frame_of(row.kind, problem_.logic);
    if (frame.is_symmetric && !(frame.is_reflexive && frame.is_euclidean)) {
      add(name + "_is_symmetric", joined({"W", "W1"}, places),
          implication(reaches("W", "W1"), reaches("W1", "W")));
    }
    if (frame.is_transitive) {
      add(name + "_is_transitive", three_worlds,
          implication(conjunction(reaches("W", "W1"), reaches("W1", "W2")), reaches("W", "W2")));
    }
    if (frame.is_euclidean) {
      add(name + "_is_euclidean", three_worlds,
          implication(conjunction(reaches("W", "W1"), reaches("W", "W2")), reaches("W1", "W2")));
    }
    for (const Operator& feeder : operators()) {
      if (feeder.kind != row.kind && (row.fed_by & kind_set(feeder.kind)) != 0 &&
          signature_.has(feeder.kind)) {
        add(std::string(feeder.name) + "_gives_" + name, joined({"W", "W1"}, places),
            implication(reaches("W", "W1"),
                        write_.reaches(feeder.kind, "W", places_of(feeder), "W1")));
      }
    }
    for (const Principle& principle : principles()) {
      if (principle.subject == row.kind && principle.holds_in(problem_.logic)) {
        add_frame_condition(principle, row);
      }
    }
  }

  // A principle about a closed operator covers every content, so it must be said of the worlds.
  void add_frame_condition(const Principle& principle, const Operator& row) {
    const auto demand = demand_of(principle);
    const Words places = places_of(row);
    const std::string name(principle.id);
    if (demand == ModelDemand::Reflexivity) {
      add(name, joined({"W"}, places), write_.reaches(row.kind, "W", places, "W"));
    } else if (demand == ModelDemand::Seriality) {
      add(name, joined({"W"}, places),
          write_.quantified('?', {"W1"}, write_.reaches(row.kind, "W", places, "W1")));
    } else {
      throw std::invalid_argument("The principle " + name + " has no translation to TPTP.");
    }
  }

  void add_order() {
    const std::size_t before = axioms_.size();
    const bool has_times = has(kind_set(Kind::Believes, Kind::Communicates));
    if (!has_times && !compares()) {
      return;
    }
    for (const std::vector<Expr>& chain :
         constant_chains(store_, parts_of_kind(store_, formulas_of(problem_), kConstantKinds),
                         problem_.logic.calculus)) {
      for (std::size_t later = 1; later < chain.size(); ++later) {
        if (!write_.has_arithmetic() || store_.kind(chain[later]) == Kind::Moment) {
          const std::string low = write_.term(chain[later - 1]);
          add("after_" + low, {"W"}, "~ " + write_.at_most("W", write_.term(chain[later]), low));
        }
      }
    }
    if (write_.has_arithmetic()) {
      return;
    }
    if (has_times || has(kOrderKinds) || axioms_.size() > before) {
      add_order_laws();
    } else if (write_.has_worlds()) {
      add_equivalence_laws();
    }
  }

  void add_order_laws() {
    const auto at_most = [&](const char* low, const char* high) {
      return write_.at_most("W", low, high);
    };
    add("order_is_total", {"W", "X", "Y"},
        '(' + at_most("X", "Y") + " | " + at_most("Y", "X") + ')');
    add("order_is_transitive", {"W", "X", "Y", "Z"},
        implication(conjunction(at_most("X", "Y"), at_most("Y", "Z")), at_most("X", "Z")));
    if (compares()) {
      add("order_gives_equality", {"W", "X", "Y"},
          '(' + conjunction(at_most("X", "Y"), at_most("Y", "X")) + " <=> " +
              write_.equal("W", "X", "Y") + ')');
    }
  }

  void add_equivalence_laws() {
    const auto equal = [&](const char* left, const char* right) {
      return write_.equal("W", left, right);
    };
    add("equality_is_reflexive", {"W", "X"}, equal("X", "X"));
    add("equality_is_euclidean", {"W", "X", "Y", "Z"},
        implication(conjunction(equal("X", "Y"), equal("X", "Z")), equal("Y", "Z")));
  }

  void add_congruences() {
    for (const Entry& entry : signature_.entries()) {
      const Words args = Translator::free_variables(entry.arity);
      const Words target = entry.is_accessibility() ? Words{"W1"} : Words{};
      for (std::size_t place = 0; place < entry.transparent; ++place) {
        Words changed = args;
        changed[place] = "Z";
        const std::string is_same =
            is_term(entry.kind)
                ? write_.equal("W", applied(entry.name, args), applied(entry.name, changed))
                : implication(write_.atom(entry.name, "W", joined(args, target)),
                              write_.atom(entry.name, "W", joined(changed, target)));
        add("equals_in_" + entry.name, joined(joined({"W", "Z"}, args), target),
            implication(write_.equal("W", args[place], "Z"), is_same));
      }
    }
  }

  void add_value(std::string name, const Words& variables, const std::string& term,
                 const std::string& value) {
    add(std::move(name), joined({"W"}, variables),
        '(' + write_.value("W", term) + " = " + value + ')');
  }

  void add_arithmetic() {
    axioms_.push_back(
        {"every_rational_is_an_individual",
         "! [R: $rat] : ? [X: $i] : ! [W: world] : (" + write_.value("W", "X") + " = R)"});
    for (Expr constant : parts_of_kind(store_, formulas_of(problem_), kConstantKinds)) {
      if (store_.kind(constant) == Kind::Numeral) {
        const std::string name = write_.term(constant);
        add_value("value_of_" + name, {}, name, rational(store_.name(constant)));
      }
    }
    for (const Entry& entry : signature_.entries()) {
      if (is_arithmetic(entry.kind)) {
        add_operation(entry);
      }
    }
  }

  void add_operation(const Entry& entry) {
    const Words args = Translator::free_variables(entry.arity);
    Words values = mapped(args, [&](const std::string& arg) { return write_.value("W", arg); });
    std::string law = '(' + write_.value("W", applied(entry.name, args)) + " = " +
                      applied(rational_operator(entry.kind), values) + ')';
    if (entry.kind == Kind::Divide) {
      // What division by zero gives can differ from world to world.
      law = implication('(' + values[1] + " != 0/1)", law);
    }
    add("value_of_" + entry.name, joined({"W"}, args), law);
  }

  void add_list_laws() {
    const std::string empty = call(Kind::EmptyList, {});
    const std::string list = call(Kind::Cons, {"X", "L"});
    add("list_is_not_empty", {"W", "X", "L"}, "~ " + write_.equal("W", list, empty));
    add("equal_lists", {"W", "X", "L", "Y", "M"},
        implication(write_.equal("W", list, call(Kind::Cons, {"Y", "M"})),
                    conjunction(write_.equal("W", "X", "Y"), write_.equal("W", "L", "M"))));
    if (has(kind_set(Kind::Member))) {
      const std::string member = signature_.builtin(Kind::Member, 2).name;
      add("no_members", {"W", "Y"}, "~ " + write_.atom(member, "W", {"Y", empty}));
      add("members", {"W", "X", "L", "Y"},
          '(' + write_.atom(member, "W", {"Y", list}) + " <=> (" + write_.equal("W", "Y", "X") +
              " | " + write_.atom(member, "W", {"Y", "L"}) + "))");
    }
    if (has(kind_set(Kind::Length))) {
      add_total(Kind::Length, "1/1");
      add("length_is_not_negative", {"W", "L"},
          applied("$lesseq", {"0/1", write_.value("W", call(Kind::Length, {"L"}))}));
    }
    if (has(kind_set(Kind::Sum))) {
      add_total(Kind::Sum, write_.value("W", "X"));
    }
  }

  // `share` is what an item X adds to the total.
  void add_total(Kind total, const std::string& share) {
    const std::string name = signature_.builtin(total, 1).name;
    add_value(name + "_of_nothing", {}, applied(name, {call(Kind::EmptyList, {})}), "0/1");
    add_value(name + "_of_list", {"X", "L"}, applied(name, {call(Kind::Cons, {"X", "L"})}),
              applied("$sum", {share, write_.value("W", applied(name, {"L"}))}));
  }

  const Problem& problem_;
  Store& store_;
  Translator& write_;
  Signature& signature_;
  KindSet kinds_;
  std::vector<Axiom> axioms_;
};

}  // namespace

std::vector<Axiom> background_axioms(const Problem& problem, Translator& translator) {
  return Background(problem, translator).collect();
}

}  // namespace gnomon::exporting
