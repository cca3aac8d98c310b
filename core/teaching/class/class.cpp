#include "teaching/class/class.hpp"

#include <algorithm>
#include <map>
#include <stdexcept>

#include "teaching/exercise_set.hpp"
#include "teaching/pairing.hpp"
#include "text/deduction/rows.hpp"
#include "text/deduction/written.hpp"
#include "text/document.hpp"

namespace gnomon {
namespace {

// A student can edit her copy of an exercise, so one that differs from most is pointed out.
class Tally {
 public:
  // Whether this is now the commonest.
  bool count(const std::string& version) {
    const std::size_t count = ++counts_[version];
    if (count <= most_) {
      return false;
    }
    most_ = count;
    commonest_ = version;
    return true;
  }

  const std::string& commonest() const { return commonest_; }

 private:
  std::map<std::string, std::size_t> counts_;
  std::size_t most_ = 0;
  std::string commonest_;
};

// "Ann Lee" and "ann  lee" are one name.
std::string name_key(const std::string& student) {
  std::string key = essence_of(student);
  std::transform(key.begin(), key.end(), key.begin(), to_lower);
  return key;
}

class ClassMarker {
 public:
  ClassMarker(const std::optional<HandIn>& teachers, const MarkOptions& options)
      : options_(options) {
    if (teachers && teachers->workspace) {
      teachers_workspace_ = teachers->workspace;
    } else if (teachers) {
      usual_set_ = read_exercises(teachers->text);
      table_.set = usual_set_->source;
    }
  }

  ClassTable mark(std::vector<HandIn> hand_ins, const RowListener& on_row) {
    choose_columns(hand_ins);
    for (HandIn& hand_in : hand_ins) {
      ClassRow& row = table_.rows.emplace_back(ClassRow{std::move(hand_in)});
      row.cells.resize(table_.columns.size());
      const FullMarks marks = mark_row(row);
      on_row(row, marks);
    }
    note_shared_names();
    return std::move(table_);
  }

 private:
  struct WorkspaceColumn {
    std::size_t position = 0;
    Tally tasks;
  };

  void choose_columns(const std::vector<HandIn>& hand_ins) {
    Tally sets;
    for (const HandIn& hand_in : hand_ins) {
      if (!table_.set && is_exercise_set(hand_in.text)) {
        ExerciseSet set = read_exercises(hand_in.text);
        if (sets.count(essence_of(set.source))) {
          usual_set_ = std::move(set);
        }
      }
    }
    if (usual_set_) {
      ExerciseSet shown = *usual_set_;
      keep_chosen(shown, options_);
      for (const Exercise& exercise : shown.exercises) {
        const std::string number = "Exercise " + std::to_string(exercise.number);
        table_.columns.push_back(exercise.name.empty() ? number : exercise.name);
        table_.has_points = table_.has_points || exercise.points != 1;
      }
    }
    for (const HandIn& hand_in : hand_ins) {
      if (hand_in.workspace) {
        add_column_for(*hand_in.workspace);
      }
    }
    has_only_proofs_ = table_.columns.empty();
    if (has_only_proofs_) {
      table_.columns = {"Proof"};
    }
  }

  const std::string& title_of(const Workspace& workspace) const {
    return teachers_workspace_ ? teachers_workspace_->title : workspace.title;
  }

  void add_column_for(const Workspace& workspace) {
    const std::string& title = title_of(workspace);
    const auto [column, is_new] = workspaces_.try_emplace(title);
    if (is_new) {
      column->second.position = table_.columns.size();
      table_.columns.push_back(title.empty() ? "Workspace" : title);
    }
    column->second.tasks.count(task_of(teachers_workspace_ ? *teachers_workspace_ : workspace));
  }

  // One bad hand-in does not lose the others.
  FullMarks mark_row(ClassRow& row) {
    HandIn& hand_in = row.hand_in;
    FullMarks marks;
    try {
      if (hand_in.workspace) {
        mark_workspace_in(row);
      } else if (is_exercise_set(hand_in.text)) {
        marks = mark_set_in(row);
      } else if (hand_in.fault.empty()) {
        marks = mark_proof_in(row);
      }
    } catch (const std::invalid_argument& error) {
      hand_in.fault = error.what();
    }
    if (!hand_in.fault.empty()) {
      hand_in.notes.push_back("Skipped. " + hand_in.fault);
    } else if (row.student.empty() && !std::holds_alternative<Marking>(marks)) {
      hand_in.notes.emplace_back("It has no student's name.");
    }
    if (row.student.empty() && !hand_in.lead.empty()) {
      hand_in.notes.push_back("The link comes after " + in_quotes(hand_in.lead) + ".");
    }
    return marks;
  }

  ExerciseSet mark_set_in(ClassRow& row) const {
    ExerciseSet set = read_exercises(row.hand_in.text);
    row.student = set.student;
    if (table_.set) {
      set = with_work_of(*usual_set_, set);
    }
    const Pairing pairing = pair_exercises(*usual_set_, set, "the others'");
    std::vector<std::string>& notes = row.hand_in.notes;
    notes.insert(notes.end(), pairing.notes.begin(), pairing.notes.end());
    notes.insert(notes.end(), set.notes.begin(), set.notes.end());
    keep_chosen(set, options_);
    mark_exercises(set, options_);
    row.mark = mark_of(set);
    for (const Exercise& exercise : set.exercises) {
      const auto paired =
          std::find(pairing.in_copy.begin(), pairing.in_copy.end(), exercise.number - 1);
      const std::size_t place = paired - pairing.in_copy.begin();
      const bool is_shown = options_.exercise == 0 || options_.exercise == place + 1;
      if (paired != pairing.in_copy.end() && is_shown) {
        // A student can edit the points in her copy.
        const bool is_right = exercise.marking.mark == MarkStatus::Correct;
        const double points = is_right ? usual_set_->exercises[place].points : 0;
        row.cells[options_.exercise == 0 ? place : 0] = {exercise.marking.mark, exercise.number,
                                                         points};
      }
    }
    if (row.mark == MarkStatus::Error && set.notes.empty()) {
      notes.emplace_back("Its set has errors.");
    }
    return set;
  }

  Marking mark_proof_in(ClassRow& row) const {
    const Text text(row.hand_in.text);
    Marking marking =
        mark_proof(read_written_proof(text, options_.reading), {}, options_.gives_hint);
    row.mark = marking.mark;
    if (!start_of_proof(text)) {
      row.hand_in.fault = "It has no link, no set of exercises and no proof.";
    } else if (has_only_proofs_) {
      row.cells[0] = {marking.mark};
    } else {
      row.hand_in.notes.push_back("It is a lone proof, which is " +
                                  std::string(name_of(marking.mark)) + ".");
    }
    return marking;
  }

  void mark_workspace_in(ClassRow& row) const {
    const Workspace& own = *row.hand_in.workspace;
    const WorkspaceColumn& column = workspaces_.at(title_of(own));
    row.student = own.student;
    if (task_of(own) != column.tasks.commonest()) {
      row.hand_in.notes.push_back(std::string("Its assumptions, conclusion or rules differ from ") +
                                  (teachers_workspace_ ? "the teacher's." : "the others'."));
    }
    row.mark = mark_workspace(teachers_workspace_ ? with_work_of(*teachers_workspace_, own) : own);
    row.cells[column.position] = {row.mark};
  }

  // A student may well hand in a set and a workspace.
  void note_shared_names() {
    std::map<std::pair<std::string, std::string>, std::vector<ClassRow*>> by_name;
    for (ClassRow& row : table_.rows) {
      const std::optional<Workspace>& workspace = row.hand_in.workspace;
      if (!row.student.empty()) {
        by_name[{name_key(row.student), workspace ? "workspace " + title_of(*workspace) : "set"}]
            .push_back(&row);
      }
    }
    for (const auto& [name, rows] : by_name) {
      for (ClassRow* row : rows) {
        if (rows.size() > 1) {
          row->hand_in.notes.push_back(std::to_string(rows.size()) + " hand-ins have this name.");
        }
      }
    }
  }

  const MarkOptions& options_;
  std::optional<ExerciseSet> usual_set_;
  std::optional<Workspace> teachers_workspace_;
  // By title.
  std::map<std::string, WorkspaceColumn> workspaces_;
  bool has_only_proofs_ = false;
  ClassTable table_;
};

}  // namespace

ClassTable mark_class(std::vector<HandIn> hand_ins, const std::optional<HandIn>& teachers,
                      const MarkOptions& options, const RowListener& on_row) {
  return ClassMarker(teachers, options).mark(std::move(hand_ins), on_row);
}

}  // namespace gnomon
