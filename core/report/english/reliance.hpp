// What a trimmed proof rests on.
#pragma once

#include <string>
#include <vector>

#include "evidence/proof.hpp"
#include "logic/problem.hpp"

namespace gnomon {

struct Reliance {
  // Labels of assumptions.
  std::vector<std::string> used;
  std::vector<std::string> unused;
  // Sentences that name the assumptions about agents and the attachments.
  std::vector<std::string> trusted;
  // Sentences on what else a reader may not expect.
  std::vector<std::string> notes;
};

// A proof needs the assumptions that its steps cite. It may need others too, because they give a
// sort its kind or mention an obligation.
enum class Needs { Cited, All };

Reliance reliance_of(const Problem& problem, const Proof& proof, Needs needs = Needs::All);

}  // namespace gnomon
