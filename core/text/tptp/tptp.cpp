// Reads TPTP: a whole text is one problem. Types and the logic are read first, since they decide
// how every quantifier is read.
#include <algorithm>

#include "text/formats.hpp"
#include "text/tptp/formulas.hpp"
#include "text/tptp/statements.hpp"

namespace gnomon {
namespace tptp {
namespace {

constexpr std::string_view kLanguages[] = {"cnf", "fof", "tff", "tcf", "qmf", "tpi", "thf"};
constexpr std::string_view kAxiomRoles[] = {"axiom",     "definition", "lemma",     "theorem",
                                            "corollary", "plain",      "assumption"};
// TPTP keeps comments that start with "%$$" for what one prover alone understands.

bool is_at_one_of(const Cursor& cursor, std::span<const std::string_view> words) {
  return std::any_of(words.begin(), words.end(),
                     [&](std::string_view word) { return cursor.at(word); });
}

// What stands before a statement's formula. The cursors keep the places of the words.
struct Heading {
  Cursor language;
  std::string name;
  Cursor role;
  // As in "axiom-local".
  std::optional<bool> is_global;

  bool is_declaration() const { return language.at("tpi") || role.at("type") || role.at("logic"); }
};

Heading read_heading(Cursor& cursor) {
  const Cursor language = cursor;
  if (!is_at_one_of(cursor, kLanguages)) {
    cursor.fail_expecting("cnf, fof, tff, thf, qmf or include");
  }
  cursor.advance();
  cursor.expect("(");
  std::string name = cursor.take_name("the name of the formula");
  cursor.expect(",");
  Heading heading = {language, std::move(name), cursor};
  cursor.take_name("a role, such as axiom");
  if (cursor.take("-")) {
    heading.is_global = cursor.take("global");
    if (!*heading.is_global && !cursor.take("local")) {
      cursor.refuse("The subrole", "Use local or global.");
    }
  }
  cursor.expect(",");
  return heading;
}

// Where a formula came from means nothing to a proof.
void read_ending(Cursor& cursor) {
  if (cursor.take(",")) {
    for (int depth = 0; cursor.kind() > Lexeme::Unclosed && (depth > 0 || !cursor.at(")"));
         cursor.advance()) {
      depth += cursor.at("(") ? 1 : cursor.at(")") ? -1 : 0;
    }
  }
  cursor.expect(")");
  cursor.expect(".");
}

class Reader {
 public:
  Reader(Reading& reading, bool names_boxes)
      : builder_(reading),
        statements_(builder_, reading.options),
        signature_(builder_.store()),
        modality_{names_boxes} {}

  bool has_several_modalities() const { return modality_.indices.size() > 1; }

  Problem read() {
    read_each(true);
    specified_ = signature_.specification;
    read_settings();
    // The guards of the formulas depend on the domains, and the systems on the formulas.
    settle_logic();
    read_each(false);
    settle_logic();
    try {
      if (builder_.problem().errors.empty()) {
        complete();
      }
    } catch (const ReadError& error) {
      builder_.report(error);
    }
    for (const Setting& setting : overruling_) {
      std::string& source = builder_.problem().source;
      source += source.ends_with('\n') ? "" : "\n";
      source += std::string(kSettingMark) + setting.name + ": " + setting.value + "\n";
    }
    builder_.do_without_sorts();
    return builder_.finish();
  }

 private:
  // The specification, then our own settings, then the options.
  void settle_logic() {
    Logic& logic = builder_.problem().logic;
    logic = {.system = specified_.system,
             .domains = specified_.domains,
             .has_necessary_identity = true,
             .is_tptps = true};
    if (modality_.has_names) {
      logic.box_systems = specified_.own_systems;
    } else if (!modality_.indices.empty()) {
      const auto own = specified_.own_systems.find(*modality_.indices.begin());
      logic.system = own == specified_.own_systems.end() ? logic.system : own->second;
    }
    for (const Setting& setting : settings_) {
      apply_setting(setting, logic);
    }
    overruling_ = builder_.overruling_options();
    builder_.apply_options();
    signature_.specification.domains = logic.domains;
  }

  // Settings stand on the last lines of the text, where no included formula can put one.
  void read_settings() {
    const std::string_view text = builder_.text().folded();
    const std::size_t start = statements_.end_of_last();
    for (std::size_t mark = text.find(kSettingMark, start); mark != std::string_view::npos;) {
      const std::size_t end = std::min(text.find('\n', mark), text.size());
      try {
        read_setting(range_of(mark + kSettingMark.size(), end));
      } catch (const ReadError& error) {
        builder_.report(error);
      }
      mark = text.find(kSettingMark, end);
    }
  }

  void read_setting(Range line) {
    Cursor cursor(builder_.text(), line);
    const std::string name(cursor.token());
    if (!is_logic_setting(name)) {
      cursor.fail_expecting("“system”, “calculus”, “domains” or “identity”");
    }
    cursor.advance();
    cursor.expect(":");
    const Range range = {std::min(cursor.range().begin, line.end), line.end};
    const std::string_view value = builder_.text().folded(range);
    const Setting setting{name, std::string(value.substr(0, value.find_last_not_of(" \t") + 1))};
    builder_.set_logic(setting, range);
    settings_.push_back(setting);
  }

  void read_each(bool declarations) {
    is_settled_.resize(statements_.all().size());
    for (std::size_t place = 0; place < is_settled_.size() && !builder_.has_given_up(); ++place) {
      const Statement& statement = statements_.all()[place];
      try {
        is_settled_[place] = is_settled_[place] || read_statement(statement, declarations);
      } catch (const ReadError& error) {
        statements_.report(statement, error);
        is_settled_[place] = true;
      }
    }
  }

  // Returns false for a statement that belongs to the other pass.
  bool read_statement(const Statement& statement, bool declarations) {
    Cursor cursor = statements_.open(statement);
    const Heading heading = read_heading(cursor);
    if (heading.is_declaration() != declarations) {
      return false;
    }
    if (declarations) {
      read_declaration(heading, cursor, statement.origin);
    } else {
      read_formula(heading, cursor, statement.origin);
    }
    read_ending(cursor);
    return true;
  }

  void read_declaration(const Heading& heading, Cursor& cursor, Range origin) {
    if (heading.role.at("type")) {
      signature_.read_declaration(cursor, heading.language.at("thf"));
      return;
    }
    if (!heading.role.at("logic") && !heading.role.at("set_logic")) {
      heading.role.refuse("The command");
    }
    if (has_specification_) {
      throw ReadError{heading.role.range(),
                      "A problem has one logic specification. Remove this one or the first."};
    }
    has_specification_ = true;
    signature_.specification =
        heading.role.at("logic") ? read_specification(cursor) : read_qmltp_specification(cursor);
    modalities_listed_ = heading.role.at("set_logic") ? std::optional(origin) : std::nullopt;
    for (const std::string& remark : signature_.specification.remarks) {
      builder_.hint(origin, remark);
    }
  }

  void read_formula(const Heading& heading, Cursor& cursor, Range origin) {
    const bool is_typed = heading.language.at("tff") || heading.language.at("tcf");
    const Language language = heading.language.at("thf")   ? Language::Applicative
                              : is_typed                   ? Language::Typed
                              : heading.language.at("qmf") ? Language::Qmltp
                                                           : Language::Untyped;
    FormulaReader reader(cursor, builder_, signature_, modality_, language);
    const auto formula = [&] {
      return heading.language.at("cnf") ? reader.clause() : reader.formula();
    };
    is_qmltp_ |= heading.language.at("qmf");
    // QMLTP's files leave the logic to the command line.
    if (!has_specification_ && !heading.language.at("qmf") && !lacks_specification_) {
      lacks_specification_ = origin;
    }
    const bool is_question = heading.role.at("question");
    if (!is_question && !heading.role.at("conjecture")) {
      const bool is_global = heading.is_global.value_or(is_global_by_default(heading));
      builder_.assume(heading.name, formula(), origin).global = is_global;
      return;
    }
    if (!goals_.empty() && (is_question || !builder_.problem().answer_variables.empty())) {
      heading.role.refuse("With a question in the problem, a second conclusion such as this",
                          "Keep one.");
    }
    if (heading.is_global.value_or(false)) {
      throw ReadError{heading.role.range(), "A global conjecture is not supported. Make it local."};
    }
    goals_.push_back(is_question && !heading.language.at("cnf") ? reader.question() : formula());
    goal_range_ = goals_.size() == 1 ? origin : goal_range_;
  }

  // QMLTP's consequence is local, whatever the role.
  bool is_global_by_default(const Heading& heading) const {
    const Specification& specification = signature_.specification;
    const bool is_axiom = is_at_one_of(heading.role, kAxiomRoles);
    if (!is_axiom && !heading.role.at("hypothesis") && !heading.role.at("negated_conjecture")) {
      heading.role.refuse("The role", "Use axiom, hypothesis, conjecture or question.");
    }
    if (heading.language.at("qmf")) {
      return false;
    }
    return heading.role.at("hypothesis") ? specification.hypotheses_are_global
                                         : specification.axioms_are_global;
  }

  // Some of QMLTP's problems with several modalities are listed as theorems, and need this.
  void note_local_axioms() {
    Problem& problem = builder_.problem();
    std::vector<Expr> axioms = formulas_of(problem);
    axioms.pop_back();
    const Diagnostic hint = {
        problem.goal_span,
        "QMLTP's axioms hold at the actual world. The conclusion would follow if "
        "they held at every world: for that, give them the role axiom-global."};
    problem.rivals.push_back({.hint = hint, .axioms = std::move(axioms), .only_proves = true});
  }

  void note_undeclared_modalities() {
    for (const std::string& index : modality_.indices) {
      if (modalities_listed_ && !index.empty() && !specified_.own_systems.contains(index)) {
        builder_.hint(*modalities_listed_,
                      "The logic does not list the modality " + in_quotes(index) +
                          ", so it is taken to be of system " +
                          std::string(builder_.problem().logic.system.name) + ". Add it here.");
      }
    }
  }

  void complete() {
    Problem& problem = builder_.problem();
    Store& store = builder_.store();
    if (has_several_modalities() && specified_.has_universal_box) {
      throw ReadError{{}, "The system S5U is not supported beside a second modality."};
    }
    problem.has_goal = !goals_.empty();
    if (problem.has_goal) {
      // Several conjectures are all to be proved.
      const Expr goal = store.join(Kind::And, goals_);
      builder_.set_goal(within_nesting(store, goal, goal_range_), goal_range_);
    }
    if (is_qmltp_ && has_several_modalities()) {
      note_local_axioms();
    }
    note_undeclared_modalities();
    for (Assumption& axiom : signature_.axioms(problem)) {
      builder_.assume_everywhere(std::move(axiom), {});
    }
    // With no modal operator there is one world.
    if ((kinds_of(problem) & kModalKinds) == 0) {
      for (Assumption& assumption : problem.assumptions) {
        assumption.global = false;
      }
    } else if (lacks_specification_) {
      builder_.hint(*lacks_specification_,
                    "There is no logic specification. Domains are taken to be constant, "
                    "and every formula to hold at the actual world alone, in system K unless "
                    "another is set.");
    }
  }

  ProblemBuilder builder_;
  Statements statements_;
  Signature signature_;
  Modality modality_;
  Specification specified_;
  std::vector<Setting> settings_;
  std::vector<Setting> overruling_;
  std::vector<bool> is_settled_;
  bool has_specification_ = false;
  bool is_qmltp_ = false;
  // The first formula that is read without one.
  std::optional<Range> lacks_specification_;
  // Where QMLTP's "set_logic" lists the modalities.
  std::optional<Range> modalities_listed_;
  std::vector<Expr> goals_;
  Range goal_range_;
};

}  // namespace
}  // namespace tptp

// Our notation could have a predicate fof or include, but not with what follows here.
bool is_tptp(const Text& text, Range within) {
  tptp::Cursor cursor(text, within);
  const bool is_include = cursor.at("include");
  if (cursor.token().starts_with("/*")) {
    return true;
  }
  if (!is_include && !tptp::is_at_one_of(cursor, tptp::kLanguages)) {
    return false;
  }
  cursor.advance();
  if (!cursor.take("(")) {
    return false;
  }
  if (is_include) {
    return cursor.token().starts_with('\'');
  }
  cursor.advance();
  return !cursor.at(")");
}

std::vector<Problem> read_tptp(Reading& reading) {
  const Reading before = reading;
  tptp::Reader reader(reading, false);
  std::vector<Problem> problems;
  problems.push_back(reader.read());
  if (reader.has_several_modalities()) {
    reading.error_count = before.error_count;
    reading.expansion = before.expansion;
    problems.front() = tptp::Reader(reading, true).read();
  }
  return problems;
}

}  // namespace gnomon
