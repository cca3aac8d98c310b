#include "report/json/written_model.hpp"

#include <map>
#include <nlohmann/json.hpp>

#include "check/check.hpp"
#include "check/model/truth.hpp"
#include "evidence/answer.hpp"
#include "logic/substitution.hpp"
#include "report/english/model_names.hpp"
#include "report/json/fields.hpp"
#include "report/json/object.hpp"
#include "text/print/print.hpp"

namespace gnomon {
namespace {

// The nearest come first, and the rest cannot be opened.
constexpr std::size_t kMostParts = 500;
constexpr std::size_t kLongestPart = 400;
constexpr Work kMostWorkOnParts = 5'000'000;

// Each instance of a part is listed once for each world.
class PartWriter {
 public:
  PartWriter(const Problem& problem, const WrittenModel& written, Budget& budget)
      : problem_(problem),
        store_(*problem.store),
        tables_(store_, written.model),
        truth_(problem, tables_, budget),
        names_(problem, written) {
    for (const ElementId element : tables_.domain()) {
      terms_.push_back(names_.term(element));
    }
  }

  Json write() {
    Json formulas = Json::array();
    for (const Assumption& assumption : problem_.assumptions) {
      if (assumption.basis != Basis::Identity) {
        formulas.push_back(
            object_of({{"label", assumption.label}, {"part", whole(assumption.formula)}}));
      }
    }
    formulas.push_back(
        object_of({{"label", nullptr}, {"part", whole(existence_problem(problem_).goal)}}));
    Json parts = Json::array();
    for (std::size_t next = 0; next < parts_.size(); ++next) {
      parts.push_back(write_part(Part(parts_[next])));
    }
    return object_of({{"formulas", std::move(formulas)}, {"parts", std::move(parts)}});
  }

 private:
  struct Part {
    Expr formula;
    // The same, with the name of each chosen element for its variable.
    Expr shown;
    WorldId world;
    Environment environment;
  };

  std::size_t whole(Expr formula) { return position_of({formula, formula, 0, {}}); }

  std::size_t position_of(Part part) {
    const auto [entry, is_new] = positions_.try_emplace({part.shown, part.world}, parts_.size());
    if (is_new) {
      parts_.push_back(std::move(part));
    }
    return entry->second;
  }

  Json write_part(const Part& part) {
    const Truth value = truth_.value(part.formula, part.world, part.environment);
    Json json = roomy_object(3);
    json["formula"] = print(problem_, part.shown, {.longest = kLongestPart});
    json["value"] = value == Truth::Open ? Json() : Json(value == Truth::True);
    const Kind kind = store_.kind(part.formula);
    const bool has_parts = is_modal(kind) ? operator_of(kind).closed : kind >= Kind::Not;
    if (has_parts && parts_.size() < kMostParts) {
      json["from"] = sources_of(part);
    }
    return json;
  }

  Json sources_of(const Part& part) {
    Json sources = Json::array();
    const auto add = [&](const std::string& where, Part source) {
      sources.push_back(Json::array({where, position_of(std::move(source))}));
    };
    const Kind kind = store_.kind(part.formula);
    const Args inner = store_.args(part.formula);
    const Args shown = store_.args(part.shown);
    if (is_quantifier(kind)) {
      Environment environment = part.environment;
      environment.push_back(0);
      for (const ElementId element : truth_.range_of(part.formula)) {
        environment.back() = element;
        add(std::string(store_.bound_name(part.formula)) + " = " + names_.of(element),
            {inner[0], instantiate(store_, part.shown, terms_[element]), part.world, environment});
      }
    } else if (is_modal(kind) || kind == Kind::Best) {
      Tuple worlds;
      for (const WorldId seen : truth_.worlds_seen(part.formula, part.world, part.environment)) {
        add_once(worlds, seen);
      }
      for (const WorldId seen : worlds) {
        add("at " + names_.of_world(seen), {inner.back(), shown.back(), seen, part.environment});
      }
    } else {
      for (std::size_t place = 0; place < inner.size(); ++place) {
        add("", {inner[place], shown[place], part.world, part.environment});
      }
    }
    return sources;
  }

  const Problem& problem_;
  Store& store_;
  const ModelTables tables_;
  ModelTruth truth_;
  const ModelNames names_;
  std::vector<Expr> terms_;
  std::vector<Part> parts_;
  std::map<std::pair<Expr, WorldId>, std::size_t> positions_;
};

Json write_entries(const ModelRows& rows, const std::vector<ModelRows::Entry>& entries) {
  Json list = Json::array();
  for (const ModelRows::Entry& entry : entries) {
    const ModelSymbol& symbol = rows.signature.symbols[entry.symbol];
    Json& json =
        list.emplace_back(object_of({{"head", symbol.head}, {"tuple", rows.names_in(entry)}}));
    if (symbol.varies_by_world()) {
      json["world"] = rows.of(Realm::Worlds)[entry.world];
    }
  }
  return list;
}

Json write_symbol(const ModelSymbol& symbol) {
  constexpr const char* kRoles[] = {"function", "predicate", "arrows", "equality",
                                    "order",    "better",    "ranks",  "closer"};
  return object_of({{"head", symbol.head},
                    {"role", kRoles[static_cast<std::size_t>(symbol.role)]},
                    {"places", mapped(symbol.places, [](Realm realm) { return name_of(realm); })},
                    {"idle", symbol.is_idle}});
}

}  // namespace

Json write_sheet(const Problem& problem, const WrittenModel& written) {
  const ModelRows& rows = written.rows;
  Json json = roomy_object();
  json["readable"] = !written.fault;
  for (std::size_t realm = 0; realm < kRealmCount; ++realm) {
    json["members"][name_of(static_cast<Realm>(realm))] = rows.members[realm];
  }
  json["realms"] = mapped(rows.signature.open_realms, [](Realm realm) { return name_of(realm); });
  json["symbols"] = mapped(rows.signature.symbols, write_symbol);
  json["entries"] = write_entries(rows, rows.entries);
  json["missing"] = write_entries(rows, written.missing_arrows);
  if (written.as_drawn && problem.errors.empty()) {
    try {
      Budget budget = Budget::of_work(kMostWorkOnParts);
      json["values"] = PartWriter(*written.as_drawn, written, budget).write();
    } catch (const LimitReached&) {
      // The mark has said what is wrong with such a model.
    } catch (const Rejected&) {
      // Likewise.
    }
  }
  return json;
}

}  // namespace gnomon
