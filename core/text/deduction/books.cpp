#include "text/deduction/books.hpp"

#include <algorithm>
#include <stdexcept>
#include <unordered_map>

#include "text/deduction/rows.hpp"
#include "text/notation/formulas.hpp"

namespace gnomon {
namespace {

struct BookFile {
  std::string_view name;
  std::string_view text;
};

constexpr BookFile kBookFiles[] = {
#include "books.inc"
};
constexpr std::string_view kUsualBook = "calgary";

// What `does:` calls each step, in the order of FitchRule.
constexpr std::string_view kSteps[] = {"repeat",
                                       "and in",
                                       "and out",
                                       "or in",
                                       "cases",
                                       "if in",
                                       "if out",
                                       "iff in",
                                       "iff out",
                                       "not in",
                                       "contradiction",
                                       "indirect proof",
                                       "explosion",
                                       "syllogism",
                                       "modus tollens",
                                       "double negation",
                                       "excluded middle",
                                       "De Morgan",
                                       "all out",
                                       "all in",
                                       "some in",
                                       "some out",
                                       "quantifier negation",
                                       "equals in",
                                       "equals out"};
static_assert(std::size(kSteps) == kStepCount);

// In the order of Proviso.
constexpr std::string_view kProvisos[] = {"", "c is any term", "c is arbitrary",
                                          "c and d are swapped"};

class BookReader {
 public:
  Book read(std::string_view name, std::string_view text) {
    book_ = {.name = std::string(name), .store = home_.store};
    for (const std::string_view row : rows_of(text)) {
      row_ = without_outer_space(row);
      if (!row_.empty()) {
        read_row();
      }
    }
    auto spare = static_cast<std::size_t>(FitchRule::FirstOfBook);
    for (BookRule& rule : book_.own_rules) {
      row_ = rule.names.front();
      rule.id = rule.id == FitchRule() ? static_cast<FitchRule>(spare++) : rule.id;
      demand(spare <= RuleSet::kMostRules, "There are too many rules.");
      finish(rule);
      book_.rules.push_back(rule.id);
    }
    for (FitchRule ours : our_rules()) {
      if (!book_rule_named(row_of(ours).name, book_)) {
        book_.rules.push_back(ours);
      }
    }
    return std::move(book_);
  }

 private:
  void demand(bool condition, const std::string& complaint) const {
    if (!condition) {
      throw std::invalid_argument("In the book " + book_.name + ", at " + in_quotes(row_) + ". " +
                                  complaint);
    }
  }

  std::size_t position_of(std::string_view value, std::span<const std::string_view> table) const {
    const auto found = std::find(table.begin(), table.end(), value);
    demand(found != table.end(), "The value is not known.");
    return found - table.begin();
  }

  void read_row() {
    const std::string_view key = row_.substr(0, row_.find(':'));
    const std::string_view value = value_of(row_, key).value_or("");
    if (key == "rule" || key == "derived rule") {
      book_.own_rules.push_back({.names = spellings_of_rule(value), .is_derived = key != "rule"});
    } else if (!book_.own_rules.empty()) {
      read_row_of(book_.own_rules.back(), key, value);
    } else if (key == "title") {
      book_.title = value;
    } else if (key == "variables") {
      book_.variables = value;
    } else if (key == "signs") {
      for (const std::string_view sign : parts_of(value, " ")) {
        book_.signs.emplace_back(sign);
      }
    } else {
      demand(key == "chains", "A book has no such row.");
      book_.has_chains = value == "yes";
    }
  }

  void read_row_of(BookRule& rule, std::string_view key, std::string_view value) {
    if (key == "also") {
      for (const std::string_view name : parts_of(value, " ")) {
        rule.names.emplace_back(name);
      }
    } else if (key == "does") {
      const auto first = static_cast<std::size_t>(FitchRule::Reiteration);
      rule.id = static_cast<FitchRule>(first + position_of(value, kSteps));
    } else if (key == "provided") {
      rule.proviso = static_cast<Proviso>(position_of(value, kProvisos));
    } else if (key == "form") {
      rule.forms.push_back(read_form(value));
    } else {
      demand(key == "says", "A rule has no such row.");
      rule.says = value;
    }
  }

  Schema read_form(std::string_view text) {
    depths_.clear();
    Schema form{.replaces = text.find("⇔") != text.npos};
    const std::vector<std::string_view> sides = parts_of(text, form.replaces ? "⇔" : "/");
    demand(sides.size() == 2, "A form has one “/” or “⇔”.");
    for (const std::string_view cited : parts_of(sides[0], ";")) {
      if (cited.starts_with('[')) {
        form.subproofs.push_back(read_subproof(cited.substr(1, cited.size() - 2), form));
      } else if (!cited.empty()) {
        form.lines.push_back(read_formula(cited, form));
      }
    }
    form.conclusion = read_formula(sides[1], form);
    demand(!form.replaces || (form.lines.size() == 1 && form.subproofs.empty()),
           "One formula stands on each side of “⇔”.");
    return form;
  }

  Schema::Subproof read_subproof(std::string_view text, Schema& form) {
    const std::vector<std::string_view> ends = parts_of(text, "…");
    demand(ends.size() == 2, "A subproof is written as [A … B].");
    const std::vector<std::string_view> last = parts_of(ends[1], ",");
    Schema::Subproof subproof{read_formula(ends[0], form), read_formula(last.back(), form)};
    if (last.size() > 1) {
      subproof.before_last = read_formula(last.front(), form);
    }
    return subproof;
  }

  Expr read_formula(std::string_view text, Schema& form) {
    const Store& store = *home_.store;
    const ReadFormula read = TypedFormulas(std::string(text)).read(home_, home_.dialect, {})[1];
    demand(read.formula.has_value(), read.error.message);
    const Expr formula = *read.formula;
    const Kind kind = store.kind(formula);
    if (kind == Kind::Equal || is_quantifier(kind)) {
      form.general = formula;
    } else if (kind == Kind::Predicate && !store.args(formula).empty() && form.instance == Expr()) {
      form.instance = formula;
    }
    book_.has_falsum = book_.has_falsum || kind == Kind::False;
    note_depths(formula, 0);
    return formula;
  }

  // Otherwise the marker could carry a variable out of its quantifier.
  void note_depths(Expr part, std::size_t depth) {
    const Store& store = *home_.store;
    if (store.kind(part) == Kind::Predicate) {
      demand(depth <= 1 && depths_.try_emplace(part, depth).first->second == depth,
             "A letter stands under one quantifier throughout, or under none.");
      return;
    }
    for (Expr inner : store.args(part)) {
      note_depths(inner, depth + (is_quantifier(store.kind(part)) ? 1 : 0));
    }
  }

  void finish(const BookRule& rule) const {
    demand(!rule.forms.empty() && !rule.says.empty(), "A rule needs “form:” and “says:”.");
    for (const Schema& form : rule.forms) {
      demand(form.lines.size() == rule.forms[0].lines.size() &&
                 form.subproofs.size() == rule.forms[0].subproofs.size(),
             "Its forms must cite alike.");
      const bool has_instance = form.instance != Expr();
      demand(has_instance == (rule.proviso != Proviso::None) &&
                 (!has_instance || (form.general != Expr() && !form.replaces)),
             "A(c) goes with “provided:”, and with a quantifier or an equation.");
    }
  }

  // The first expression of its store is no schema's, so Expr() can stand for none.
  const Problem home_ = [] {
    Problem home{.store = std::make_shared<Store>()};
    home.goal = home.store->make(Kind::True);
    return home;
  }();
  Book book_;
  std::string_view row_;
  std::unordered_map<Expr, std::size_t> depths_;
};

std::shared_ptr<const Book> shipped(std::string_view name) {
  const auto has_name = [&](const BookFile& file) { return file.name == name; };
  const BookFile& file = *std::find_if(std::begin(kBookFiles), std::end(kBookFiles), has_name);
  return std::make_shared<Book>(read_book(name, file.text));
}

}  // namespace

Book read_book(std::string_view name, std::string_view text) {
  return BookReader().read(name, text);
}

std::vector<std::string> book_names() {
  return mapped(std::span(kBookFiles), [](const BookFile& file) { return std::string(file.name); });
}

std::shared_ptr<const Book> book_named(std::string_view name) {
  static const std::vector<std::shared_ptr<const Book>> kBooks = mapped(book_names(), shipped);
  for (const std::shared_ptr<const Book>& book : kBooks) {
    if (same_word(book->name, name)) {
      return book;
    }
  }
  return nullptr;
}

// Read apart from the others, since nearly every proof needs it.
const Book& usual_book() {
  static const std::shared_ptr<const Book> kBook = shipped(kUsualBook);
  return *kBook;
}

}  // namespace gnomon
