// Finds what students handed in, in the files that a teacher has of them.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "teaching/class/workspace.hpp"

namespace gnomon {

constexpr const char* kTooLongToMark = "A text to mark may have 1 MB.";

struct HandIn {
  std::string file;
  // A set with its answers, or a written proof.
  std::string text;
  std::optional<Workspace> workspace;
  // The JSON of the link that held the workspace.
  std::string state;
  // Why there is nothing to mark.
  std::string fault;
  // The words before its link, which may say whose it is.
  std::string lead;
  std::vector<std::string> notes;
};

// Gives at least one, so that no file is passed over in silence.
std::vector<HandIn> hand_ins_in(const std::string& file, std::string_view bytes);

}  // namespace gnomon
