#include "mixed.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "dice.hpp"

namespace gnomon::tester {
namespace {

enum class Type { Thing, Time, Number };

bool is_among(const std::string& head, const Names& heads) {
  return std::find(heads.begin(), heads.end(), head) != heads.end();
}

// Arguments are listed in braces throughout, which are evaluated from left to right.
class MixedGenerator {
 public:
  explicit MixedGenerator(std::uint32_t seed)
      : dice_(seed),
        is_causal_(dice_.chance(25)),
        has_attitudes_(dice_.chance(70)),
        has_numbers_(dice_.chance(50)),
        has_arithmetic_(has_numbers_ && dice_.chance(50)),
        has_lists_(dice_.chance(20)),
        are_times_numbers_(is_causal_ || (has_numbers_ && dice_.chance(30))) {}

  MixedSample run() {
    MixedSample sample{.heading = is_causal_ ? laws() : Names{}, .is_causal = is_causal_};
    for (std::size_t count = dice_.below(4); count > 0; --count) {
      sample.premises.push_back(premise());
    }
    sample.is_counterfactual = !is_causal_ && dice_.chance(12);
    sample.goal = sample.is_counterfactual ? Form{"~>", {formula(1), goal(sample)}} : goal(sample);
    sample.other_premise = premise();
    sample.other_goal = goal(sample);
    const Type type = any_type();
    const Form variable = enter(type);
    const Form mention = predication(type, variable);
    const Form body{"|", {formula(2), {"&", {mention, {"~", {mention}}}}}};
    variables_[type].pop_back();
    sample.generality = {"forall", {variable, body}};
    sample.instance = renamed(body, {{variable.head, dice_.one_of(constants(type))}});
    sample.anchor = anchor();
    return sample;
  }

 private:
  Names laws() {
    const Names choices = {"initially lit(a)",
                           "flip initiates lit(b)",
                           "flip terminates lit(a)",
                           "flip happens at 1",
                           "flip happens at 0 if P(a)",
                           "forall x. push(x) happens at 0 if Near(x)",
                           "forall x. push(x) initiates lit(x)",
                           "Near(b)",
                           "Near(c) <-> Close(c)",
                           "Close(c)",
                           "dusk = 1 + 1"};
    Names lines = {"horizon: 3"};
    std::copy_if(choices.begin(), choices.end(), std::back_inserter(lines),
                 [&](const std::string&) { return dice_.chance(45); });
    return lines;
  }

  Form anchor() const {
    const Form when{are_times_numbers_ ? "1" : "t1"};
    Form all{"Believes", {{"a"}, when, {"true"}}};
    for (const Form& link :
         {Form{"At", {when}}, Form{"At", {{"noon"}}}, Form{"At", {{"dusk"}}}, Form{"Big", {{"1"}}},
          Form{"Big", {{"n"}}}, Form{"Big", {{"age", {{"a"}}}}},
          Form{"=", {{"crew"}, {"list", {{"a"}}}}}}) {
      all = {"&", {all, link}};
    }
    return {"|", {{"true"}, {"Desires", {{"a"}, when, all}}}};
  }

  Type any_type() {
    const std::size_t roll = dice_.below(100);
    return roll < 45 ? Type::Thing : roll < 75 || !has_numbers_ ? Type::Time : Type::Number;
  }

  Names constants(Type type) const {
    if (type == Type::Thing) {
      return {"a", "a", "b", "c"};
    }
    if (type == Type::Number) {
      return {"0", "1", "2", "n"};
    }
    return are_times_numbers_ ? Names{"0", "1", "3", "noon", "dusk"}
                              : Names{"t0", "t1", "t3", "t4", "noon", "dusk"};
  }

  Form term(Type type) {
    const Names& variables = variables_[type];
    Form name{dice_.one_of(!variables.empty() && dice_.chance(65) ? variables : constants(type))};
    if (type == Type::Thing) {
      return dice_.chance(10) ? Form{"f", {name}} : name;
    }
    const bool is_number = type == Type::Number || are_times_numbers_;
    if (is_number && has_arithmetic_ && dice_.chance(25)) {
      return {dice_.one_of({"+", "+", "-", "*"}), {name, {dice_.one_of({"1", "2"})}}};
    }
    if (type == Type::Number && dice_.chance(15)) {
      return has_lists_ ? Form{"length", {list()}} : Form{"age", {term(Type::Thing)}};
    }
    return name;
  }

  Form list() {
    Form written{"list"};
    for (std::size_t count = dice_.below(3); count > 0; --count) {
      written.args.push_back(term(Type::Thing));
    }
    return dice_.chance(20) ? Form{"crew"} : written;
  }

  Form predication(Type type, const Form& subject) {
    return {type == Type::Thing  ? dice_.one_of({"P", "Q"})
            : type == Type::Time ? "At"
                                 : "Big",
            {subject}};
  }

  Form causal_atom() {
    const std::size_t roll = dice_.below(3);
    const Names& times = variables_[Type::Time];
    const Form time{dice_.one_of(times.empty() ? Names{"0", "1", "2", "3", "dusk"} : times)};
    if (roll == 0) {
      return {"Near", {term(Type::Thing)}};
    }
    return roll == 1 ? Form{"Holds", {{"lit", {term(Type::Thing)}}, time}}
                     : Form{"Happens", {{"flip"}, time}};
  }

  Form atom() {
    if (is_causal_ && dice_.chance(30)) {
      return causal_atom();
    }
    if (has_lists_ && dice_.chance(25)) {
      return dice_.chance(70) ? Form{"member", {term(Type::Thing), list()}}
                              : Form{"=", {list(), list()}};
    }
    const Type type = !variables_[latest_].empty() && dice_.chance(70) ? latest_ : any_type();
    if (dice_.chance(50)) {
      const Names relations =
          type == Type::Thing ? Names{"=", "=", "=", "<"} : Names{"=", "<", "<", "<="};
      return {dice_.one_of(relations), {term(type), term(type)}};
    }
    return dice_.chance(15) ? Form{dice_.one_of({"p", "q"})} : predication(type, term(type));
  }

  Form enter(Type type) {
    latest_ = type;
    return {variables_[type].emplace_back("v" + std::to_string(++variable_count_))};
  }

  Form quantified(std::size_t depth) {
    const Type type = any_type();
    const Form variable = enter(type);
    Form body = formula(depth - dice_.below(2));
    variables_[type].pop_back();
    return {dice_.one_of({"forall", "exists"}), {variable, std::move(body)}};
  }

  Form formula(std::size_t depth) {
    const std::size_t roll = dice_.below(100);
    if (depth == 0 || roll < 10) {
      return dice_.chance(25) ? Form{"~", {atom()}} : atom();
    }
    if (roll < 32 && has_attitudes_) {
      const Names operators = {"Believes", "Believes", "Believes", "Knows", "Intends", "Perceives"};
      return {dice_.one_of(operators), {term(Type::Thing), term(Type::Time), formula(depth - 1)}};
    }
    if (roll < 65) {
      return quantified(depth);
    }
    return {dice_.one_of({"->", "->", "|", "&", "<->"}), {formula(depth - 1), formula(depth - 1)}};
  }

  // Some say how few things there are, which is where sorts matter most.
  Form premise() {
    if (!dice_.chance(15)) {
      return formula(1 + dice_.below(2));
    }
    const Form anything{"x"};
    return {"forall",
            {anything,
             {"|", {{"=", {anything, {"a"}}}, {"=", {anything, {dice_.one_of({"a", "b"})}}}}}}};
  }

  Form goal(const MixedSample& sample) {
    if (sample.premises.empty() || dice_.chance(60)) {
      return formula(1 + dice_.below(2));
    }
    const Form& source = sample.premises[dice_.below(sample.premises.size())];
    const Type type = any_type();
    const Renaming change = {{dice_.one_of(constants(type)), dice_.one_of(constants(type))}};
    return dice_.chance(50) ? renamed(source, change)
                            : Form{"|", {renamed(source, change), formula(1)}};
  }

  Dice dice_;
  bool is_causal_;
  bool has_attitudes_;
  bool has_numbers_;
  bool has_arithmetic_;
  bool has_lists_;
  bool are_times_numbers_;
  std::map<Type, Names> variables_;
  Type latest_ = Type::Thing;
  std::size_t variable_count_ = 0;
};

void swap_sides(Form& form, Dice& dice) {
  if (form.head == "Perceives" || form.head == "Desires") {
    return;
  }
  if ((form.head == "=" || form.head == "<->") && dice.chance(50)) {
    std::swap(form.args[0], form.args[1]);
  }
  for (Form& arg : form.args) {
    swap_sides(arg, dice);
  }
}

template <typename Item>
void shuffle(std::vector<Item>& items, Dice& dice) {
  for (std::size_t count = items.size(); count > 1; --count) {
    std::swap(items[count - 1], items[dice.below(count)]);
  }
}

}  // namespace

std::string notation_of(const Form& form) {
  Names args;
  std::transform(form.args.begin(), form.args.end(), std::back_inserter(args), notation_of);
  if (form.head == "forall" || form.head == "exists") {
    return "(" + form.head + " " + args[0] + ". " + args[1] + ")";
  }
  if (form.head == "*" && args.size() == 1) {
    return args[0] + "*";
  }
  if (is_among(form.head, {"&", "|", "->", "<->", "~>", "=", "<", "<=", "+", "-", "*"})) {
    return "(" + args[0] + " " + form.head + " " + args[1] + ")";
  }
  std::string list;
  for (const std::string& arg : args) {
    list += (list.empty() ? "" : ", ") + arg;
  }
  if (form.head == "list") {
    return "[" + list + "]";
  }
  return args.empty() ? form.head : form.head + "(" + list + ")";
}

MixedSample mixed_sample_of(std::uint32_t seed) {
  return MixedGenerator(seed).run();
}

MixedSample reworded(MixedSample sample, std::uint32_t seed) {
  // The causal laws are text, so their names stay.
  const Renaming renaming = {{"f", "mother"}, {"p", "q"},         {"q", "p"},
                             {"Q", "Able"},   {"noon", "zenith"}, {"n", "amount"}};
  Dice dice(seed);
  const auto reword = [&](Form& form) {
    form = renamed(form, renaming);
    swap_sides(form, dice);
  };
  std::for_each(sample.premises.begin(), sample.premises.end(), reword);
  reword(sample.goal);
  const Renaming swapped_lines = {{"Near(c) <-> Close(c)", "Close(c) <-> Near(c)"},
                                  {"dusk = 1 + 1", "1 + 1 = dusk"}};
  for (std::string& line : sample.heading) {
    line = renamed({line}, swapped_lines).head;
  }
  shuffle(sample.heading, dice);
  shuffle(sample.premises, dice);
  return sample;
}

std::string text_of(const MixedSample& sample) {
  std::string text;
  for (const std::string& line : sample.heading) {
    text += line + "\n";
  }
  for (std::size_t place = 0; place < sample.premises.size(); ++place) {
    text += "h" + std::to_string(place + 1) + ": " + notation_of(sample.premises[place]) + "\n";
  }
  return text + "prove " + notation_of(sample.goal) + "\n";
}

}  // namespace gnomon::tester
