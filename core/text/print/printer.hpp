// Writes terms and formulas in symbols. The English reading uses it for terms and atoms.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "logic/store.hpp"
#include "text/print/grammar.hpp"
#include "text/print/naming.hpp"
#include "text/print/print.hpp"

namespace gnomon {

class Printer {
 public:
  Printer(const Store& store, const Dialect& dialect, Expr root, const PrintOptions& options);

  void write(Expr expr);
  void write(std::string_view text);
  // These three write nothing.
  std::string text_of(Expr term);
  // In English, the key's words for an atom or a term.
  std::optional<Saying> saying_for(Expr expr);
  Saying saying_or_symbols(Expr term);
  // Writes the name of the variable, which is in scope until unbind().
  void bind(Expr quantified);
  void unbind() { naming_.leave(); }

  // Whether the text is as long as it may be. The rest is then left out.
  bool is_full();
  std::string finish();
  // If it is set, gets where each sign starts and ends.
  std::vector<std::size_t>* cuts = nullptr;

 private:
  Kind kind_of(Expr expr) const;
  std::string_view sign(Kind kind) const;
  std::string_view choose(std::string_view plain, std::string_view math,
                          std::string_view latex) const;
  void write_sign(std::string_view sign);
  void write_name(std::string_view name);
  void write_leaf(Expr expr);
  void write_numeral(std::string_view name);
  void write_operand(Expr expr, bool is_bracketed);
  void write_arguments(Args args);
  void write_infix(Expr expr, std::string_view between);
  void write_list(Expr list);
  void write_prefixed(Expr expr);
  void write_conditional_ought(Expr expr);
  void write_quantified(Expr expr);
  void write_modal(Expr expr);

  // printer_letters.cpp
  std::string_view typed_sign(Kind kind) const;
  bool needs_quotes(Expr expr) const;
  bool could_be_conditional(Expr comparison) const;
  std::string letter_of(Expr term) const;
  bool is_written_by_letters(Expr atom) const;
  void write_letters(Expr atom);
  bool has_subscript(Expr modal) const;
  void write_subscripted(Expr modal);
  void write_binder(Expr quantified);

  bool needs_brackets(Kind outer, std::size_t place, Expr inner) const;
  bool is_infix(Expr expr) const;

  const Store& store_;
  const PrintOptions& options_;
  const Dialect& dialect_;
  Naming naming_;
  bool uses_key_;
  std::string text_;
  // The term or atom whose name is to be quoted, whatever it is.
  std::optional<Expr> quoted_;
  bool is_cut_ = false;
};

void write_in_english(const Store& store, const Dialect& dialect, Expr expr, Printer& printer);

}  // namespace gnomon
