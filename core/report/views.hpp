// What is shown of a result.
#pragma once

namespace gnomon {

// The steps are shown anyway where there is no Fitch proof.
struct ProofViews {
  bool fitch = false;
  bool steps = true;
  bool table = false;
};

}  // namespace gnomon
