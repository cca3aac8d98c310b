// Reads a Fitch proof as students write it, perhaps under its problem. docs/deduction.md has the
// format.
#pragma once

#include <string>
#include <string_view>

#include "evidence/fitch/written.hpp"
#include "text/notation/formulas.hpp"
#include "text/read.hpp"

namespace gnomon {

// It has a conclusion to prove, with no "find", causal law or counterfactual.
bool takes_written_proof(const Problem& problem);
// The problem of a text that has one conclusion, for which a proof can be written.
Problem read_stated_problem(std::string_view text, const ReadOptions& options,
                            const Surroundings& surroundings);
// `start` is as start_of_proof() gives it. If only settings stand there, `has_goal` is false.
Problem read_problem_above_proof(const Text& text, std::size_t start, const ReadOptions& options);

WrittenProof read_written_proof(const Text& text, const ReadOptions& options);
// With the problem's symbols. The rows of the answer count from 1.
WrittenProof read_answer_to(Problem problem, std::string answer, const Adviser& adviser);
// The same for a proof that Gnomon has printed in the problem's own dialect.
WrittenProof read_printed_proof(Problem problem, std::string printed);

// Marking has no budget for a larger formula than a found proof may have.
void refuse_if_large(const Store& store, ReadFormula& typed);

}  // namespace gnomon
