#include "report/english/limits.hpp"

#include <array>

#include "text/words.hpp"

namespace gnomon {

std::string_view reason_text(Reason reason) {
  switch (reason) {
    case Reason::Timeout:
      return "the time ran out";
    case Reason::Memory:
      return "the memory ran out";
    case Reason::Stopped:
      return "the search was stopped";
    default:
      return "the search had nothing left to try";
  }
}

std::string cut_short_text(const Result& result) {
  // In the order of Commentary.
  constexpr std::array<std::string_view, 7> kParts = {
      "the words of the steps",   "the search for hints",          "the search in stronger systems",
      "the chains of causes",     "what would change the verdict", "the search for a Fitch proof",
      "the search in each system"};
  const auto parts = mapped(result.cut_short, [&](Commentary part) {
    return std::string(kParts[static_cast<std::size_t>(part)]);
  });
  return "Cut short, since " + std::string(reason_text(result.cut_short_by)) + ": " +
         listed(parts) + ".";
}

}  // namespace gnomon
