// The judgement of a dilemma from JSON. Only the timelines, the findings and the rulings are read:
// the rest is worked out again from them, and compared with what is shown.
#include <nlohmann/json.hpp>

#include "check/check.hpp"
#include "ethics/check.hpp"
#include "ethics/theories/verdict.hpp"
#include "report/ethics/narrator.hpp"
#include "report/ethics/timeline_json.hpp"
#include "report/json/evidence.hpp"
#include "report/json/expressions.hpp"
#include "report/json/fields.hpp"

namespace gnomon {
namespace ethics {
namespace {

std::vector<std::size_t> read_positions(const Json& list, std::size_t size) {
  return mapped(as_list(list), [&](const Json& position) { return as_index(position, size); });
}

class JudgementReader {
 public:
  JudgementReader(const Problem& stated, const Json& json)
      : stated_(stated), json_(json), terms_(stated, json) {}

  std::shared_ptr<const Judgement> read() {
    judgement_->beliefs = mapped(optional_list(json_, "beliefs"), [&](const Json& item) {
      return Literal{terms_.term(member(item, "atom")), member(item, "holds") == true};
    });
    if (stated_.dilemma->repertoire) {
      const std::size_t count = as_count(member(member(json_, "plans"), "count"), kMaxOptions);
      find_plans(stated_, count, *judgement_);
    }
    const Problem problem = as_judged(stated_, *judgement_);
    read_timelines(problem);
    Weighing weighing = weigh_again(problem, judgement_->timelines);
    read_further_questions(weighing);
    const Json& findings = as_list(member(json_, "findings"));
    require(findings.size() <= weighing.survey.questions.size(),
            "there are more findings than questions");
    judgement_->findings =
        mapped(findings, [&](const Json& item) { return read_finding(weighing, item); });
    judgement_->survey = std::move(weighing.survey);
    read_appraisals();
    read_derivations(problem);
    require_shown(write_judgement(stated_, *judgement_, false), json_, "dilemma");
    return judgement_;
  }

 private:
  std::vector<Expr> read_terms(const Json& list) const {
    return mapped(as_list(list), [&](const Json& position) { return terms_.term(position); });
  }

  void read_timelines(const Problem& problem) {
    const std::vector<Expr>& options = problem.dilemma->options;
    // The agent's beliefs add laws, which entries may cite.
    const TimelineReader reader(problem, json_);
    for (const Json& item : as_list(member(json_, "timelines"))) {
      Supposition supposition;
      if (const Json& option = member(item, "option"); !option.is_null()) {
        supposition.option = options[as_index(option, options.size())];
      }
      constexpr std::size_t kLargest = std::numeric_limits<std::uint32_t>::max();
      supposition.scenario = item.contains("scenario") ? as_count(item["scenario"], kLargest) : 0;
      supposition.test = item.contains("test") ? as_count(item["test"], kLargest) : 0;
      judgement_->timelines[supposition] = reader.timeline(member(item, "entries"));
    }
  }

  // The formula is the last row of a question's own table.
  void read_further_questions(Weighing& weighing) const {
    Store& store = *stated_.store;
    std::vector<Question>& questions = weighing.survey.questions;
    const Json& list = as_list(member(json_, "questions"));
    while (questions.size() < list.size()) {
      const Json& item = list[questions.size()];
      const Json& rows = as_list(member(item, "expressions"));
      const Expr formula =
          ExpressionReader(store, rows, member(item, "sorts")).expression(rows.size());
      require(store.is_ground(formula) && !is_term(store.kind(formula)) &&
                  !store.contains(formula, kind_set(Kind::Witness, Kind::ActualWorld)),
              "a question is no closed formula");
      questions.push_back(
          {as_index(member(item, "scope"), weighing.attitudes.size()), formula, true});
    }
  }

  static Finding read_finding(const Weighing& weighing, const Json& json) {
    Finding finding{read_positions(member(json, "questions"), weighing.survey.questions.size())};
    const bool is_proved = as_text(member(json, "status")) == name_of(Status::Proved);
    finding.problem =
        problem_of(weighing, finding.questions, is_proved ? Status::Proved : Status::Refuted);
    finding.result = read_evidence(finding.problem, json);
    return finding;
  }

  void read_appraisals() {
    const auto read_assessment = [&](const Json& option) {
      return Assessment{mapped(as_list(member(option, "clauses")),
                               [&](const Json& clause) { return read_ruling(clause); })};
    };
    judgement_->appraisals = mapped(as_list(member(json_, "theories")), [&](const Json& theory) {
      return mapped(as_list(member(theory, "options")), read_assessment);
    });
  }

  Ruling read_ruling(const Json& json) const {
    Ruling ruling;
    for (const Standing standing : {Standing::Met, Standing::Failed}) {
      if (as_text(member(json, "standing")) == name_of(standing)) {
        ruling.standing = standing;
        ruling.derivation =
            as_index(member(json, "derivation"), as_list(member(json_, "derivations")).size());
      }
    }
    ruling.witnesses = read_terms(member(json, "witnesses"));
    ruling.questions =
        read_positions(member(json, "questions"), judgement_->survey.questions.size());
    return ruling;
  }

  // A proof is read as one of the first instance that cites it, and checked for each.
  void read_derivations(const Problem& problem) {
    const Json& list = as_list(member(json_, "derivations"));
    std::vector<std::optional<Derivation>> found(list.size());
    for_each_instance(
        problem, *judgement_, [&](const Ruling& ruling, const ClauseInstance& instance) {
          const std::size_t position = *ruling.derivation;
          if (!found[position]) {
            found[position] = {instance.problem,
                               read_proof(instance.problem, member(list[position], "proof"))};
          }
        });
    for (std::optional<Derivation>& derivation : found) {
      require(derivation.has_value(), "there is a proof that no clause cites");
      judgement_->derivations.push_back(std::move(*derivation));
    }
  }

  const Problem& stated_;
  const Json& json_;
  TimelineReader terms_;
  std::shared_ptr<Judgement> judgement_ = std::make_shared<Judgement>();
};

}  // namespace
}  // namespace ethics

std::shared_ptr<const Judgement> read_judgement(const Problem& problem, const Json& json) {
  require(problem.dilemma != nullptr, "the problem is not a dilemma");
  return ethics::JudgementReader(problem, json).read();
}

}  // namespace gnomon
