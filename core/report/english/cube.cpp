#include "report/english/cube.hpp"

#include "evidence/cube.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

std::string listed_names(const std::vector<Logic>& systems) {
  return listed(mapped(systems, [](const Logic& each) { return std::string(system_name(each)); }));
}

}  // namespace

std::string holds_in_text(const std::vector<Logic>& systems) {
  const std::string meaning = systems.size() > 1 ? "" : ", where " + system_meaning(systems[0]);
  return "It holds in " + listed_names(systems) + meaning + ".";
}

std::string cube_summary(const Logic& logic, const std::vector<Status>& verdicts) {
  const std::vector<Logic> systems = systems_beside(logic);
  std::vector<std::string> undecided;
  for (std::size_t place = 0; place < verdicts.size(); ++place) {
    if (verdicts[place] == Status::Unknown) {
      undecided.emplace_back(system_name(systems[place]));
    }
  }
  const std::vector<Logic> weakest = weakest_that_prove(logic, verdicts);
  const bool is_pair = systems.size() == 2;
  const std::string all = logic.preference != nullptr ? "four systems" : "fifteen systems";
  const std::string rest =
      undecided.empty() ? "" : " It was not decided in " + listed(undecided, kWholeList) + ".";
  if (weakest.empty()) {
    return (undecided.empty() ? "It holds in " : "It was proved in ") +
           (is_pair ? "neither system" : "none of the " + all) + "." + rest;
  }
  if (weakest.front() == systems.front()) {
    return "It holds in " + listed_names(weakest) + ", and so in " +
           (is_pair ? "both systems" : "all " + all) + ".";
  }
  const char* failure = is_pair ? " It fails in the other." : " It fails in all the others.";
  const char* stronger =
      weakest.front() == systems.back() ? "" : ", and so in every stronger system";
  return "It holds in " + listed_names(weakest) + stronger + "." +
         (undecided.empty() ? failure : rest);
}

}  // namespace gnomon
