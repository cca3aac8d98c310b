// The judgement of a dilemma to and from JSON. Only the timelines and the findings are read: the
// rest is worked out again from them, and compared with what is shown.
#include <nlohmann/json.hpp>

#include "check/check.hpp"
#include "check/dilemma/picture.hpp"
#include "check/ethics.hpp"
#include "report/english/judgement.hpp"
#include "report/english/shown.hpp"
#include "report/json/fields.hpp"
#include "report/json/timeline.hpp"

namespace gnomon {
namespace ethics {
namespace {

Json or_null(std::optional<std::size_t> position) {
  return position ? Json(*position) : Json();
}

std::vector<std::size_t> questions_of(const Prospect& prospect, ClauseName clause) {
  if (clause == kC1) {
    return {prospect.permission_question};
  }
  if (clause == kC4 && prospect.sacrifice_question) {
    return {*prospect.sacrifice_question};
  }
  std::vector<std::size_t> questions;
  for (const Effect& effect : prospect.effects) {
    if (clause == (effect.good ? kC3a : kC3b)) {
      questions.push_back(effect.question);
    }
  }
  return questions;
}

class JudgementWriter {
 public:
  // Without commentary, it writes just what the checker vouches for, less the findings' evidence.
  JudgementWriter(const Problem& problem, const Judgement& judgement, bool with_commentary)
      : problem_(problem),
        dilemma_(*problem.dilemma),
        judgement_(judgement),
        with_commentary_(with_commentary),
        narrator_(problem, judgement),
        writer_(problem) {}

  Json write() {
    const Verdict& verdict = judgement_.verdict;
    Json json = roomy_object();
    if (with_commentary_) {
      json["verdict"] = narrator_.verdict();
    }
    json["doctrine"] = doctrine_of(dilemma_);
    json["agent"] = text(dilemma_.agent);
    json["time"] = dilemma_.time;
    json["threshold"] = digits(dilemma_.threshold);
    json["best"] = verdict.best;
    json["contenders"] = verdict.contenders;
    json["ranking"] = verdict.ranking;
    for (const Literal& belief : judgement_.beliefs) {
      json["beliefs"].push_back({{"atom", writer_.term(belief.atom)}, {"holds", belief.positive}});
    }
    add_timeline(std::nullopt, std::nullopt);
    for (std::size_t option = 0; option < dilemma_.options.size(); ++option) {
      json["options"].push_back(option_json(option));
    }
    json["questions"] = questions_json();
    json["findings"] = findings_json();
    json["timelines"] = std::move(timelines_);
    writer_.finish(json);
    return json;
  }

 private:
  std::string text(Expr expr) const { return shown(problem_, expr); }

  const std::string& digits(Expr numeral) const { return problem_.store->name(numeral); }

  std::size_t add_timeline(std::optional<std::size_t> option, std::optional<Expr> removed) {
    const Scenario scenario{option ? std::optional(dilemma_.options[*option]) : std::nullopt,
                            removed};
    timelines_.push_back({{"option", or_null(option)},
                          {"removed", removed ? Json(writer_.term(*removed)) : Json()},
                          {"entries", writer_.entries(judgement_.timelines.at(scenario))}});
    return timelines_.size() - 1;
  }

  Json option_json(std::size_t option) {
    const Prospect& prospect = judgement_.prospects[option];
    const Assessment& assessment = judgement_.verdict.options[option];
    Json json = roomy_object();
    json["option"] = text(dilemma_.options[option]);
    json["standing"] = permission_of(assessment.overall);
    json["benefit"] = digits(prospect.benefit);
    json["harm"] = digits(prospect.harm);
    json["net"] = digits(prospect.net);
    json["intended_net"] = digits(assessment.intended_net);
    json["rival"] = or_null(assessment.rival);
    json["timeline"] = add_timeline(option, std::nullopt);
    for (std::size_t clause = 0; clause < kClauseCount; ++clause) {
      json["clauses"].push_back(clause_json(option, static_cast<ClauseName>(clause)));
    }
    json["effects"] =
        mapped(prospect.effects, [&](const Effect& effect) { return effect_json(effect); });
    Json& removals = json["removals"] = Json::array();
    for (const Removal& removal : prospect.removals) {
      Json& item = removals.emplace_back();
      item["individual"] = text(removal.individual);
      item["lost"] = removal.lost;
      item["timeline"] =
          removal.is_bystander ? Json() : Json(add_timeline(option, removal.individual));
    }
    return json;
  }

  Json clause_json(std::size_t option, ClauseName clause) const {
    const Assessment& assessment = judgement_.verdict.options[option];
    Json json = {{"clause", kClauseNames[clause]},
                 {"standing", name_of(assessment.clauses[clause])}};
    json["questions"] = clause == kC5 && assessment.rival
                            ? questions_of(judgement_.prospects[*assessment.rival], kC1)
                            : questions_of(judgement_.prospects[option], clause);
    if (with_commentary_) {
      json["reason"] = narrator_.reason(option, clause);
    }
    return json;
  }

  Json effect_json(const Effect& effect) const {
    Json json = {{"fluent", text(effect.fluent)}, {"brought_about", effect.brought_about}};
    json["moments"] = mapped(effect.moments, [](Interval span) {
      return std::array{span.first, span.last};
    });
    json["bearer"] = text(effect.bearer);
    json["worth"] = digits(effect.worth);
    json["utility"] = digits(effect.utility);
    json["good"] = effect.good;
    json["question"] = effect.question;
    if (with_commentary_) {
      json["text"] = narrator_.describe(effect);
    }
    return json;
  }

  Json questions_json() const {
    Json list = Json::array();
    for (std::size_t question = 0; question < judgement_.questions.size(); ++question) {
      list.push_back({{"formula", narrator_.text(judgement_.questions[question].formula)},
                      {"answer", name_of(answer_to(judgement_, judgement_.verdict, question))},
                      {"finding", or_null(judgement_.verdict.answers[question])}});
    }
    return list;
  }

  Json findings_json() const {
    Json list = Json::array();
    for (const Finding& finding : judgement_.findings) {
      Json& item = list.emplace_back(
          with_commentary_ ? write_evidence(finding.problem, finding.result) : Json::object());
      item["questions"] = finding.questions;
    }
    return list;
  }

  const Problem& problem_;
  const Dilemma& dilemma_;
  const Judgement& judgement_;
  bool with_commentary_;
  Narrator narrator_;
  TimelineWriter writer_;
  Json timelines_ = Json::array();
};

std::vector<Literal> read_beliefs(const Problem& problem, const Json& json) {
  return mapped(optional_list(json, "beliefs"),
                [&, reader = TimelineReader(problem, json)](const Json& item) {
                  return Literal{reader.term(member(item, "atom")), member(item, "holds") == true};
                });
}

void read_timelines(const Problem& problem, const Json& json, Judgement& judgement) {
  const std::vector<Expr>& options = problem.dilemma->options;
  const TimelineReader reader(problem, json);
  for (const Json& item : as_list(member(json, "timelines"))) {
    Scenario scenario;
    if (const Json& option = member(item, "option"); !option.is_null()) {
      scenario.option = options[as_index(option, options.size())];
    }
    if (const Json& removed = member(item, "removed"); !removed.is_null()) {
      scenario.removed = reader.term(removed);
    }
    judgement.timelines[scenario] = reader.timeline(member(item, "entries"));
  }
}

Finding read_finding(const Weighing& weighing, const Json& json) {
  Finding finding;
  for (const Json& question : as_list(member(json, "questions"))) {
    finding.questions.push_back(as_index(question, weighing.questions.size()));
  }
  const bool is_proved = as_text(member(json, "status")) == name_of(Status::Proved);
  finding.problem =
      problem_of(weighing, finding.questions, is_proved ? Status::Proved : Status::Refuted);
  finding.result = read_evidence(finding.problem, json);
  return finding;
}

}  // namespace
}  // namespace ethics

Json write_judgement(const Problem& problem, const Judgement& judgement) {
  return ethics::JudgementWriter(ethics::with_beliefs(problem, judgement.beliefs), judgement, true)
      .write();
}

std::shared_ptr<const Judgement> read_judgement(const Problem& problem, const Json& json) {
  require(problem.dilemma != nullptr, "the problem is not a dilemma");
  const auto judgement = std::make_shared<Judgement>();
  judgement->beliefs = ethics::read_beliefs(problem, json);
  const Problem pictured = ethics::with_beliefs(problem, judgement->beliefs);
  ethics::read_timelines(pictured, json, *judgement);
  ethics::Weighing weighing = ethics::weighing_of(problem, *judgement);
  const Json& findings = as_list(member(json, "findings"));
  require(findings.size() <= weighing.questions.size(), "there are more findings than questions");
  const auto read = [&](const Json& finding) { return ethics::read_finding(weighing, finding); };
  judgement->findings = mapped(findings, read);
  judgement->prospects = std::move(weighing.prospects);
  judgement->questions = std::move(weighing.questions);
  judgement->picture_questions = std::move(weighing.picture_questions);
  judgement->verdict = ethics::verdict_on(problem, *judgement);
  require_shown(ethics::JudgementWriter(pictured, *judgement, false).write(), json, "dilemma");
  return judgement;
}

}  // namespace gnomon
