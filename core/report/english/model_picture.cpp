#include "report/english/model_picture.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "check/model/truth.hpp"
#include "evidence/answer.hpp"
#include "logic/axioms.hpp"
#include "logic/lists.hpp"
#include "logic/modalities.hpp"
#include "logic/sort_by.hpp"
#include "logic/substitution.hpp"
#include "report/english/model_arrows.hpp"
#include "report/english/model_names.hpp"
#include "report/english/model_ranking.hpp"
#include "report/english/model_relevance.hpp"
#include "text/print/print.hpp"

namespace gnomon {
namespace {

constexpr std::size_t kMostWorlds = 40;
// Of elements, rows of functions, true facts and arrows together.
constexpr std::size_t kMostItems = 4000;
constexpr std::size_t kLongestFormula = 1000;
constexpr Work kMostPictureWork = 5'000'000;

constexpr KindSet kTimedArrowKinds = kind_set(Kind::Believes) | kind_set(Kind::Knows, Kind::Common);

std::string counted(std::size_t count, const char* noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

std::size_t items_in(const Model& model) {
  std::size_t items = model.elements.size();
  for (const FunctionTable& table : model.functions) {
    items += 1 + table.entries.size();
  }
  for (const World& world : model.worlds) {
    items += world.facts.size() + world.arrows.size();
  }
  return items;
}

class Painter {
 public:
  Painter(const Problem& problem, const Model& model, Budget& budget)
      : problem_(problem),
        store_(*problem.store),
        model_(model),
        budget_(budget),
        kinds_(kinds_of(problem)),
        tables_(store_, model),
        terms_(problem, tables_, budget),
        truth_(problem, tables_, budget),
        names_(problem, model) {
    std::vector<Category> bound;
    for (Expr formula : formulas_of(existence_problem(problem))) {
      find_compared(formula, bound);
    }
    for (Group group = 0; group < std::max<std::size_t>(model.categories.size(), 1); ++group) {
      is_order_shown_.push_back(is_order_telling(group));
    }
  }

  Picture run(const Why& why) {
    Picture picture;
    for (const Assumption& assumption : problem_.assumptions) {
      picture.formulas.push_back(row_of(assumption.label, assumption.formula));
      if (assumption.basis == Basis::Identity) {
        // The checker has seen to that, also of the numbers and times that are not listed.
        picture.formulas.back().values.assign(model_.worlds.size(), Truth::True);
      }
    }
    if (problem_.has_goal) {
      picture.formulas.push_back(row_of(std::nullopt, existence_problem(problem_).goal));
    }
    const std::vector<std::vector<FactId>> key = key_facts(problem_, model_, why);
    for (WorldId world = 0; world < model_.worlds.size(); ++world) {
      picture.worlds.push_back(node_of(world, key[world]));
    }
    if (problem_.logic.preference != nullptr) {
      add_rankings(picture, problem_, model_, names_, truth_);
    } else {
      add_arrows(picture, problem_, tables_, names_, budget_);
    }
    picture.domain = names_.all();
    picture.sorts = ranges();
    const auto is_only_now = [](const Picture::Range& range) {
      return range.elements.size() == 1 && range.elements[0] == "now";
    };
    picture.leaves_now_out = !problem_.dialect->shows_now && picture.sorts.size() > 1 &&
                             std::erase_if(picture.sorts, is_only_now) > 0;
    for (const FunctionTable& table : model_.functions) {
      if (!is_list(store_.kind(table.symbol))) {
        add_values(table, picture.functions);
      }
    }
    add_lists(picture.functions);
    picture.notes = notes();
    return picture;
  }

 private:
  bool uses(KindSet wanted) const { return (kinds_ & wanted) != 0; }

  std::vector<Picture::Range> ranges() const {
    if (model_.categories.empty()) {
      return {{"Domain", names_.all()}};
    }
    constexpr std::array<const char*, kCategories.size()> kTitles = {"Things", "Times", "Numbers",
                                                                     "Lists"};
    std::vector<Picture::Range> ranges;
    for (const Category category : kCategories) {
      Picture::Range range{kTitles[static_cast<std::size_t>(category)]};
      for (ElementId element : tables_.domain()) {
        if (model_.is_of(element, category)) {
          range.elements.push_back(names_.of(element));
        }
      }
      if (!range.elements.empty()) {
        ranges.push_back(std::move(range));
      }
    }
    return ranges;
  }

  Picture::Row row_of(std::optional<std::string> label, Expr formula) {
    Picture::Row row{std::move(label), print(problem_, formula, {.longest = kLongestFormula})};
    for (WorldId world = 0; world < model_.worlds.size(); ++world) {
      row.values.push_back(truth_.value(formula, world));
    }
    return row;
  }

  std::vector<std::string> in_words(const std::vector<FactId>& facts) const {
    auto words = mapped(facts, [&](FactId fact) { return names_.fact(model_.facts[fact]); });
    sort_by(words);
    return words;
  }

  bool is_of_existence(FactId fact) const {
    const Expr pattern = model_.relations[model_.facts[fact].relation].pattern;
    return problem_.logic.domains != Domains::Constant && store_.args(pattern).size() == 1 &&
           store_.kind(pattern) == Kind::Predicate &&
           (store_.name(pattern) == kExistsName || store_.name(pattern) == kTptpExistsName);
  }

  Picture::Node node_of(WorldId world, std::vector<FactId> key) const {
    const std::vector<FactId>& facts = model_.worlds[world].facts;
    std::erase_if(key, [&](FactId fact) { return is_of_existence(fact); });
    Picture::Node node{world_name(world), in_words(facts), order_at(world), in_words(key)};
    Tuple existing;
    for (const FactId fact : facts) {
      if (is_of_existence(fact)) {
        existing.push_back(model_.facts[fact].args.front());
      }
    }
    if (!existing.empty()) {
      std::sort(existing.begin(), existing.end());
      const auto names = mapped(existing, [&](ElementId element) { return names_.of(element); });
      node.remarks.push_back("existing: " + joined(names, ", "));
    }
    node.idle_facts = facts.size() - key.size() - existing.size();
    return node;
  }

  // Whether the order of a group says more than that numbers rise, or that t1 is before t2.
  bool is_order_telling(Group group) const {
    Tuple members = tables_.members(group);
    const std::size_t count = members.size();
    for (const FunctionTable& table : model_.functions) {
      if (store_.kind(table.symbol) == Kind::Moment && store_.name(table.symbol) != "now" &&
          !model_.is_of(table.otherwise, Category::Number)) {
        std::erase(members, table.otherwise);
      }
    }
    std::erase_if(members, [&](ElementId member) {
      return model_.elements[member].number || model_.elements[member].is_stretch;
    });
    const bool is_ordered =
        (group == model_.time_group && uses(kTimedArrowKinds)) || is_compared(group);
    return is_ordered && count > 1 && !members.empty();
  }

  // `bound` has the categories of the enclosing quantifiers, the innermost last.
  void find_compared(Expr part, std::vector<Category>& bound) {
    if (is_order(store_.kind(part))) {
      const auto of_variable = [&](Expr variable) {
        return bound.rbegin()[store_.number(variable)];
      };
      compared_.insert(problem_.sorts->category_of(store_, store_.arg(part, 0), of_variable));
    }
    const std::size_t outside = bound.size();
    if (is_quantifier(store_.kind(part))) {
      bound.push_back(store_.sort(part).category());
    }
    for (Expr arg : store_.contains(part, kOrderKinds) ? store_.args(part) : Args()) {
      find_compared(arg, bound);
    }
    bound.resize(outside);
  }

  // Whether the problem may compare the group's elements by `<`.
  bool is_compared(Group group) const {
    const ElementId first = tables_.members(group).front();
    return std::any_of(compared_.begin(), compared_.end(),
                       [&](Category category) { return model_.is_of(first, category); });
  }

  std::vector<std::string> order_at(WorldId world) const {
    std::vector<Tuple> classes(model_.elements.size());
    for (ElementId element : tables_.domain()) {
      classes[model_.ranks_at(world)[element]].push_back(element);
    }
    std::erase(classes, Tuple());
    std::map<Group, std::vector<std::string>> chains;
    std::vector<std::string> lines;
    for (const Tuple& equals : classes) {
      const auto names = mapped(equals, [&](ElementId element) { return names_.of(element); });
      if (const Group group = model_.elements[equals[0]].group; is_order_shown_[group]) {
        chains[group].push_back(joined(names, " = "));
      } else if (names.size() > 1) {
        lines.push_back(joined(names, " = "));
      }
    }
    for (const auto& [group, chain] : chains) {
      lines.push_back(joined(chain, " < "));
    }
    return lines;
  }

  void add_values(const FunctionTable& table, std::vector<std::string>& lines) const {
    const auto add = [&](const std::string& term, ElementId value) {
      if (term != names_.of(value)) {
        lines.push_back(term + " = " + names_.of(value));
      }
    };
    for (const FunctionTable::Entry& entry : table.entries) {
      add(names_.application(table.symbol, entry.args), entry.value);
    }
    double rows = 1;
    for (Group place : table.places) {
      rows *= static_cast<double>(tables_.members(place).size());
    }
    if (rows <= static_cast<double>(table.entries.size()) ||
        store_.kind(table.symbol) == Kind::Self) {
      return;
    }
    if (table.places.empty()) {
      add(names_.application(table.symbol, {}), table.otherwise);
    } else {
      const std::string name = is_named(store_.kind(table.symbol)) ? store_.name(table.symbol)
                               : store_.kind(table.symbol) == Kind::Length ? "length"
                                                                           : "sum";
      add((table.entries.empty() ? "every " : "any other ") + name + "(…)", table.otherwise);
    }
  }

  // The named lists, and those that a function or a relation is applied to.
  void add_lists(std::vector<std::string>& lines) {
    const NamedLists named(problem_);
    const auto text = [&](Expr term) {
      return print(problem_, term, {.longest = kLongestFormula});
    };
    for (const auto& [name, list] : named.all()) {
      lines.push_back(text(name) + " = " + text(list));
    }
    std::vector<std::string> applied;
    for_each_part(store_, formulas_of(problem_), [&](Expr part) {
      const Kind kind = store_.kind(part);
      for (Expr arg :
           kind == Kind::Function || kind == Kind::Predicate ? store_.args(part) : Args()) {
        const Expr list = named.written_out(arg);
        const bool is_shown = is_list(store_.kind(list)) && store_.is_ground(list);
        if (const auto element = is_shown ? terms_.element(list, {}) : std::nullopt) {
          applied.push_back(text(arg) + " behaves as " + names_.of(*element));
        }
      }
      return uses(kListKinds);
    });
    sort_by(applied);
    lines.insert(lines.end(), applied.begin(), std::unique(applied.begin(), applied.end()));
  }

  std::vector<std::string> notes() const {
    std::vector<std::string> notes;
    const auto note = [&](bool applies, std::string_view text) {
      if (applies) {
        notes.emplace_back(text);
      }
    };
    const auto has_stretch = [&](bool of_numbers) {
      return std::any_of(tables_.domain().begin(), tables_.domain().end(), [&](ElementId id) {
        return model_.elements[id].is_stretch && model_.is_of(id, Category::Number) == of_numbers;
      });
    };
    note(true, "An atom that is not listed at a world is false there.");
    note(uses(kTimedArrowKinds | kind_set(Kind::Intends)),
         "An attitude holds of what is true at every world that its arrows lead to, and so of "
         "everything if it has none.");
    note(uses(kTimedArrowKinds) && !is_timeless(tables_, names_),
         "An arrow “until” a time holds then and at every earlier time.");
    note(uses(kind_set(Kind::Knows, Kind::Common) | kind_set(Kind::Perceives)),
         "Knowledge also looks at its own world, and along the arrows of belief.");
    note(uses(kind_set(Kind::Common)),
         "Common knowledge looks along every path of arrows of knowledge and belief.");
    const Conditionals conditionals = problem_.dialect->conditionals;
    note(conditionals == Conditionals::Ought,
         "O(q | p) holds if q is true at the best worlds where p is.");
    note(conditionals == Conditionals::Would,
         "p □→ q holds if q is true at the closest worlds where p is.");
    note(uses(kBoxKinds),
         conditionals == Conditionals::None
             ? "A box holds of what is true at every world that its arrows lead to."
             : "□ holds of what is true at every world.");
    note(has_stretch(true),
         "An element such as (1..2) stands for all the numbers between its ends.");
    note(has_stretch(false),
         "An element such as (t1..t4) stands for all the moments between its ends.");
    return notes;
  }

  const Problem& problem_;
  Store& store_;
  const Model& model_;
  Budget& budget_;
  KindSet kinds_;
  ModelTables tables_;
  ModelTerms terms_;
  ModelTruth truth_;
  ModelNames names_;
  std::set<Category> compared_;
  // By group.
  std::vector<bool> is_order_shown_;
};

}  // namespace

std::string summary_of(const Model& model, const std::optional<Picture>& picture) {
  const std::size_t elements = model.elements.size() - (picture && picture->leaves_now_out ? 1 : 0);
  return counted(model.worlds.size(), "world") + ", " + counted(elements, "element");
}

std::optional<Picture> picture_of(const Problem& problem, const Model& model, const Why& why) {
  if (model.worlds.size() > kMostWorlds || items_in(model) > kMostItems ||
      model.has_split_sorts()) {
    return std::nullopt;
  }
  Budget budget = Budget::of_work(kMostPictureWork);
  try {
    return Painter(problem, model, budget).run(why);
  } catch (const LimitReached&) {
    return std::nullopt;
  }
}

}  // namespace gnomon
