// From the caller's options to those of the readers.
#pragma once

#include <stdexcept>

#include "gnomon/gnomon.hpp"
#include "text/advice/advice.hpp"
#include "text/read.hpp"

namespace gnomon {

inline void require_option(bool condition, const std::string& complaint) {
  if (!condition) {
    throw std::invalid_argument(complaint);
  }
}

inline ReadOptions reading_of(const Options& options, const Limits& limits = ReadOptions().limits) {
  ReadOptions how{{}, options.open_include, options.attachments, limits, advice_on};
  for (const Setting& setting : {Setting{"calculus", options.calculus},
                                 {"system", options.system},
                                 {"domains", options.domains},
                                 {"identity", options.identity}}) {
    if (!setting.value.empty()) {
      Logic trial;
      const std::optional<std::string> complaint = apply_setting(setting, trial);
      require_option(!complaint, complaint.value_or(""));
      how.settings.push_back(setting);
      // The result's source records a lone system by its usual name.
      if (const std::optional<System> system = system_named(setting.value)) {
        how.settings.back().value = system->name;
      }
    }
  }
  return how;
}

}  // namespace gnomon
