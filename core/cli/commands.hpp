// What the commands do. Each gives the exit code.
#pragma once

#include <string>
#include <vector>

#include "gnomon/gnomon.hpp"

namespace gnomon::cli {

// The worst of several is the greatest.
enum ExitCode { kSuccess = 0, kNotShown = 1, kBadInput = 2 };

struct Request {
  std::vector<std::string> files;
  Options options;
  bool as_json = false;
  bool as_szs = false;
  // The problem to export, from 1. 0 is the only one.
  std::size_t problem = 0;
  // These two are for marking. The second is the path of the teacher's set.
  bool as_csv = false;
  std::string exercises;
};

ExitCode run_prove(const Request& request);
ExitCode run_mark(const Request& request);
ExitCode run_check(const Request& request);
ExitCode run_export(const Request& request);

}  // namespace gnomon::cli
