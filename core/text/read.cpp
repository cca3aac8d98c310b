#include "text/read.hpp"

#include "text/advice/repairs.hpp"
#include "text/formats.hpp"
#include "text/limits.hpp"
#include "text/unicode/utf8.hpp"

namespace gnomon {
namespace {

// The one problem that stands for a text that is refused as a whole.
std::vector<Problem> refusal(const Text& text, const ReadOptions& options, const ReadError& error) {
  Reading reading{text, options};
  ProblemBuilder builder(reading);
  builder.report(error);
  builder.problem().source = text.written();
  return {builder.finish()};
}

std::vector<Problem> unread(const Text& text, Reason reason) {
  Problem problem{.store = std::make_shared<Store>(), .source = text.written(), .unread = reason};
  problem.goal = problem.store->make(Kind::False);
  problem.hints.push_back({{}, "The text was not read to its end, so no search began."});
  return {std::move(problem)};
}

std::vector<Problem> read_text(Reading reading) {
  try {
    const Format format = format_of(reading.text);
    return format == Format::Notation ? read_notation(reading)
           : format == Format::Tptp   ? read_tptp(reading)
                                      : read_shadowprover(reading);
  } catch (const ReadError& error) {
    return refusal(reading.text, reading.options, error);
  } catch (const LimitReached& limit) {
    return unread(reading.text, limit.reason);
  }
}

}  // namespace

Format format_of(const Text& text) {
  if (is_shadowprover(text.folded())) {
    return Format::ShadowProver;
  }
  return is_tptp(text, range_of(0, text.folded().size())) ? Format::Tptp : Format::Notation;
}

std::vector<Problem> read_problems(std::string_view bytes, const ReadOptions& options,
                                   const Surroundings& surroundings) {
  // Windows' line ends take two bytes, of which one is kept.
  const bool may_fit = bytes.size() <= 2 * kMaxTextBytes;
  std::string decoded = may_fit ? clean_text(bytes) : "";
  if (!may_fit || decoded.size() > kMaxTextBytes) {
    return refusal(Text(""), options, too_much_text({}));
  }
  const Budget clock(options.limits);
  std::size_t problems_seen = 0;
  const auto watch = [&] {
    const double shares = static_cast<double>(std::max<std::size_t>(problems_seen, 1));
    if (clock.elapsed_seconds() > options.limits.seconds * shares) {
      throw LimitReached{Reason::Timeout};
    }
    if (options.limits.keep_going && !options.limits.keep_going(0)) {
      throw LimitReached{Reason::Stopped};
    }
  };
  const Text text(std::move(decoded), watch);
  std::vector<Problem> problems =
      read_text({text, options, surroundings, [&] { ++problems_seen; }});
  if (options.adviser && format_of(text) == Format::Notation) {
    offer_repairs(text, problems, [&](const Text& edited) {
      return read_text({edited, options, surroundings});
    });
  }
  return problems;
}

}  // namespace gnomon
