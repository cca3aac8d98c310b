// The random tester. Problem n depends on n alone, so `--seed n --count 1` repeats a failure.
#include <cstdio>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

#include "books.hpp"
#include "claims.hpp"
#include "conditionals.hpp"
#include "generator.hpp"
#include "laws.hpp"
#include "mixed.hpp"
#include "slips.hpp"
#include "trial.hpp"

namespace gnomon::tester {
namespace {

constexpr const char* kUsage =
    "Usage: gnomon_random [--laws] [--fitch] [--claims] [--books] [--conditionals] [--seed FIRST] "
    "[--count PROBLEMS] [--work UNITS] [--print]\n";

// Once one form of a problem is decided, the other gets this many times the work.
constexpr std::uint64_t kSecondChance = 100;

struct Settings {
  std::uint32_t seed = 1;
  std::uint32_t count = 1000;
  std::uint64_t work = 500'000;
  // Writes the problems instead of testing them.
  bool prints = false;
  // Tries the five laws on mixed problems, instead of testing the modal calculi.
  bool tests_laws = false;
  // Tests Fitch proofs and their marker, on the problems of either kind.
  bool tests_fitch = false;
  // Tries the three laws of claims.hpp, instead of all that.
  bool tests_claims = false;
  // Or the rules of the books.
  bool tests_books = false;
  // Or the systems that order the worlds.
  bool tests_conditionals = false;
};

Settings read_settings(const std::vector<std::string>& words) {
  Settings settings;
  for (std::size_t place = 0; place < words.size(); ++place) {
    if (words[place] == "--print") {
      settings.prints = true;
    } else if (words[place] == "--laws") {
      settings.tests_laws = true;
    } else if (words[place] == "--fitch") {
      settings.tests_fitch = true;
    } else if (words[place] == "--claims") {
      settings.tests_claims = true;
    } else if (words[place] == "--books") {
      settings.tests_books = true;
    } else if (words[place] == "--conditionals") {
      settings.tests_conditionals = true;
    } else if (words[place] == "--seed") {
      settings.seed = std::stoul(words.at(++place));
    } else if (words[place] == "--count") {
      settings.count = std::stoul(words.at(++place));
    } else if (words[place] == "--work") {
      settings.work = std::stoull(words.at(++place));
    } else {
      throw std::invalid_argument(words[place]);
    }
  }
  return settings;
}

Options options_of(const Sample& sample) {
  return {.calculus = sample.calculus,
          .system = sample.system,
          .domains = sample.domains,
          .identity = sample.identity};
}

std::string verdict(const Sample& sample, std::uint64_t work, const char* only = "") {
  const Outcome outcome = trial(text_of(sample), options_of(sample), work, only);
  if (outcome.status() == "error") {
    throw std::runtime_error(outcome.text());
  }
  return std::string(outcome.status());
}

std::string tested_verdict(std::uint32_t seed, std::uint64_t work) {
  const Sample sample = sample_of(seed);
  const Sample other = disguised(sample, seed);
  std::string first = verdict(sample, work);
  const std::string second = verdict(other, first == "unknown" ? work : kSecondChance * work);
  if (first == "unknown" && second != "unknown") {
    first = verdict(sample, kSecondChance * work);
  }
  if (first != second) {
    throw std::runtime_error(first + ", but " + second + " as " + text_of(other));
  }
  if (first != "unknown" &&
      verdict(sample, work, first == "proved" ? "model" : "proof") != "unknown") {
    throw std::runtime_error("both proved and refuted");
  }
  return first;
}

std::string status_of(const Settings& settings, std::uint32_t seed,
                      std::map<std::string, unsigned>& counts) {
  if (settings.tests_claims) {
    return status_with_claims(seed, settings.work, counts);
  }
  if (settings.tests_books) {
    return status_under_books(seed, settings.work, counts);
  }
  if (settings.tests_conditionals) {
    return status_with_conditionals(seed, settings.work);
  }
  if (!settings.tests_fitch) {
    return (settings.tests_laws ? status_under_laws : tested_verdict)(seed, settings.work);
  }
  if (settings.tests_laws) {
    return status_with_slips(text_of(mixed_sample_of(seed)), {}, seed, settings.work, counts);
  }
  const Sample sample = sample_of(seed);
  return status_with_slips(text_of(sample), options_of(sample), seed, settings.work, counts);
}

std::string problem_text(const Settings& settings, std::uint32_t seed) {
  if (settings.tests_claims) {
    return claims_text_of(seed);
  }
  if (settings.tests_books) {
    return book_problem_of(seed);
  }
  if (settings.tests_conditionals) {
    return conditional_problem_of(seed);
  }
  return settings.tests_laws ? text_of(mixed_sample_of(seed)) + "---" : text_of(sample_of(seed));
}

int run(const Settings& settings) {
  std::map<std::string, unsigned> counts;
  std::map<std::string, unsigned> other_counts;
  for (std::uint32_t seed = settings.seed; seed - settings.seed < settings.count; ++seed) {
    const std::string text = problem_text(settings, seed);
    if (settings.prints) {
      std::puts(text.c_str());
      continue;
    }
    try {
      ++counts[status_of(settings, seed, other_counts)];
    } catch (const std::exception& failure) {
      ++counts["failed"];
      std::printf("seed %u: %s\nThe seed's problem:\n%s\n", seed, failure.what(), text.c_str());
      std::fflush(stdout);
    }
  }
  for (const auto& [what, count] : other_counts) {
    std::printf("%u %s\n", count, what.c_str());
  }
  if (!settings.prints) {
    std::printf("%u proved, %u refuted, %u unknown, %u refused, %u failed\n", counts["proved"],
                counts["refuted"], counts["unknown"], counts["error"], counts["failed"]);
  }
  return counts["failed"] == 0 ? 0 : 1;
}

}  // namespace
}  // namespace gnomon::tester

int main(int count, char** words) {
  try {
    return gnomon::tester::run(gnomon::tester::read_settings({words + 1, words + count}));
  } catch (const std::logic_error&) {
    std::fputs(gnomon::tester::kUsage, stderr);
    return 2;
  }
}
