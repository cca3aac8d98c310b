#include "logic/ethics/bindings.hpp"

#include <algorithm>
#include <string>

#include "logic/arithmetic.hpp"
#include "logic/constants.hpp"
#include "logic/lists.hpp"

namespace gnomon::ethics {
namespace {

// Laws that feed on their own results can make a term or a number grow at every step.
constexpr std::uint32_t kMaxTermSize = 1000;
constexpr std::size_t kMaxNumeralLength = 2002;

}  // namespace

bool Bindings::start(const Law& law, int now) {
  budget_.spend(1);
  if ((law.only_at && *law.only_at != now) || (law.clock && now < law.delay)) {
    return false;
  }
  law_ = &law;
  now_ = now;
  undo(0);
  return !law.clock || match(*law.clock, number(now - law.delay));
}

void Bindings::undo(std::size_t mark) {
  for (; trail_.size() > mark; trail_.pop_back()) {
    values_[trail_.back()].reset();
  }
}

bool Bindings::match(Expr pattern, Expr target) {
  budget_.spend(1);
  const Kind kind = store_.kind(pattern);
  if (kind == Kind::Variable) {
    const std::uint32_t variable = store_.number(pattern);
    values_.resize(std::max<std::size_t>(values_.size(), variable + 1));
    if (!values_[variable]) {
      values_[variable] = target;
      trail_.push_back(variable);
    }
    return values_[variable] == target;
  }
  if ((kind_set(kind) & kNumericKinds) != 0) {
    return value(pattern) == target;
  }
  if (store_.head(pattern) != store_.head(target)) {
    return false;
  }
  const Args patterns = store_.args(pattern);
  return std::equal(patterns.begin(), patterns.end(), store_.args(target).begin(),
                    [&](Expr part, Expr value) { return match(part, value); });
}

bool Bindings::binds_all_of(Expr pattern) const {
  if (store_.kind(pattern) == Kind::Variable) {
    const std::uint32_t variable = store_.number(pattern);
    return variable < values_.size() && values_[variable];
  }
  const Args args = store_.args(pattern);
  return store_.variable_limit(pattern) == 0 ||
         std::all_of(args.begin(), args.end(), [&](Expr arg) { return binds_all_of(arg); });
}

Expr Bindings::instance(Expr term) {
  const Kind kind = store_.kind(term);
  if (kind == Kind::Variable) {
    return values_[store_.number(term)].value();
  }
  if (!store_.contains(term, kNumericKinds | kind_set(Kind::Variable))) {
    return term;
  }
  budget_.spend(5);
  const std::size_t start = stack_.size();
  for (Expr arg : store_.args(term)) {
    const Expr value = instance(arg);
    stack_.push_back(value);
  }
  const Expr rebuilt = store_.rebuild(term, Args(stack_).subspan(start));
  stack_.resize(start);
  if ((kind_set(kind) & kNumericKinds) == 0) {
    return rebuilt;
  }
  const Expr result = worked_out(rebuilt);
  if (store_.name(result).size() > kMaxNumeralLength) {
    fail("gives a number of more than a thousand digits");
  }
  return result;
}

std::optional<Expr> Bindings::find_value(Expr term) {
  const Expr result = instance(term);
  return store_.contains(result, kNumericKinds) ? std::nullopt : std::optional(result);
}

Expr Bindings::value(Expr term) {
  const std::optional<Expr> result = find_value(term);
  if (!result) {
    fail("divides by zero, or does arithmetic on something that is not a number");
  }
  if (store_.size(*result) > kMaxTermSize) {
    fail("gives a term of more than a thousand parts, as a law does that feeds on itself");
  }
  return *result;
}

bool Bindings::is_in_order(Expr comparison) {
  const Expr left = value(store_.arg(comparison, 0));
  const Expr right = value(store_.arg(comparison, 1));
  if (store_.kind(left) != Kind::Numeral || store_.kind(right) != Kind::Numeral) {
    fail("compares something that is not a number");
  }
  return in_order(store_, store_.kind(comparison), left, right);
}

std::vector<Expr> Bindings::choices(Expr comparison) {
  // A list that is written out has not grown, however long it is.
  const Expr written = store_.arg(comparison, 1);
  const bool is_plain = store_.is_ground(written) && !store_.contains(written, kNumericKinds);
  const Expr right = is_plain ? written : value(written);
  if (store_.kind(comparison) == Kind::Equal) {
    return {right};
  }
  ListParts list = list_parts(store_, right);
  if (store_.kind(list.rest) != Kind::EmptyList) {
    fail("asks for the members of something that is not a list");
  }
  return std::move(list.items);
}

Expr Bindings::number(int value) {
  const auto [place, is_new] = numbers_.try_emplace(value);
  if (is_new) {
    place->second = store_.named(Kind::Numeral, std::to_string(value));
  }
  return place->second;
}

Expr Bindings::worked_out(Expr term) {
  if (!store_.contains(term, kNumericKinds)) {
    return term;
  }
  if (const auto known = worked_out_.find(term); known != worked_out_.end()) {
    return known->second;
  }
  return worked_out_[term] = evaluated(store_, budget_, term);
}

void Bindings::fail(const char* complaint) const {
  const std::string when = law_->clock ? "At moment " + std::to_string(now_) + " this" : "This";
  throw LawError(law_->span, when + " line " + complaint + ".");
}

bool in_order(const Store& store, Kind relation, Expr left, Expr right) {
  const int order = compare_constants(store, left, right, Calculus::Dcec).value();
  if (order == 0) {
    return relation == Kind::LessEqual || relation == Kind::GreaterEqual;
  }
  return (order < 0) == (relation == Kind::Less || relation == Kind::LessEqual);
}

std::optional<int> small_integer(const Store& store, Expr term) {
  constexpr std::size_t kMostDigits = 9;
  if (store.kind(term) != Kind::Numeral) {
    return std::nullopt;
  }
  const std::string& digits = store.name(term);
  if (digits.size() > kMostDigits || digits.find('/') != std::string::npos) {
    return std::nullopt;
  }
  return std::stoi(digits);
}

}  // namespace gnomon::ethics
