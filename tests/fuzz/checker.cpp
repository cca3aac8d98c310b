// The checker never crashes, and never accepts a verdict whose opposite the prover can show.
#include <set>
#include <string>

#include "gnomon/gnomon.hpp"
#include "json_mutator.hpp"
#include "reading.hpp"

namespace {

// Searching is slow, so each claim is put to the prover once.
void compare_with_prover(const gnomon::fuzz::Claim& claim) {
  static std::set<std::string> compared;
  const bool is_verdict = claim.status == "proved" || claim.status == "refuted";
  if (!is_verdict || !compared.insert(claim.status + claim.source).second) {
    return;
  }
  gnomon::Options options;
  options.max_work = 100'000;
  const std::string_view opposite = claim.status == "proved" ? "refuted" : "proved";
  for (const gnomon::Outcome& outcome : gnomon::prove(claim.source, options)) {
    gnomon::fuzz::require(outcome.status() != opposite, "an accepted verdict is right",
                          claim.source);
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string json(data, data + size);
  if (gnomon::check(json).accepted) {
    compare_with_prover(gnomon::fuzz::claim_of(json));
  }
  return 0;
}
