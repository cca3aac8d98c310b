#include "report/ethics/timeline_json.hpp"

#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>

#include "check/check.hpp"
#include "ethics/check.hpp"
#include "report/english/shown.hpp"
#include "report/ethics/timeline_english.hpp"
#include "report/json/expressions.hpp"
#include "report/json/fields.hpp"
#include "report/json/object.hpp"

namespace gnomon {
namespace ethics {
namespace {

// In the order of LawKind.
constexpr std::array<std::string_view, 5> kKindNames = {"fact", "initially", "happens", "initiates",
                                                        "terminates"};

// An entry is a row, since a dilemma may have some hundred thousand.
enum Column : std::size_t { kMoment, kKind, kSubject, kLaw, kCause, kColumnCount };

LawKind kind_named(const Json& name) {
  const auto found = std::find(kKindNames.begin(), kKindNames.end(), as_text(name));
  require(found != kKindNames.end(), "an entry of a timeline is of no known kind");
  return static_cast<LawKind>(found - kKindNames.begin());
}

}  // namespace

std::size_t TimelineWriter::term(Expr expr) {
  const auto [place, is_new] = positions_.try_emplace(expr, terms_.size());
  if (is_new) {
    terms_.push_back(expr);
  }
  return place->second;
}

Json TimelineWriter::entries(const Timeline& timeline) {
  Json::array_t rows;
  rows.reserve(timeline.size());
  for (const Entry& entry : timeline) {
    Json::array_t row(kColumnCount);
    row[kMoment] = entry.moment;
    row[kKind] = kKindNames[static_cast<std::size_t>(entry.kind)];
    row[kSubject] = term(entry.subject);
    if (entry.law) {
      row[kLaw] = *entry.law;
    }
    if (entry.cause) {
      row[kCause] = term(*entry.cause);
    }
    rows.emplace_back(std::move(row));
  }
  return rows;
}

void TimelineWriter::finish(Json& json, bool with_commentary) const {
  json["horizon"] = problem_.causation->horizon;
  json["laws"] = mapped(problem_.causation->laws, [&](const Law& law) { return law.label; });
  ExpressionWriter table(*problem_.store);
  Json& terms = json["terms"] = Json::array();
  for (Expr term : terms_) {
    terms.push_back(object_of({{"text", shown(problem_, term)}, {"expression", table.add(term)}}));
    if (with_commentary && has_words(problem_, term)) {
      terms.back()["english"] = saying_about(problem_, term).affirmed();
    }
  }
  json["expressions"] = table.rows();
}

TimelineReader::TimelineReader(const Problem& problem, const Json& json) : problem_(problem) {
  const ExpressionReader table(*problem.store, member(json, "expressions"));
  constexpr std::uint32_t kLargestTerm = 100'000;
  for (const Json& item : as_list(member(json, "terms"))) {
    const Expr term = table.expression(member(item, "expression"));
    require(problem.store->is_ground(term) && problem.store->size(term) <= kLargestTerm,
            "a timeline has a term that no law can give");
    terms_.push_back(term);
  }
}

Expr TimelineReader::term(const Json& position) const {
  return terms_[as_index(position, terms_.size())];
}

Timeline TimelineReader::timeline(const Json& entries) const {
  Timeline timeline;
  for (const Json& row : as_list(entries)) {
    require(as_list(row).size() == kColumnCount, "an entry of a timeline has five columns");
    const auto moment = static_cast<int>(as_count(row[kMoment], kMaxHorizon));
    Entry entry{kind_named(row[kKind]), moment, term(row[kSubject])};
    if (!row[kLaw].is_null()) {
      entry.law = as_index(row[kLaw], problem_.causation->laws.size());
    }
    if (!row[kCause].is_null()) {
      entry.cause = term(row[kCause]);
    }
    timeline.push_back(entry);
  }
  return timeline;
}

}  // namespace ethics

Json write_causation(const Problem& problem, const CausalEvidence& evidence, bool with_commentary) {
  Json json = roomy_object();
  Json& cited = json["assumptions"] = Json::array();
  for (const ethics::Citation& citation : ethics::citations(problem, evidence)) {
    Json& item = cited.emplace_back();
    item["label"] = citation.assumption->label;
    item["formula"] = shown(problem, citation.assumption->formula);
    if (with_commentary) {
      item["reason"] = citation.reason;
    }
  }
  if (with_commentary) {
    json["settles_goal"] = ethics::settles_goal(problem, evidence);
  }
  ethics::TimelineWriter writer(problem);
  json["timeline"] = writer.entries(evidence.timeline);
  writer.finish(json, with_commentary);
  return json;
}

std::shared_ptr<const CausalEvidence> read_causation(const Problem& problem, Status status,
                                                     const Json& json) {
  require(problem.causation != nullptr, "the problem has no horizon");
  const auto evidence = std::make_shared<CausalEvidence>();
  evidence->timeline = ethics::TimelineReader(problem, json).timeline(member(json, "timeline"));
  evidence->reduced = ethics::reduced_problem(problem, evidence->timeline, status);
  require_shown(write_causation(problem, *evidence, false), json, "causation");
  return evidence;
}

}  // namespace gnomon
