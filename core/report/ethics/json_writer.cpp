// The judgement of a dilemma as JSON.

#include <algorithm>
#include <nlohmann/json.hpp>

#include "ethics/commentary/outcomes.hpp"
#include "ethics/findings/effects.hpp"
#include "ethics/findings/expectation.hpp"
#include "ethics/theories/verdict.hpp"
#include "report/english/shown.hpp"
#include "report/ethics/chain.hpp"
#include "report/ethics/narrator.hpp"
#include "report/ethics/timeline_json.hpp"
#include "report/json/evidence.hpp"
#include "report/json/expressions.hpp"
#include "report/json/fields.hpp"
#include "report/json/object.hpp"
#include "text/ethics/option_names.hpp"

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
        is_chancy_(survey_.scenarios.are_several()),
        focus_(options_in_focus(problem, judgement)),
        narrator_(problem, judgement),
        writer_(problem) {}

  Json write() {
    constexpr std::size_t kFields = 26;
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
      json["beliefs"].push_back(
          object_of({{"atom", writer_.term(belief.atom)}, {"holds", belief.positive}}));
    }
    if (is_chancy_) {
      json["scenarios"] = scenarios_json();
    }
    if (dilemma_.repertoire) {
      json["plans"] =
          object_of({{"count", dilemma_.plan_count}, {"complete", judgement_.has_all_plans}});
    }
    if (dilemma_.repertoire && with_commentary_) {
      json["plans"]["shown"] = focus_;
    }
    add_timeline({});
    for (std::size_t option = 0; option < dilemma_.options.size(); ++option) {
      json["options"].push_back(option_json(option));
    }
    for (std::size_t theory = 0; theory < dilemma_.theories.size(); ++theory) {
      Json item = theory_json(theory, json["options"]);
      json["theories"].push_back(std::move(item));
    }
    json["questions"] = questions_json();
    json["findings"] =
        mapped(judgement_.findings, [&](const Finding& each) { return finding_json(each); });
    json["derivations"] = mapped(judgement_.derivations,
                                 [&](const Derivation& each) { return derivation_json(each); });
    json["timelines"] = std::move(timelines_);
    writer_.finish(json, with_commentary_);
    return json;
  }

 private:
  std::string text(Expr expr) const { return shown(problem_, expr); }

  // Only where the key has words that the field beside it lacks.
  void add_english(Json& json, const char* field, Expr expr, const std::string& words) const {
    if (with_commentary_ && has_words(problem_, expr)) {
      json[field] = words;
    }
  }

  const std::string& digits(Expr numeral) const { return store_.name(numeral); }

  Json bounds_json(const Amount& amount) const {
    return std::vector{digits(amount.least), digits(amount.most)};
  }

  Json terms(const std::vector<Expr>& exprs) {
    return mapped(exprs, [&](Expr expr) { return writer_.term(expr); });
  }

  void add_selection(Json& json, std::size_t theory) const {
    const Selection selection = selection_of(problem_, survey_, judgement_.appraisals[theory]);
    json["best"] = selection.best;
    json["contenders"] = selection.contenders;
  }

  Json scenarios_json() {
    const Scenarios& scenarios = survey_.scenarios;
    const std::vector<Expr> chances = chances_of_cases(store_, budget_, scenarios).front();
    Json list = Json::array();
    for (std::size_t scenario = 0, count = scenarios.count(); scenario < count; ++scenario) {
      Json& json = list.emplace_back();
      json["facts"] = terms(drawn_in(problem_, judgement_.timelines.at({scenario})));
      if (with_commentary_) {
        json["where"] = scenario_text(problem_, judgement_.timelines.at({scenario}));
      }
      json["chance"] = scenarios.are_all_run() ? Json(digits(chances[scenario])) : Json();
    }
    return list;
  }

  // Each is written once.
  std::size_t add_timeline(const Supposition& supposition,
                           const std::vector<std::size_t>& undone = {}) {
    const auto [place, is_new] = timeline_positions_.try_emplace(supposition, timelines_.size());
    if (!is_new) {
      return place->second;
    }
    Json& json = timelines_.emplace_back(roomy_object(6));
    if (is_chancy_) {
      json["scenario"] = supposition.scenario;
    }
    json["option"] = or_null(
        supposition.option ? narrator_.lexicon().position_of(*supposition.option) : std::nullopt);
    json["removed"] =
        supposition.removed.size() == 1 ? Json(writer_.term(supposition.removed[0])) : Json();
    if (supposition.removed.size() > 1) {
      json["removed_together"] = terms(supposition.removed);
    } else if (!undone.empty()) {
      json["undone"] = undone;
    }
    if (supposition.test > 0) {
      json["test"] = supposition.test;
    }
    json["entries"] = writer_.entries(judgement_.timelines.at(supposition));
    return place->second;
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
    const std::size_t telling = narrator_.lexicon().telling_upshot(prospect);
    const std::size_t scenario = prospect.scenario_of(telling);
    const std::vector<Expr> steps = steps_of(store_, event);
    Json json = roomy_object(20);
    json["option"] = steps.size() == 1 ? text(event) : option_text(problem_, event);
    add_english(json, "english", event, option_words(problem_, event));
    if (steps.size() > 1) {
      json["steps"] = steps_json(option, steps);
    }
    json["standing"] = permission_of(standing_of(judgement_.appraisals[0][option]));
    json["benefit"] = digits(prospect.benefit);
    json["harm"] = digits(prospect.harm);
    json["net"] = digits(prospect.net);
    json["net_bounds"] = bounds_json(narrator_.net(option));
    json["intended_net"] = digits(sum_of(store_, budget_, intended));
    json["rival"] = or_null(rival_of(option));
    json["timeline"] = add_timeline(key_of_course(dilemma_, scenario, option));
    if (is_chancy_) {
      json["idle_timeline"] = add_timeline({scenario});
      json["net_range"] = bounds_json({prospect.worst.least, prospect.best.most});
    }
    if (is_chancy_ && with_commentary_ && std::count(focus_.begin(), focus_.end(), option) > 0) {
      json["outcomes"] =
          mapped(outcomes_of(store_, budget_, survey_.scenarios, prospect), outcome_json);
    }
    json["clauses"] = clauses_json({0, option});
    json["effects"] = Json::array();
    json["other_harms"] = Json::array();
    for (const Effect& effect : prospect.effects) {
      json[effect.is_effect() ? "effects" : "other_harms"].push_back(effect_json(effect, prospect));
    }
    add_tests(json, option, telling);
    if (with_commentary_ && judgement_.chains.contains(option)) {
      json["chain"] = mapped(chain_steps(problem_, narrator_.lexicon(), prospect.upshots[telling],
                                         judgement_.chains.at(option)),
                             step_json);
    }
    return json;
  }

  Json steps_json(std::size_t option, const std::vector<Expr>& steps) const {
    Json list = Json::array();
    for (std::size_t place = 0; place < steps.size(); ++place) {
      Json& json = list.emplace_back();
      json["step"] = text(steps[place]);
      add_english(json, "english", steps[place], as_noun(problem_, steps[place]));
      if (with_commentary_ && judgement_.step_reasons.contains(option)) {
        json["reason"] = judgement_.step_reasons.at(option)[place];
      }
    }
    return list;
  }

  static Json outcome_json(const Outcome& outcome) {
    return object_of({{"least", outcome.least},
                      {"most", outcome.most},
                      {"chance", outcome.chance},
                      {"scenario", or_null(outcome.scenario)}});
  }

  void add_tests(Json& json, std::size_t option, std::size_t telling) {
    const Prospect& prospect = survey_.prospects[option];
    const Upshot& upshot = prospect.upshots[telling];
    // Where the prospect has each effect of the upshot.
    std::vector<std::size_t> places(upshot.effects.size());
    for (std::size_t place = 0; place < prospect.effects.size(); ++place) {
      for (const Showing& showing : prospect.effects[place].showings) {
        if (showing.upshot == telling) {
          places[showing.effect] = place;
        }
      }
    }
    Json removals = Json::array();
    Json tests = Json::array();
    for (const Trial& trial : upshot.trials) {
      for (const MeansTest& test : trial.tests) {
        Json& item = tests.emplace_back(test_json(upshot, places, trial, test));
        if (test.timeline) {
          Supposition key = key_of_course(dilemma_, prospect.scenario_of(telling), option);
          key.test = *test.timeline;
          key.removed = removed_in(trial, test);
          item["timeline"] = add_timeline(key, undone_in(upshot, places, trial, test));
        }
        if (removed_in(trial, test).size() == 1) {
          removals.push_back(object_of({{"individual", text(trial.bearers.front())},
                                        {"lost", item["lost"]},
                                        {"timeline", item["timeline"]}}));
        }
      }
    }
    json["removals"] = std::move(removals);
    json["tests"] = std::move(tests);
  }

  static std::vector<Expr> removed_in(const Trial& trial, const MeansTest& test) {
    return test.step == Step::TakeOut ? trial.bearers : std::vector<Expr>();
  }

  static std::vector<std::size_t> undone_in(const Upshot& upshot,
                                            const std::vector<std::size_t>& places,
                                            const Trial& trial, const MeansTest& test) {
    std::vector<std::size_t> undone;
    for (const std::size_t suspect : trial.suspects) {
      if (test.step == Step::Undo && upshot.effects[suspect].is_effect()) {
        undone.push_back(places[suspect]);
      }
    }
    return undone;
  }

  Json test_json(const Upshot& upshot, const std::vector<std::size_t>& places, const Trial& trial,
                 const MeansTest& test) {
    // In the order of Step.
    constexpr const char* kSteps[] = {"undo", "stop", "stop from then on", "take out"};
    std::vector<std::size_t> lost;
    for (std::size_t good = 0; good < upshot.effects.size(); ++good) {
      const auto is_it = [&](std::size_t aim) { return upshot.aims[aim].is(upshot.effects[good]); };
      if (!upshot.effects[good].is_harm() &&
          std::any_of(test.lost.begin(), test.lost.end(), is_it)) {
        lost.push_back(places[good]);
      }
    }
    Json json = roomy_object();
    json["step"] = kSteps[static_cast<std::size_t>(test.step)];
    json["undone"] = undone_in(upshot, places, trial, test);
    json["removed"] = terms(removed_in(trial, test));
    json["lost"] = lost;
    json["loses_aim"] = truth_json(narrator_.lexicon().loses_aim(test, upshot));
    json["timeline"] = nullptr;
    json["decides"] = &test == test_that_decides(narrator_.lexicon(), trial, upshot);
    if (with_commentary_) {
      json["title"] = test_name(problem_, upshot, trial, test);
    }
    return json;
  }

  static Json truth_json(Standing truth) {
    return truth == Standing::Undecided ? Json() : Json(truth == Standing::Met);
  }

  Json effect_json(const Effect& effect, const Prospect& prospect) {
    Json json = roomy_object();
    json["fluent"] = text(effect.subject);
    json["brought_about"] = effect.is_so;
    json["moments"] = mapped(effect.moments, [](Interval span) {
      return std::array{span.first, span.last};
    });
    json["bearer"] = text(effect.bearer);
    add_english(json, "bearer_english", effect.bearer, spoken(problem_, effect.bearer));
    json["worth"] = digits(effect.worth);
    json["utility"] = digits(effect.utility);
    if (effect.at_most) {
      json["utility_bounds"] =
          bounds_json(effect.is_harm() ? Amount{*effect.at_most, effect.utility}
                                       : Amount{effect.utility, *effect.at_most});
    }
    json["good"] = !effect.is_harm();
    if (effect.is_harm()) {
      json["harm"] = effect.is_done() ? "done" : "allowed";
    }
    json["question"] = narrator_.lexicon().question_of(effect, prospect);
    json["event"] = effect.is_event;
    json["once"] = dilemma_.worths[effect.line].once.has_value();
    const Standing means = narrator_.lexicon().is_means(effect, prospect);
    json["means"] = truth_json(means);
    if (is_chancy_) {
      json["chance"] = digits(effect.chance);
    }
    if (is_chancy_ && means == Standing::Met) {
      json["means_in"] =
          prospect.scenario_of(narrator_.lexicon().telling_showing(effect, prospect).upshot);
    }
    if (with_commentary_) {
      json["text"] = narrator_.describe(effect);
    }
    return json;
  }

  static Json step_json(const ChainStep& step) {
    Json json = roomy_object();
    json["title"] = step.title;
    json["moment"] = step.moment;
    json["parent"] = or_null(step.parent);
    json["line"] = or_null(step.line);
    json["good"] = step.is_good;
    json["bad"] = step.is_bad;
    json["means"] = step.is_means;
    json["intended"] = step.is_intended;
    json["makes_means"] = step.is_lever;
    return json;
  }

  // `options` has the clauses of the first theory already.
  Json theory_json(std::size_t position, const Json& options) {
    const Theory& theory = dilemma_.theories[position];
    Json json = roomy_object();
    json["name"] = theory.name;
    if (with_commentary_) {
      json["title"] = theory.title;
      json["source"] = theory.source;
    }
    json["clauses"] = mapped(theory.clauses, [&](const TheoryClause& clause) {
      Json item = object_of({{"clause", clause.name}, {"formula", text(clause.formula)}});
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
      json["options"].push_back(assessment_json({position, option}, options));
    }
    return json;
  }

  Json assessment_json(Cell cell, const Json& options) {
    const Assessment& assessment = judgement_.appraisals[cell.theory][cell.option];
    Json json = roomy_object(6);
    json["standing"] = permission_of(standing_of(assessment));
    json["applies"] = narrator_.applies(cell);
    json["clauses"] = cell.theory == 0 ? options[cell.option]["clauses"] : clauses_json(cell);
    for (std::size_t clause = 0; clause < assessment.rulings.size(); ++clause) {
      json["clauses"][clause]["witnesses"] = terms(assessment.rulings[clause].witnesses);
      json["clauses"][clause]["derivation"] = or_null(assessment.rulings[clause].derivation);
    }
    if (with_commentary_) {
      json["rests_on"] = narrator_.rests_on(cell);
      json["changes"] = narrator_.changes(cell);
    }
    if (with_commentary_ && assessment.turns) {
      json["turns"] = Json::array();
      for (const Turn& turn : *assessment.turns) {
        if (turn.chance_of) {
          json["chance_turns"].push_back(turn_json(cell, turn));
        } else if (!turn.worth_of || turn.worth_of->option == cell.option) {
          json["turns"].push_back(turn_json(cell, turn));
        }
      }
    }
    return json;
  }

  Json turn_json(Cell cell, const Turn& turn) const {
    Json json = roomy_object(6);
    if (turn.chance_of) {
      json["fact"] = text(narrator_.fact_of(*turn.chance_of));
      json["exact"] = turn.is_exact;
    } else {
      json["effect"] = turn.worth_of ? Json(turn.worth_of->effect) : Json();
    }
    json["value"] = digits(turn.value);
    json["rising"] = turn.is_rising;
    json["inclusive"] = turn.is_inclusive;
    json["text"] = narrator_.describe(cell, turn);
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
      json["formula"] = text_of(problem_, question.formula);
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
    Json json = object_of({{"formula", text(derivation.problem.goal)}});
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
  bool is_chancy_;
  std::vector<std::size_t> focus_;
  Narrator narrator_;
  TimelineWriter writer_;
  Budget budget_ = replay_budget();
  Json timelines_ = Json::array();
  std::map<Supposition, std::size_t, SuppositionOrder> timeline_positions_;
};

}  // namespace

}  // namespace ethics

Json write_judgement(const Problem& problem, const Judgement& judgement, bool with_commentary) {
  const Problem judged = ethics::as_judged(problem, judgement);
  return ethics::JudgementWriter(judged, judgement, with_commentary).write();
}

}  // namespace gnomon
