// Whole results and descriptions as JSON text. See docs/json.md.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>

#include "report/json/evidence.hpp"
#include "report/views.hpp"
#include "text/document.hpp"

namespace gnomon {

// Each gives one line.
std::string result_json(const Problem& problem, const Result& result, ProofViews views = {});
std::string answer_json(const Problem& problem, const Answer& answer);
std::string description_json(const Document& document);
std::string workspace_json(std::span<const Problem> formulas);

// Reads each result's source again, and checks the result against it. Gives a sentence on what was
// checked, or throws Rejected. `solve` is for an earlier release's result whose evidence no longer
// fits.
using Solver = std::function<Result(const Problem&)>;
std::string check_results(std::string_view text,
                          const std::shared_ptr<const Attachments>& attachments,
                          const Solver& solve);

}  // namespace gnomon
