// From the records of a search to the steps of a proof, by making each inference again.
#pragma once

#include "evidence/proof.hpp"
#include "search/first_order/saturation.hpp"
#include "search/first_order/workbench.hpp"

namespace gnomon::first_order {

// Adds the steps that the clause needs and `proof` lacks. The host may call this again meanwhile.
StepId reconstruct(Workbench& bench, SaturationHost& host, ClauseId clause, Proof& proof);

}  // namespace gnomon::first_order
