// Functions and predicates that the caller computes. See docs/cpp.md.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace gnomon {

// What an attachment takes and gives: a number, a name, or a list of values.
class Value {
 public:
  static Value number(std::int64_t integer) { return number(std::to_string(integer)); }
  // Of any size: "12", "-0.25" or "1/3".
  static Value number(std::string text) { return {Type::Number, std::move(text), {}}; }
  static Value name(std::string text) { return {Type::Name, std::move(text), {}}; }
  static Value list(std::vector<Value> items) { return {Type::List, "", std::move(items)}; }

  bool is_number() const { return type_ == Type::Number; }
  bool is_name() const { return type_ == Type::Name; }
  bool is_list() const { return type_ == Type::List; }

  // A name, or a number. An argument's number is in lowest terms: "-3", "1/2".
  const std::string& text() const { return text_; }
  // Nothing unless this is a whole number that fits.
  std::optional<std::int64_t> integer() const;
  const std::vector<Value>& items() const { return items_; }

 private:
  enum class Type { Number, Name, List };

  Value(Type type, std::string text, std::vector<Value> items)
      : type_(type), text_(std::move(text)), items_(std::move(items)) {}

  Type type_;
  std::string text_;
  std::vector<Value> items_;
};

// An attachment is called once its arguments are values, and gives nothing where it does not
// know. What it gives is trusted at every world, so equal arguments must give equal results.
class Attachments {
 public:
  using Function = std::function<std::optional<Value>(const std::vector<Value>&)>;
  using Predicate = std::function<std::optional<bool>(const std::vector<Value>&)>;

  // Each replaces an earlier attachment of that name and arity.
  void add_function(std::string name, std::size_t arity, Function function);
  void add_predicate(std::string name, std::size_t arity, Predicate predicate);

  // Null if there is none.
  const Function* function(const std::string& name, std::size_t arity) const;
  const Predicate* predicate(const std::string& name, std::size_t arity) const;

 private:
  std::map<std::pair<std::string, std::size_t>, Function> functions_;
  std::map<std::pair<std::string, std::size_t>, Predicate> predicates_;
};

}  // namespace gnomon
