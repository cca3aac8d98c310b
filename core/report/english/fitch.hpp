// The lines of a marked Fitch proof, in symbols and in English.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "evidence/fitch/proof.hpp"
#include "text/print/print.hpp"

namespace gnomon {

// In code points.
std::size_t width_of(const std::string& text);

std::string formula_text(const Problem& problem, const FitchLine& line, Style style = Style::Math);

// The text that `gnomon mark` reads, in standard symbols.
std::string fitch_text(const Problem& problem, const FitchProof& proof);

std::string line_sentence(const Problem& problem, const FitchProof& proof, std::size_t line);
// The same, for a supposition. `supposer` is the agent who makes it, if any.
std::string supposition_sentence(const Problem& problem, const FitchProof& proof, std::size_t line,
                                 const std::string& supposer = "");

// The position of the assumption that a line states.
std::optional<std::size_t> assumption_of(const Problem& problem, const FitchLine& line);

// What a result says in place of a Fitch proof.
std::string about_no_fitch_proof();

// The rows that head fitch_text().
std::string fitch_settings_text(const Problem& problem);
bool is_stated_by(const Problem& problem, const Assumption& assumption, const FitchLine& line);

}  // namespace gnomon
