// What the writer and the reader of a judgement share.
#pragma once

#include "report/json/evidence.hpp"

namespace gnomon::ethics {

// Without commentary, it is just what the checker vouches for, less the proofs and countermodels.
// `problem` has the judgement's beliefs in its laws.
Json judgement_json(const Problem& problem, const Judgement& judgement, bool with_commentary);

}  // namespace gnomon::ethics
