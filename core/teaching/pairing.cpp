#include "teaching/pairing.hpp"

#include <algorithm>

#include "teaching/exercise_set.hpp"
#include "text/text.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

bool has_same_task(const Exercise& one, const Exercise& other) {
  return one.task == other.task;
}

// At most a third of it was rewritten, in one place.
bool has_near_task(const Exercise& one, const Exercise& other) {
  const std::string& left = one.task;
  const std::string& right = other.task;
  const auto start = std::mismatch(left.begin(), left.end(), right.begin(), right.end());
  const auto end = std::mismatch(left.rbegin(), std::make_reverse_iterator(start.first),
                                 right.rbegin(), std::make_reverse_iterator(start.second));
  const std::size_t common = (start.first - left.begin()) + (end.first - left.rbegin());
  return 3 * common >= 2 * std::max(left.size(), right.size());
}

bool has_same_name(const Exercise& one, const Exercise& other) {
  return !one.name.empty() && one.name == other.name;
}

bool is_marked_alike(const Exercise& one, const Exercise& other) {
  return has_same_task(one, other) && essence_of(one.problem) == essence_of(other.problem) &&
         one.key == other.key && one.listed_rules == other.listed_rules && one.ask == other.ask &&
         one.form == other.form && one.points == other.points && one.feedback == other.feedback &&
         (one.solutions == other.solutions || one.feedback == Feedback::Off);
}

using Test = bool (*)(const Exercise&, const Exercise&);

// The surest signs come first.
constexpr Test kSigns[][2] = {{has_same_task, has_same_name},
                              {has_same_task, has_same_task},
                              {has_near_task, has_same_name},
                              {has_near_task, has_near_task},
                              {has_same_name, has_same_name}};

std::string called(const Exercise& exercise) {
  return exercise.name.empty() ? std::to_string(exercise.number) : in_quotes(exercise.name);
}

class Pairer {
 public:
  Pairer(const ExerciseSet& set, const ExerciseSet& copy)
      : set_(set), copy_(copy), in_copy_(set.exercises.size()), is_paired_(copy.exercises.size()) {
    for (const auto& [sign, other_sign] : kSigns) {
      pair_by(sign, other_sign);
    }
  }

  Pairing pairing(std::string_view whose) const {
    Pairing pairing{in_copy_, likeness()};
    if (pairing.likeness == Likeness::Other) {
      pairing.notes = {"Its exercises differ from " + std::string(whose) + ": it is the set " +
                       in_quotes(copy_.title) + "."};
    } else if (pairing.likeness == Likeness::Revised) {
      pairing.notes = {"Its exercises differ from " + std::string(whose) + differences() + "."};
    }
    std::vector<std::string> spare;
    for (std::size_t place = 0; place < is_paired_.size(); ++place) {
      if (!is_paired_[place] && !without_outer_space(copy_.exercises[place].work).empty()) {
        spare.push_back(called(copy_.exercises[place]));
      }
    }
    if (!spare.empty()) {
      pairing.notes.push_back("Its work on " + listed(spare, kBriefList) + " is to no exercise.");
    }
    return pairing;
  }

 private:
  void pair_by(Test sign, Test other_sign) {
    for (std::size_t place = 0; place < in_copy_.size(); ++place) {
      for (std::size_t other = 0; other < is_paired_.size() && !in_copy_[place]; ++other) {
        const Exercise& own = set_.exercises[place];
        const Exercise& copied = copy_.exercises[other];
        if (!is_paired_[other] && sign(own, copied) && other_sign(own, copied)) {
          in_copy_[place] = other;
          is_paired_[other] = true;
        }
      }
    }
  }

  std::size_t count_pairs(Test test) const {
    std::size_t count = 0;
    for (std::size_t place = 0; place < in_copy_.size(); ++place) {
      count += in_copy_[place] && test(set_.exercises[place], copy_.exercises[*in_copy_[place]]);
    }
    return count;
  }

  Likeness likeness() const {
    if (essence_of(set_.students_copy) == essence_of(copy_.students_copy)) {
      return Likeness::Same;
    }
    const std::size_t all = copy_.exercises.size();
    const bool is_revised = set_.title == copy_.title ? 2 * count_pairs(has_near_task) >= all
                                                      : count_pairs(has_same_task) == all;
    return is_revised ? Likeness::Revised : Likeness::Other;
  }

  std::string differences() const {
    std::vector<std::string> found;
    for (std::size_t place = 0; place < in_copy_.size(); ++place) {
      const Exercise& own = set_.exercises[place];
      if (!in_copy_[place]) {
        found.push_back(called(own) + " is missing");
      } else if (!is_marked_alike(own, copy_.exercises[*in_copy_[place]])) {
        found.push_back(called(own) + " is changed");
      }
    }
    return found.empty() ? "" : ": " + listed(found, kBriefList);
  }

  const ExerciseSet& set_;
  const ExerciseSet& copy_;
  std::vector<std::optional<std::size_t>> in_copy_;
  std::vector<bool> is_paired_;
};

}  // namespace

Pairing pair_exercises(const ExerciseSet& set, const ExerciseSet& copy, std::string_view whose) {
  return Pairer(set, copy).pairing(whose);
}

ExerciseSet with_work_of(ExerciseSet set, const ExerciseSet& copy) {
  const Pairing pairing = pair_exercises(set, copy, "the teacher's");
  for (std::size_t place = 0; place < set.exercises.size(); ++place) {
    const std::optional<std::size_t> own = pairing.in_copy[place];
    set.exercises[place].work = own ? copy.exercises[*own].work : "";
  }
  set.student = copy.student;
  set.copy = pairing.likeness;
  set.notes = pairing.notes;
  set.notes.insert(set.notes.end(), copy.notes.begin(), copy.notes.end());
  return set;
}

}  // namespace gnomon
