// The judgement of a dilemma as JSON.

#include <nlohmann/json.hpp>

#include "ethics/findings/effects.hpp"
#include "ethics/findings/picture.hpp"
#include "ethics/theories/verdict.hpp"
#include "report/english/shown.hpp"
#include "report/ethics/chain.hpp"
#include "report/ethics/narrator.hpp"
#include "report/ethics/timeline_json.hpp"
#include "report/json/evidence.hpp"
#include "report/json/expressions.hpp"
#include "report/json/fields.hpp"

namespace gnomon {
namespace ethics {
namespace {

Json or_null(std::optional<std::size_t> position) {
  return position ? Json(*position) : Json();
}

class JudgementWriter {
 public:
  JudgementWriter(const Problem& problem, const Judgement& judgement, bool with_commentary)
      : problem_(problem),
        store_(*problem.store),
        dilemma_(*problem.dilemma),
        judgement_(judgement),
        survey_(judgement.survey),
        with_commentary_(with_commentary),
        narrator_(problem, judgement),
        writer_(problem) {}

  Json write() {
    constexpr std::size_t kFields = 24;
    Json json = roomy_object(kFields);
    if (with_commentary_) {
      json["verdict"] = narrator_.verdict();
      json["closed_world"] = narrator_.closed_world();
    }
    json["doctrine"] = dilemma_.theories.front().name;
    json["agent"] = text(dilemma_.agent);
    json["time"] = dilemma_.time;
    json["threshold"] = digits(dilemma_.threshold);
    add_selection(json, 0);
    json["ranking"] = ranking_of(store_, survey_);
    for (const Literal& belief : judgement_.beliefs) {
      json["beliefs"].push_back({{"atom", writer_.term(belief.atom)}, {"holds", belief.positive}});
    }
    add_timeline({});
    for (std::size_t option = 0; option < dilemma_.options.size(); ++option) {
      json["options"].push_back(option_json(option));
    }
    for (std::size_t theory = 0; theory < dilemma_.theories.size(); ++theory) {
      json["theories"].push_back(theory_json(theory));
    }
    json["questions"] = questions_json();
    json["findings"] =
        mapped(judgement_.findings, [&](const Finding& each) { return finding_json(each); });
    json["derivations"] = mapped(judgement_.derivations,
                                 [&](const Derivation& each) { return derivation_json(each); });
    json["timelines"] = std::move(timelines_);
    writer_.finish(json);
    return json;
  }

 private:
  std::string text(Expr expr) const { return shown(problem_, expr); }

  const std::string& digits(Expr numeral) const { return store_.name(numeral); }

  Json terms(const std::vector<Expr>& exprs) {
    return mapped(exprs, [&](Expr expr) { return writer_.term(expr); });
  }

  void add_selection(Json& json, std::size_t theory) const {
    const Selection selection = selection_of(store_, survey_, judgement_.appraisals[theory]);
    json["best"] = selection.best;
    json["contenders"] = selection.contenders;
  }

  std::size_t add_timeline(const Scenario& scenario) {
    Json& json = timelines_.emplace_back(roomy_object(4));
    json["option"] =
        or_null(scenario.option ? narrator_.lexicon().position_of(*scenario.option) : std::nullopt);
    json["removed"] =
        scenario.removed.size() == 1 ? Json(writer_.term(scenario.removed[0])) : Json();
    if (scenario.removed.size() > 1) {
      json["removed_together"] = terms(scenario.removed);
    } else if (!scenario.undone.empty()) {
      json["undone"] = scenario.undone;
    }
    json["entries"] = writer_.entries(judgement_.timelines.at(scenario));
    return timelines_.size() - 1;
  }

  // The option that the first theory's C5 turns on.
  std::optional<std::size_t> rival_of(std::size_t option) {
    const std::vector<TheoryClause>& clauses = dilemma_.theories.front().clauses;
    for (std::size_t clause = 0; clause < clauses.size(); ++clause) {
      const Ruling& ruling = judgement_.appraisals[0][option].rulings[clause];
      if (clauses[clause].name == "C5" && !ruling.witnesses.empty()) {
        return narrator_.lexicon().position_of(ruling.witnesses.front());
      }
    }
    return std::nullopt;
  }

  Json option_json(std::size_t option) {
    const Prospect& prospect = survey_.prospects[option];
    const Expr event = dilemma_.options[option];
    const std::vector<Expr> intended = {narrator_.lexicon().intended_benefit(prospect).least,
                                        prospect.harm};
    Json json = roomy_object();
    json["option"] = text(event);
    json["standing"] = permission_of(standing_of(judgement_.appraisals[0][option]));
    json["benefit"] = digits(prospect.benefit);
    json["harm"] = digits(prospect.harm);
    json["net"] = digits(prospect.net);
    json["intended_net"] = digits(sum_of(store_, budget_, intended));
    json["rival"] = or_null(rival_of(option));
    json["timeline"] = event == dilemma_.inaction ? 0 : add_timeline({event});
    json["clauses"] = clauses_json({0, option});
    json["effects"] = mapped(prospect.effects,
                             [&](const Effect& effect) { return effect_json(effect, prospect); });
    add_tests(json, event, prospect);
    if (with_commentary_ && option < judgement_.chains.size()) {
      json["chain"] =
          mapped(chain_steps(problem_, narrator_.lexicon(), prospect, judgement_.chains[option]),
                 step_json);
    }
    return json;
  }

  void add_tests(Json& json, Expr option, const Prospect& prospect) {
    Json removals = Json::array();
    Json tests = Json::array();
    for (const MeansTest& test : prospect.tests) {
      const Json timeline =
          test.has_timeline ? Json(add_timeline({option, test.removed, test.undone})) : Json();
      if (test.removed.size() == 1) {
        removals.push_back(
            {{"individual", text(test.removed[0])}, {"lost", test.lost}, {"timeline", timeline}});
      }
      tests.push_back({{"undone", test.undone},
                       {"removed", terms(test.removed)},
                       {"lost", test.lost},
                       {"timeline", timeline}});
      if (with_commentary_) {
        tests.back()["title"] = test_name(problem_, prospect, test);
      }
    }
    json["removals"] = std::move(removals);
    json["tests"] = std::move(tests);
  }

  Json effect_json(const Effect& effect, const Prospect& prospect) {
    Json json = roomy_object();
    json["fluent"] = text(effect.subject);
    json["brought_about"] = effect.brought_about;
    json["moments"] = mapped(effect.moments, [](Interval span) {
      return std::array{span.first, span.last};
    });
    json["bearer"] = text(effect.bearer);
    json["worth"] = digits(effect.worth);
    json["utility"] = digits(effect.utility);
    json["good"] = effect.good;
    json["question"] = effect.question;
    const Standing is_means = narrator_.lexicon().is_means(effect, prospect);
    json["event"] = effect.is_event;
    json["once"] = dilemma_.worths[effect.line].counts_once;
    json["means"] = is_means == Standing::Undecided ? Json() : Json(is_means == Standing::Met);
    if (with_commentary_) {
      json["text"] = narrator_.describe(effect);
    }
    return json;
  }

  static Json step_json(const ChainStep& step) {
    return {
        {"title", step.title},         {"moment", step.moment}, {"parent", or_null(step.parent)},
        {"good", step.is_good},        {"bad", step.is_bad},    {"means", step.is_means},
        {"intended", step.is_intended}};
  }

  Json theory_json(std::size_t position) {
    const Theory& theory = dilemma_.theories[position];
    Json json = roomy_object();
    json["name"] = theory.name;
    if (with_commentary_) {
      json["title"] = theory.title;
      json["source"] = theory.source;
    }
    json["clauses"] = mapped(theory.clauses, [&](const TheoryClause& clause) {
      Json item = {{"clause", clause.name}, {"formula", text(clause.formula)}};
      if (with_commentary_) {
        item["title"] = clause.title;
        item["statement"] = clause.statement;
        item["words"] = Json::array();
        for (const WordRow& row : word_rows()) {
          if (clause.uses(store_, row.word)) {
            item["words"].push_back(row.name);
          }
        }
      }
      return item;
    });
    add_selection(json, position);
    for (std::size_t option = 0; option < dilemma_.options.size(); ++option) {
      json["options"].push_back(assessment_json({position, option}));
    }
    return json;
  }

  Json assessment_json(Cell cell) {
    const Assessment& assessment = judgement_.appraisals[cell.theory][cell.option];
    Json json = roomy_object(4);
    json["standing"] = permission_of(standing_of(assessment));
    json["clauses"] = clauses_json(cell);
    for (std::size_t clause = 0; clause < assessment.rulings.size(); ++clause) {
      json["clauses"][clause]["witnesses"] = terms(assessment.rulings[clause].witnesses);
      json["clauses"][clause]["derivation"] = or_null(assessment.rulings[clause].derivation);
    }
    if (with_commentary_) {
      json["rests_on"] = narrator_.rests_on(cell);
    }
    if (with_commentary_ && assessment.turns) {
      json["turns"] = mapped(*assessment.turns, [&](const Turn& turn) -> Json {
        return {{"effect", or_null(turn.effect)},
                {"value", digits(turn.value)},
                {"rising", turn.is_rising},
                {"inclusive", turn.is_inclusive},
                {"text", narrator_.describe(cell, turn)}};
      });
    }
    return json;
  }

  Json clauses_json(Cell cell) {
    const std::vector<Ruling>& rulings = judgement_.appraisals[cell.theory][cell.option].rulings;
    Json list = Json::array();
    for (std::size_t clause = 0; clause < rulings.size(); ++clause) {
      Json& json = list.emplace_back();
      json["clause"] = dilemma_.theories[cell.theory].clauses[clause].name;
      json["standing"] = name_of(rulings[clause].standing);
      json["questions"] = rulings[clause].questions;
      if (with_commentary_) {
        json["reason"] = narrator_.reason(cell, clause);
      }
    }
    return list;
  }

  Json questions_json() const {
    const std::vector<std::optional<std::size_t>> findings = findings_by_question(judgement_);
    Json list = Json::array();
    for (std::size_t position = 0; position < findings.size(); ++position) {
      const Question& question = survey_.questions[position];
      const std::optional<std::size_t> finding = findings[position];
      Json& json = list.emplace_back();
      json["formula"] = narrator_.text(question.formula);
      json["answer"] =
          name_of(finding ? judgement_.findings[*finding].result.status : Status::Unknown);
      json["finding"] = or_null(finding);
      // The checker works the others out for itself.
      if (with_commentary_ && position >= survey_.first_further_question) {
        ExpressionWriter table(store_);
        table.add(question.formula);
        json["scope"] = question.scope;
        json["expressions"] = table.rows();
        json["sorts"] = table.sorts();
      }
    }
    return list;
  }

  Json finding_json(const Finding& finding) const {
    Json json = with_commentary_ ? write_evidence(finding.problem, finding.result) : Json::object();
    json["questions"] = finding.questions;
    return json;
  }

  Json derivation_json(const Derivation& derivation) const {
    Json json = {{"formula", text(derivation.problem.goal)}};
    if (with_commentary_) {
      json["proof"] = write_proof(derivation.problem, derivation.proof);
    }
    return json;
  }

  const Problem& problem_;
  Store& store_;
  const Dilemma& dilemma_;
  const Judgement& judgement_;
  const Survey& survey_;
  bool with_commentary_;
  Narrator narrator_;
  TimelineWriter writer_;
  Budget budget_ = replay_budget();
  Json timelines_ = Json::array();
};

}  // namespace

}  // namespace ethics

Json write_judgement(const Problem& problem, const Judgement& judgement, bool with_commentary) {
  const Problem believed = ethics::with_beliefs(problem, judgement.beliefs);
  return ethics::JudgementWriter(believed, judgement, with_commentary).write();
}

}  // namespace gnomon
