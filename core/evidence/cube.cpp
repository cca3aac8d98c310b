#include "evidence/cube.hpp"

#include <algorithm>

namespace gnomon {

std::vector<Logic> systems_beside(const Logic& logic) {
  std::vector<Logic> logics;
  if (logic.preference != nullptr) {
    for (const Preference& system : family_of(*logic.preference)) {
      logics.emplace_back(logic).preference = &system;
    }
    return logics;
  }
  for (const System& system : kSystems) {
    logics.emplace_back(logic).system = system;
  }
  return logics;
}

std::string_view system_name(const Logic& logic) {
  return logic.preference != nullptr ? logic.preference->name : logic.system.name;
}

std::string system_meaning(const Logic& logic) {
  return logic.preference != nullptr ? std::string(logic.preference->meaning)
                                     : meaning_of(logic.system.frame);
}

bool includes(const Logic& stronger, const Logic& weaker) {
  return stronger.preference != nullptr ? stronger.preference >= weaker.preference
                                        : includes(stronger.system.frame, weaker.system.frame);
}

std::vector<Logic> weakest_that_prove(const Logic& logic, const std::vector<Status>& verdicts) {
  const std::vector<Logic> systems = systems_beside(logic);
  std::vector<Logic> weakest;
  for (std::size_t place = 0; place < verdicts.size(); ++place) {
    const auto is_weaker = [&](const Logic& earlier) { return includes(systems[place], earlier); };
    if (verdicts[place] == Status::Proved &&
        std::none_of(weakest.begin(), weakest.end(), is_weaker)) {
      weakest.push_back(systems[place]);
    }
  }
  return weakest;
}

}  // namespace gnomon
