// The two tests of a means: undo an effect, or take out its bearer, and see which goods are lost.
#pragma once

#include <functional>
#include <vector>

#include "ethics/courses/timeline.hpp"
#include "ethics/findings/survey.hpp"

namespace gnomon::ethics {

// Gives a timeline that is still to be checked, and that outlives the call. Only a test of a means
// may go without one.
using TimelineSource = std::function<const Timeline*(const Scenario&)>;

class MeansTester {
 public:
  MeansTester(const Problem& problem, const TimelineSource& source, const Course& idle,
              Budget& budget);

  // Fills in the prospect's tests, and what each of its effects serves.
  void test(Expr option, const Replay& chosen, Prospect& prospect);

 private:
  // The effects on one subject, which are undone together, or those on one bearer.
  using Group = std::vector<std::size_t>;
  // Whether a test is of one group, or of all the harms together.
  enum class Reach { One, All };

  bool is_read_by_laws(const Effect& effect) const;
  Pin pin_for(const Effect& effect) const;
  // Gives those of the effects that some law looks at.
  Group undo_each(bool good);
  void undo(const Group& effects, Reach reach);
  void take_out(const std::vector<Expr>& victims, Reach reach);
  void run(MeansTest test, const Scenario& scenario, bool needs_timeline, const Group& suspects,
           Reach reach);
  bool is_lost(const Effect& good, const MeansTest& test, const Course* course) const;

  const Problem& problem_;
  const Store& store_;
  const TimelineSource& source_;
  const Course& idle_;
  Budget& budget_;
  // Whether a theory asks who is used, as one may be by doing them good.
  bool tests_goods_;
  std::vector<const Condition*> conditions_;

  // Of the option at hand.
  Expr option_{};
  const Replay* chosen_ = nullptr;
  Prospect* prospect_ = nullptr;
  // The goods that some test of harms has lost. A later test of all together blames no one for
  // them.
  std::vector<bool> is_explained_;
};

}  // namespace gnomon::ethics
