#include "report/json/migration.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <map>
#include <nlohmann/json.hpp>
#include <optional>
#include <set>
#include <utility>

#include "check/check.hpp"
#include "ethics/check.hpp"
#include "logic/ethics/causation.hpp"
#include "report/json/fields.hpp"
#include "text/notation/formulas.hpp"

namespace gnomon {
namespace {

std::optional<std::array<unsigned, 3>> release_numbers(std::string_view release) {
  std::array<unsigned, 3> numbers{};
  for (unsigned& number : numbers) {
    const auto [end, error] =
        std::from_chars(release.data(), release.data() + release.size(), number);
    if (error != std::errc()) {
      return std::nullopt;
    }
    release.remove_prefix(end - release.data());
    release.remove_prefix(release.starts_with('.') ? 1 : 0);
  }
  return numbers;
}

// Words and terms by turns. Another release may print a term otherwise.
using VerdictPart = std::vector<std::string>;

bool is_same_part(const VerdictPart& left, const VerdictPart& right) {
  bool is_same = left.size() == right.size();
  for (std::size_t place = 0; is_same && place < left.size(); ++place) {
    is_same =
        left[place] == right[place] || (place % 2 == 1 && say_the_same(left[place], right[place]));
  }
  return is_same;
}

VerdictPart part_for_bindings(std::string words, const Json& bindings) {
  require(bindings.is_object(), "an answer has no bindings");
  VerdictPart part;
  for (const auto& [variable, term] : bindings.get<std::map<std::string, Json>>()) {
    part.push_back(std::exchange(words, ", ") + variable + " = ");
    part.push_back(as_text(term));
  }
  return part;
}

// The status, with the answers of a `find`, or the standings and best options of a dilemma.
class Verdict {
 public:
  explicit Verdict(const Json& result) : status_(as_text(member(result, "status"))) {
    for (const Json& answer : optional_list(result, "answers")) {
      VerdictPart part = part_for_bindings("", member(answer, "bindings"));
      part.emplace_back();
      for (const Json& variable : optional_list(answer, "and_later")) {
        part.back() += " and every later " + as_text(variable);
      }
      for (const Json& variable : optional_list(answer, "and_earlier")) {
        part.back() += " and every earlier " + as_text(variable);
      }
      parts_.insert(std::move(part));
    }
    if (result.contains("dilemma")) {
      const Json& dilemma = result["dilemma"];
      add_standings(as_text(member(dilemma, "doctrine")), dilemma, dilemma);
      for (const Json& theory : optional_list(dilemma, "theories")) {
        add_standings(as_text(member(theory, "name")), theory, dilemma);
      }
    } else if (result.contains("indefinite")) {
      for (const Json& bindings : optional_list(result["indefinite"], "alternatives")) {
        parts_.insert(part_for_bindings("perhaps ", bindings));
      }
    } else {
      may_lack_answers_ = !parts_.empty() && result.value("answers_complete", Json()) == false;
    }
  }

  bool is_upheld_by(const Verdict& today) const {
    return status_ == today.status_ && parts_.size() <= today.parts_.size() &&
           today.includes(*this) && (may_lack_answers_ || includes(today));
  }

  std::string text() const {
    std::string listed;
    for (const VerdictPart& part : parts_) {
      listed += listed.empty() ? " (" : "; ";
      for (const std::string& piece : part) {
        listed += piece;
      }
    }
    return status_ + listed + (listed.empty() ? "" : ")");
  }

 private:
  void add_standings(const std::string& name, const Json& theory, const Json& dilemma) {
    const Json& options = as_list(member(dilemma, "options"));
    const auto option_at = [&](const Json& position) {
      return as_text(member(options[as_index(position, options.size())], "option"));
    };
    const std::string under = "under " + name + ", ";
    const Json& assessments = as_list(member(theory, "options"));
    for (std::size_t position = 0; position < assessments.size(); ++position) {
      const std::string& standing = as_text(member(assessments[position], "standing"));
      parts_.insert({under, option_at(position), " is " + standing});
    }
    const bool is_settled = optional_list(theory, "contenders").empty();
    std::string words = under + (is_settled ? "the best is " : "the best so far is ");
    VerdictPart best;
    for (const Json& position : as_list(member(theory, "best"))) {
      best.insert(best.end(), {std::exchange(words, " or "), option_at(position)});
    }
    parts_.insert(best.empty() ? VerdictPart{words + "none"} : best);
  }

  bool includes(const Verdict& other) const {
    return std::all_of(other.parts_.begin(), other.parts_.end(), [&](const VerdictPart& part) {
      return parts_.contains(part) ||
             std::any_of(parts_.begin(), parts_.end(),
                         [&](const VerdictPart& own) { return is_same_part(own, part); });
    });
  }

  std::string status_;
  std::set<VerdictPart> parts_;
  bool may_lack_answers_ = false;
};

const Problem& problem_meant(const Json& stored, std::span<const Problem> problems) {
  const Json line =
      member(stored, "goal").is_object() ? stored["goal"].value("line", Json()) : Json();
  const auto found = std::find_if(problems.begin(), problems.end(), [&](const Problem& problem) {
    return line == problem.goal_span.line;
  });
  return found == problems.end() ? problems.front() : *found;
}

// Throws Rejected with the reason why there is none.
Verdict checked_verdict(const Problem& problem, const Solver& solve) {
  const auto unreadable = [](const Diagnostic& error) {
    return Rejected("the source has an error on line " + std::to_string(error.span.line) + ": " +
                    error.message);
  };
  if (!problem.errors.empty()) {
    throw unreadable(problem.errors.front());
  }
  try {
    const Result result = problem.unread ? Result{.reason = *problem.unread} : solve(problem);
    if (result.status == Status::Unknown && !result.judgement) {
      throw Rejected("the search ended in unknown (" + std::string(name_of(result.reason)) + ")");
    }
    check_any_result(problem, result);
    return Verdict(write_evidence(problem, result));
  } catch (const LawError& error) {
    throw unreadable(error.diagnostic());
  }
}

}  // namespace

bool is_of_earlier_release(const Json& result) {
  if (!result.contains("release")) {
    return true;
  }
  const auto numbers = release_numbers(as_text(result["release"]));
  return numbers && numbers < release_numbers(GNOMON_VERSION);
}

std::string source_today(const Json& result) {
  constexpr std::array<unsigned, 3> kFirstWithLewis = {0, 4, 0};
  const std::string& source = as_text(member(result, "source"));
  if (result.contains("release") &&
      release_numbers(as_text(result["release"])) >= kFirstWithLewis) {
    return source;
  }
  const Text text(source);
  std::string today;
  std::uint32_t done = 0;
  for (std::uint32_t offset = 0; offset < text.folded().size();) {
    const Token token = token_at(text, offset);
    offset = token.range.end;
    if (token.kind == TokenKind::Would) {
      (today += text.written({done, token.range.begin})) += "~>";
      done = offset;
    }
  }
  return done == 0 ? source : today += text.written(range_of(done, text.folded().size()));
}

std::string migrate(const Json& stored, std::span<const Problem> problems, const Solver& solve) {
  const Verdict then(stored);
  const Problem& problem = problem_meant(stored, problems);
  std::string story =
      "is from an earlier release and no longer fits, so the source was tried again.";
  if (problems.size() > 1) {
    story += " That now reads as " + std::to_string(problems.size()) + " problems, and number " +
             std::to_string(&problem - problems.data() + 1) + " was taken.";
  }
  std::string now;
  try {
    const Verdict today = checked_verdict(problem, solve);
    if (then.is_upheld_by(today)) {
      return "The verdict holds: " + then.text() + ". The stored evidence " + story +
             " Only the verdict on the source is upheld, by new evidence: not the stored evidence, "
             "nor the formulas that the result shows.";
    }
    now = today.text();
  } catch (const Rejected& fault) {
    now = std::string("none, as ") + fault.what();
  }
  throw Rejected("it " + story + " Stored verdict: " + then.text() + ". Today's verdict: " + now);
}

}  // namespace gnomon
