// Solving problems as a user does, with the stored result checked again.
#pragma once

#include <fstream>
#include <sstream>
#include <string>

#include "theory/verdicts.hpp"

namespace gnomon::testing {

inline std::string file_text(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  EXPECT_TRUE(file.is_open()) << path;
  std::stringstream text;
  text << file.rdbuf();
  return text.str();
}

}  // namespace gnomon::testing
