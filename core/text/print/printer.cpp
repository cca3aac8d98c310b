#include "text/print/printer.hpp"
#include "logic/ethics/theory.hpp"

#include <algorithm>
#include <utility>

#include "logic/modalities.hpp"
#include "text/key.hpp"
#include "text/letters.hpp"
#include "text/names.hpp"
#include "text/print/latex.hpp"
#include "text/settings.hpp"
#include "text/unicode/utf8.hpp"

namespace gnomon {
namespace {

struct Sign {
  Kind kind;
  std::string_view plain;
  std::string_view math;
  std::string_view latex;
};

constexpr Sign kSigns[] = {
    {Kind::And, " & ", " ∧ ", " \\land "},
    {Kind::Or, " | ", " ∨ ", " \\lor "},
    {Kind::Not, "~", "¬", "\\lnot "},
    {Kind::Implies, " -> ", " → ", " \\to "},
    {Kind::Iff, " <-> ", " ↔ ", " \\leftrightarrow "},
    {Kind::Counterfactual, " ~> ", " ↪ ", " \\hookrightarrow "},
    {Kind::Best, " []-> ", " □→ ", " \\mathrel{\\Box\\!\\!\\to} "},
    {Kind::Forall, "forall ", "∀", "\\forall "},
    {Kind::Exists, "exists ", "∃", "\\exists "},
    {Kind::Necessarily, "[]", "□", "\\Box "},
    {Kind::Possibly, "<>", "◇", "\\Diamond "},
    {Kind::True, "true", "⊤", "\\top"},
    {Kind::False, "false", "⊥", "\\bot"},
    {Kind::Equal, " = ", " = ", " = "},
    {Kind::Less, " < ", " < ", " < "},
    {Kind::LessEqual, " <= ", " ≤ ", " \\leq "},
    {Kind::Greater, " > ", " > ", " > "},
    {Kind::GreaterEqual, " >= ", " ≥ ", " \\geq "},
    {Kind::Member, "member", " ∈ ", " \\in "},
    {Kind::Add, " + ", " + ", " + "},
    {Kind::Subtract, " - ", " − ", " - "},
    {Kind::Multiply, " * ", " × ", " \\times "},
    {Kind::Divide, " / ", " / ", " / "},
    {Kind::Negate, "-", "−", "-"},
    {Kind::Length, "length", "length", "\\mathrm{length}"},
    {Kind::Sum, "sum", "sum", "\\mathrm{sum}"},
    {Kind::EmptyList, "[]", "[]", "[\\,]"},
    {Kind::ActualWorld, "w0", "w₀", "w_{0}"},
};

constexpr KindSet kSums = kind_set(Kind::Add, Kind::Subtract);
constexpr KindSet kProducts = kind_set(Kind::Multiply, Kind::Divide);
constexpr KindSet kJunctions = kind_set(Kind::And, Kind::Or);
constexpr KindSet kConditionals =
    kind_set(Kind::Implies, Kind::Iff) | kind_set(Kind::Counterfactual);
constexpr KindSet kPrefixes = kind_set(Kind::Not) | kind_set(Kind::Necessarily, Kind::Possibly);

bool is_among(Kind kind, KindSet kinds) {
  return (kind_set(kind) & kinds) != 0;
}

// Only an operator's long name reads back without its time.
bool leaves_time_out(const Store& store, const Dialect& dialect, Expr modal) {
  const Operator& row = operator_of(store.kind(modal));
  if (!row.timed || dialect.shows_now) {
    return false;
  }
  const Expr time = store.arg(modal, row.agents);
  return store.kind(time) == Kind::Moment && store.name(time) == "now";
}

}  // namespace

std::string print(const Store& store, const Dialect& dialect, Expr expr,
                  const PrintOptions& options) {
  Printer printer(store, dialect, expr, options);
  if (options.style == Style::English) {
    write_in_english(store, dialect, expr, printer);
  } else {
    printer.write(expr);
  }
  return printer.finish();
}

std::vector<std::string> print_in_pieces(const Problem& problem, Expr formula, Style style) {
  const PrintOptions options{style};
  std::vector<std::size_t> cuts = {0};
  Printer printer(*problem.store, *problem.dialect, formula, options);
  printer.cuts = &cuts;
  printer.write(formula);
  const std::string text = printer.finish();
  if (cuts.size() == 1) {
    return {"", text, ""};
  }
  cuts.push_back(text.size());
  std::vector<std::string> pieces;
  for (std::size_t place = 1; place < cuts.size(); ++place) {
    pieces.push_back(text.substr(cuts[place - 1], cuts[place] - cuts[place - 1]));
  }
  return pieces;
}

bool is_deontic(const Store& store, const Dialect& dialect, Expr modal) {
  return dialect.is_deontic && is_box_or_diamond(store.kind(modal)) &&
         store.name(modal) == kDeonticBox;
}

bool is_permission(const Store& store, const Dialect& dialect, Expr formula) {
  if (!dialect.is_deontic || store.kind(formula) != Kind::Not) {
    return false;
  }
  const Expr denied = store.arg(formula, 0);
  return store.kind(denied) == Kind::Best && store.kind(store.arg(denied, 1)) == Kind::Not;
}

std::string box_sign(const Store& store, const Dialect& dialect, Symbol box, Style style) {
  const std::string& name = store.name(box);
  const bool is_box = store.kind(box) == Kind::Necessarily;
  const bool is_latex = style == Style::Latex;
  if (name.empty()) {
    return is_latex ? (is_box ? "\\Box" : "\\Diamond") : (is_box ? "□" : "◇");
  }
  if (dialect.is_deontic && name == kDeonticBox) {
    const std::string letter = is_box ? "O" : "P";
    return is_latex ? "\\mathbf{" + letter + "}" : letter;
  }
  const std::string inside = is_latex ? latex_name(name) : box_spelling(name);
  if (is_box) {
    return "[" + inside + "]";
  }
  return is_latex ? "\\langle " + inside + "\\rangle" : "<" + inside + ">";
}

std::string print_header(const Problem& problem, Expr header, Style style) {
  const Store& store = *problem.store;
  const bool is_latex = style == Style::Latex;
  const Operator& row = operator_of(store.kind(header));
  if (row.places() == 0) {
    if (is_deontic(store, *problem.dialect, header)) {
      return is_latex ? "\\mathbf{O}(\\ldots)" : "O(…)";
    }
    return box_sign(store, *problem.dialect, store.head(header), style);
  }
  const bool is_timeless = leaves_time_out(store, *problem.dialect, header);
  const std::string name(is_timeless ? row.name : shortest_name(row));
  std::string text = (is_latex ? "\\mathbf{" + name + "}" : name) + "(";
  for (Expr place : store.args(header).first(is_timeless ? row.agents : row.places())) {
    text += print(problem, place, {style}) + ", ";
  }
  return text + (is_latex ? "\\ldots)" : "…)");
}

Printer::Printer(const Store& store, const Dialect& dialect, Expr root, const PrintOptions& options)
    : store_(store),
      options_(options),
      dialect_(dialect),
      naming_(store, dialect, root, options),
      uses_key_(options.style == Style::English && dialect.key) {}

bool Printer::is_full() {
  is_cut_ = is_cut_ || text_.size() > options_.longest;
  return is_cut_;
}

std::string Printer::finish() {
  if (is_cut_) {
    text_ += options_.style == Style::Latex ? "\\ldots" : "…";
  }
  return std::move(text_);
}

void Printer::write(std::string_view text) {
  if (!is_cut_) {
    text_ += text;
  }
}

std::string_view Printer::choose(std::string_view plain, std::string_view math,
                                 std::string_view latex) const {
  return options_.style == Style::Plain ? plain : options_.style == Style::Latex ? latex : math;
}

Kind Printer::kind_of(Expr expr) const {
  return options_.style == Style::Plain ? store_.kind(expr) : written_kind(store_, dialect_, expr);
}

std::string_view Printer::sign(Kind kind) const {
  if (const std::string_view typed = typed_sign(kind); !typed.empty()) {
    return typed;
  }
  // A bar could be read as "given".
  if (kind == Kind::Or && dialect_.conditionals == Conditionals::Ought) {
    return choose(" \\/ ", " ∨ ", " \\lor ");
  }
  for (const Sign& row : kSigns) {
    if (row.kind == kind) {
      return choose(row.plain, row.math, row.latex);
    }
  }
  return "";
}

void Printer::write_sign(std::string_view sign) {
  if (cuts != nullptr) {
    cuts->insert(cuts->end(), {text_.size(), text_.size() + sign.size()});
  }
  write(sign);
}

void Printer::write_name(std::string_view name) {
  const bool is_too_long = name.size() > options_.longest;
  if (is_too_long) {
    std::size_t length = options_.longest;
    while (length > 0 && is_continuation_byte(name[length])) {
      --length;
    }
    name = name.substr(0, length);
  }
  write(options_.style == Style::Latex ? latex_name(name) : name);
  is_cut_ = is_cut_ || is_too_long;
}

std::string Printer::text_of(Expr term) {
  const std::size_t start = text_.size();
  const bool was_cut = is_cut_;
  write(term);
  std::string own = text_.substr(start) + (is_cut_ && !was_cut ? "…" : "");
  text_.resize(start);
  is_cut_ = was_cut;
  return own;
}

std::optional<Saying> Printer::saying_for(Expr expr) {
  // Words that repeat a term would double at each level.
  constexpr std::uint32_t kDeepest = 6;
  constexpr std::size_t kLongestTerm = 400;
  const KeyEntry* entry =
      uses_key_ && store_.depth(expr) <= kDeepest ? dialect_.key->find(store_, expr) : nullptr;
  if (entry == nullptr) {
    return std::nullopt;
  }
  std::vector<std::string> terms;
  for (std::size_t place = 0; place < entry->places.size(); ++place) {
    const Expr named = store_.kind(expr) == Kind::Self ? store_.arg(expr, 0) : expr;
    terms.push_back(text_of(store_.arg(named, place)));
    if (terms.back().size() > kLongestTerm) {
      return std::nullopt;
    }
  }
  return entry->about(terms);
}

Saying Printer::saying_or_symbols(Expr term) {
  std::optional<Saying> saying = saying_for(term);
  return saying ? *std::move(saying) : Saying{text_of(term)};
}

void Printer::bind(Expr quantified) {
  write_name(naming_.enter(quantified));
}

void Printer::write_numeral(std::string_view name) {
  if (name.starts_with('-')) {
    write(sign(Kind::Negate));
    name.remove_prefix(1);
  }
  write(name);
}

// The name of a variable or of a symbol.
void Printer::write_leaf(Expr expr) {
  const Kind kind = kind_of(expr);
  const bool reads_back = options_.style == Style::Plain || options_.style == Style::Math;
  if (kind == Kind::Variable || kind == Kind::Bound) {
    const std::string name = naming_.name(expr);
    write_name(reads_back && !is_moment_name(name) ? spelling(Kind::Function, name, 0) : name);
  } else if (kind == Kind::Numeral) {
    write_numeral(store_.name(expr));
  } else if (reads_back && (kind == Kind::Function || kind == Kind::Predicate)) {
    const std::string& name = store_.name(expr);
    const bool is_own_letter = options_.style == Style::Math &&
                               dialect_.predicates.contains(name) &&
                               !store_.contains(expr, kind_set(Kind::Moment));
    write_name(needs_quotes(expr) ? quotation_of(name)
               : is_own_letter    ? name
                                  : spelling(kind, name, store_.args(expr).size()));
  } else if (is_named(kind)) {
    write_name(store_.name(expr));
  } else {
    write(sign(kind));
  }
}

bool Printer::is_infix(Expr expr) const {
  const Kind kind = kind_of(expr);
  if (kind == Kind::Not) {
    return kind_of(store_.arg(expr, 0)) == Kind::Equal;
  }
  if (kind == Kind::Best) {
    return !dialect_.is_deontic;
  }
  return is_among(kind, kSums | kProducts | kOrderKinds | kJunctions | kConditionals) ||
         kind == Kind::Equal || (kind == Kind::Member && options_.style != Style::Plain);
}

// There are more brackets than reading back needs, where a reader would have to think.
bool Printer::needs_brackets(Kind outer, std::size_t place, Expr inner) const {
  const Kind kind = kind_of(inner);
  if (is_atom(outer)) {
    // Without brackets, the minus of −c = d would deny the equation.
    return outer == Kind::Equal && place == 0 && kind == Kind::Negate &&
           options_.style != Style::Latex;
  }
  if (!is_term(outer)) {
    if (is_among(outer, kPrefixes | kQuantifierKinds)) {
      return is_infix(inner) || (is_quantifier(kind) && options_.style == Style::Plain);
    }
    // Books give no connective precedence over another.
    const bool is_as_in_books = options_.style != Style::Plain &&
                                (dialect_.is_textbook || dialect_.book || !dialect_.signs.empty());
    return is_among(kind, kConditionals) || (kind == Kind::Best && is_infix(inner)) ||
           (outer == Kind::Best && is_among(kind, kJunctions)) ||
           (is_among(kind, kJunctions) && (is_among(outer, kJunctions) || is_as_in_books)) ||
           (is_quantifier(kind) && options_.style == Style::Plain);
  }
  const bool is_numeral = kind == Kind::Numeral;
  if (outer == Kind::Negate || outer == Kind::Self) {
    return is_numeral || is_arithmetic(kind);
  }
  const bool is_negative =
      kind == Kind::Negate || (is_numeral && store_.name(inner).starts_with('-'));
  const bool is_fraction = is_numeral && store_.name(inner).find('/') != std::string::npos;
  if (is_among(outer, kSums)) {
    return place == 0 ? kind == Kind::EmptyList : is_negative || is_among(kind, kSums);
  }
  return is_fraction || is_among(kind, kSums) ||
         (place > 0 && (is_negative || is_among(kind, kProducts)));
}

void Printer::write_operand(Expr expr, bool is_bracketed) {
  write(is_bracketed ? "(" : "");
  write(expr);
  write(is_bracketed ? ")" : "");
}

void Printer::write_arguments(Args args) {
  // Words among the arguments of a symbol would be neither English nor a formula.
  const bool uses_key = std::exchange(uses_key_, false);
  for (std::size_t place = 0; place < args.size() && !is_full(); ++place) {
    write(place == 0 ? "(" : ", ");
    write(args[place]);
  }
  write(args.empty() ? "" : ")");
  uses_key_ = uses_key;
}

void Printer::write_infix(Expr expr, std::string_view between) {
  const Args args = store_.args(expr);
  if (could_be_conditional(expr)) {
    quoted_ = args[0];
  }
  for (std::size_t place = 0; place < args.size() && !is_full(); ++place) {
    if (place > 0) {
      write_sign(between);
    }
    write_operand(args[place], needs_brackets(kind_of(expr), place, args[place]));
  }
}

void Printer::write_list(Expr list) {
  for (std::string_view before = "["; kind_of(list) == Kind::Cons && !is_full(); before = ", ") {
    write(before);
    write(store_.arg(list, 0));
    list = store_.arg(list, 1);
  }
  if (kind_of(list) != Kind::EmptyList) {
    write(choose(" | ", " | ", " \\mid "));
    write(list);
  }
  write("]");
}

void Printer::write_prefixed(Expr expr) {
  const Expr inner = store_.arg(expr, 0);
  if (is_infix(expr)) {
    write_infix(inner, choose(" != ", " ≠ ", " \\neq "));
    return;
  }
  const bool is_applied = is_deontic(store_, dialect_, expr);
  if (is_modal(kind_of(expr)) && !store_.name(expr).empty()) {
    write(box_sign(store_, dialect_, store_.head(expr), options_.style) + (is_applied ? "" : " "));
  } else {
    write_sign(sign(kind_of(expr)));
  }
  write_operand(inner, is_applied || needs_brackets(kind_of(expr), 0, inner));
}

void Printer::write_conditional_ought(Expr expr) {
  const bool permits = kind_of(expr) == Kind::Not;
  const Args parts = store_.args(permits ? store_.arg(expr, 0) : expr);
  write(permits ? choose("P(", "P(", "\\mathbf{P}(") : choose("O(", "O(", "\\mathbf{O}("));
  write(permits ? store_.arg(parts[1], 0) : parts[1]);
  if (kind_of(parts[0]) != Kind::True) {
    write(choose(" | ", " | ", " \\mid "));
    write(parts[0]);
  }
  write(")");
}

void Printer::write_quantified(Expr expr) {
  const Kind kind = kind_of(expr);
  if (options_.style != Style::Plain) {
    write_binder(expr);
    write_operand(store_.arg(expr, 0), needs_brackets(kind, 0, store_.arg(expr, 0)));
    unbind();
    return;
  }
  write(sign(kind));
  std::size_t count = 0;
  do {
    write(count++ == 0 ? "" : ", ");
    bind(expr);
    expr = store_.arg(expr, 0);
  } while (kind_of(expr) == kind && !is_full());
  write(". ");
  write(expr);
  for (; count > 0; --count) {
    unbind();
  }
}

void Printer::write_modal(Expr expr) {
  const bool is_latex = options_.style == Style::Latex;
  const Operator& row = operator_of(kind_of(expr));
  const bool is_timeless =
      options_.style != Style::Plain && leaves_time_out(store_, dialect_, expr);
  write(is_latex ? "\\mathbf{" : "");
  write(is_timeless ? row.name : shortest_name(row));
  write(is_latex ? "}" : "");
  std::vector<Expr> args(store_.args(expr).begin(), store_.args(expr).end());
  if (is_timeless) {
    args.erase(args.begin() + static_cast<std::ptrdiff_t>(row.agents));
  } else if (std::all_of(args.begin(), args.end(),
                         [&](Expr arg) { return is_name_letter(letter_of(arg)); })) {
    // B(a, b, c) may be read as a predicate.
    quoted_ = args.back();
  }
  write_arguments(args);
}

void Printer::write(Expr expr) {
  if (is_full()) {
    return;
  }
  const Kind kind = kind_of(expr);
  if (const std::optional<Saying> saying = saying_for(expr)) {
    write(saying->as_written());
  } else if ((kind == Kind::Best && !is_infix(expr)) || is_permission(store_, dialect_, expr)) {
    write_conditional_ought(expr);
  } else if (is_among(kind, kPrefixes) || kind == Kind::Negate) {
    write_prefixed(expr);
  } else if (is_infix(expr)) {
    write_infix(expr, sign(kind));
  } else if (is_quantifier(kind)) {
    write_quantified(expr);
  } else if (is_modal(kind) && has_subscript(expr)) {
    write_subscripted(expr);
  } else if (is_modal(kind)) {
    write_modal(expr);
  } else if (kind == Kind::Predicate && is_written_by_letters(expr)) {
    write_letters(expr);
  } else if (ethics::is_aggregate(store_, expr)) {
    write("(" + store_.name(expr) + " ");
    bind(store_.arg(expr, 0));
    write(". ");
    write(store_.arg(store_.arg(expr, 0), 0));
    unbind();
    write(")");
  } else if (kind == Kind::Cons) {
    write_list(expr);
  } else if (kind == Kind::Self) {
    const Expr agent = store_.arg(expr, 0);
    write_operand(agent, needs_brackets(kind, 0, agent));
    write(choose("*", "*", "{}^{*}"));
  } else {
    write_leaf(expr);
    write_arguments(store_.args(expr));
  }
}

}  // namespace gnomon
