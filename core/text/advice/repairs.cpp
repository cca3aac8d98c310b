#include "text/advice/repairs.hpp"

#include <algorithm>
#include <limits>

#include "text/advice/errors.hpp"
#include "text/advice/guesses.hpp"
#include "text/notation/ambiguities.hpp"

namespace gnomon {
namespace {

// In bytes read again. The bound is not one of time, so that a text always gets the same fixes.
constexpr std::size_t kRepairWork = 200'000;
constexpr std::size_t kTrialWork = 500;
constexpr std::size_t kGuessingWork = 10'000;
constexpr std::size_t kMostTrials = 30;
// The more sense a text makes as it is, the more usual a guess must make it look.
constexpr int kMostCostForSyntax = 6;
constexpr int kMostCostForError = 3;
constexpr int kMostCostForHint = -3;
// What a text has left to mend is its hints, and this for each error.
constexpr std::size_t kErrorWeight = 1000;
constexpr std::size_t kNoProgress = std::numeric_limits<std::size_t>::max();

// These errors have advice that no one key would follow.
bool may_be_slip(const Diagnostic& fault) {
  return fault.message != kMoreEnglish && fault.message != kNumberAdvice &&
         fault.message != kPowerAdvice && fault.message != kArrowAdvice;
}

int most_cost_for(const Diagnostic& error) {
  if (error.fix || error.message == kEnglishAdvice) {
    return -1;
  }
  return error.message.starts_with("Expected") ? kMostCostForSyntax : kMostCostForError;
}

class Repairer {
 public:
  Repairer(const Text& text, const std::vector<Problem>& problems, const Reread& reread)
      : text_(text), reread_(reread), faults_(weigh(problems, 0)) {}

  // The fix of an error must take one away, and that of a hint must add none.
  void repair(Diagnostic& fault, bool is_error) {
    const bool is_english = fault.message == kEnglishAdvice;
    const std::size_t too_many =
        has_cure_ || is_english ? 1 : faults_ / kErrorWeight + (is_error ? 0 : 1);
    const std::size_t bound = too_many * kErrorWeight;
    std::size_t least = fault.fix && spend(kTrialWork) ? left_after(fault.fix->edits, 0) : 0;
    if (!fault.fix || least >= bound) {
      least = std::min(faults_, bound);
      fault.fix.reset();
    }
    if (least > 0 && (is_error || !has_cure_) && may_be_slip(fault) && spend(kGuessingWork)) {
      search(fault, least, is_error ? most_cost_for(fault) : kMostCostForHint);
    }
  }

 private:
  // For the likeliest guess that leaves less to mend than `least`.
  void search(Diagnostic& fault, std::size_t least, int most_cost) {
    const std::vector<Guess> guesses =
        guesses_near(text_.folded(), offset_of(fault.span.line, fault.span.column));
    const Guess* best = nullptr;
    for (const Guess& guess : std::span(guesses).first(std::min(guesses.size(), kMostTrials))) {
      if (least == 0 || guess.cost > most_cost || !spend(kTrialWork)) {
        break;
      }
      const std::size_t left = left_after({{text_.span(guess.range), guess.text}}, fault.span.line);
      // Only a cure for all errors may leave the text looking no more usual than it did.
      if (left < least && (guess.cost < 0 || left < kErrorWeight)) {
        best = &guess;
        least = left;
      }
    }
    if (best != nullptr) {
      offer(fault, *best);
    }
  }

  std::size_t weigh(const std::vector<Problem>& problems, int line_to_mend) {
    std::size_t weight = 0;
    bool has_failed = false;
    for (const Problem& problem : problems) {
      weight += kErrorWeight * problem.errors.size() + problem.hints.size();
      has_failed = has_failed || problem.unread;
      for (const Diagnostic& error : problem.errors) {
        has_failed = has_failed || error.span.line == line_to_mend;
      }
      // A premise is read again for each conclusion.
      work_ += problem.source.size();
    }
    return has_failed ? kNoProgress : weight;
  }

  bool spend(std::size_t work) {
    work_ = std::min(work_ + work + text_.folded().size(), kRepairWork);
    return work_ < kRepairWork;
  }

  std::uint32_t offset_of(int line, int column) const {
    Range within = range_of(0, text_.folded().size());
    while (within.begin < within.end) {
      const std::uint32_t middle = (within.begin + within.end) / 2;
      const Span own = text_.span({middle, middle});
      const bool is_before = std::pair(own.line, own.column) < std::pair(line, column);
      within = is_before ? Range{middle + 1, within.end} : Range{within.begin, middle};
    }
    return within.begin;
  }

  std::size_t left_after(const std::vector<Edit>& edits, int line_to_mend) {
    std::string text;
    Range rest = range_of(0, text_.folded().size());
    for (const auto& [span, replacement] : edits) {
      text += text_.written({rest.begin, offset_of(span.line, span.column)});
      text += replacement;
      rest.begin = offset_of(span.end_line, span.end_column);
    }
    text += text_.written(rest);
    const std::size_t left = weigh(reread_(Text(std::move(text), text_.watch())), line_to_mend);
    has_cure_ = has_cure_ || (left == 0 && faults_ >= kErrorWeight);
    return left;
  }

  void offer(Diagnostic& fault, const Guess& guess) const {
    const Range shown =
        widened(text_.folded(), guess.range, [](char letter) { return !is_space(letter); });
    std::string meant(text_.written({shown.begin, guess.range.begin}));
    meant.append(guess.text).append(text_.written({guess.range.end, shown.end}));
    const std::string typed = in_quotes(text_.written(shown));
    fault.fix = {"Remove " + typed, {{text_.span(guess.range), guess.text}}};
    if (meant.empty()) {
      return;
    }
    const std::string change = in_quotes(meant) + " for " + typed;
    fault.fix->title = "Write " + change;
    // The reader's own guess would lead elsewhere.
    if (fault.message == kEnglishAdvice) {
      fault.message = "This cannot be read.";
    } else if (fault.message.ends_with('?')) {
      fault.message.resize(fault.message.rfind(". ") + 1);
    }
    fault.message.append(" Did you mean ").append(change).append("?");
  }

  const Text& text_;
  const Reread& reread_;
  std::size_t work_ = 0;
  // One slip can cause several errors. Once an edit takes them all away, no less will do.
  bool has_cure_ = false;
  const std::size_t faults_;
};

}  // namespace

void offer_repairs(const Text& text, std::vector<Problem>& problems, const Reread& reread) {
  Repairer repairer(text, problems, reread);
  for (Problem& problem : problems) {
    for (std::vector<Diagnostic>* faults : {&problem.errors, &problem.hints}) {
      for (Diagnostic& fault : *faults) {
        repairer.repair(fault, faults == &problem.errors);
      }
    }
  }
}

}  // namespace gnomon
