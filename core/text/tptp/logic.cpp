#include "text/tptp/logic.hpp"

#include <algorithm>
#include <map>

#include "text/words.hpp"

namespace gnomon::tptp {
namespace {

// In the order of Domains.
constexpr std::string_view kDomains[] = {"constant", "cumulative", "decreasing", "varying"};
constexpr std::string_view kLogics[] = {"$modal", "$alethic_modal", "$deontic_modal",
                                        "$epistemic_modal", "$doxastic_modal"};
std::string system_advice() {
  return "The systems are " + listed_systems(kWholeList) + ".";
}

// QMLTP writes the same words without the dollar sign.
bool take_value(Cursor& cursor, std::string_view value) {
  return cursor.take(value) || cursor.take("$" + std::string(value));
}

// Earlier drafts of the standard had the other two signs.
void expect_assignment(Cursor& cursor) {
  if (!cursor.take("=") && !cursor.take(":=")) {
    cursor.expect("==");
  }
}

Domains read_domains(Cursor& cursor) {
  for (std::size_t place = 0; place < std::size(kDomains); ++place) {
    if (take_value(cursor, kDomains[place])) {
      return static_cast<Domains>(place);
    }
  }
  cursor.refuse("The kind of domain", "Choose $constant, $cumulative, $decreasing or $varying.");
}

void read_designation(Cursor& cursor) {
  if (!take_value(cursor, "rigid")) {
    cursor.refuse("The designation", "Terms are rigid.");
  }
}

bool read_is_local(Cursor& cursor) {
  const bool is_local = take_value(cursor, "local");
  if (!is_local && !take_value(cursor, "global")) {
    cursor.fail_expecting("$local or $global");
  }
  return is_local;
}

System read_system(Cursor& cursor, std::string_view prefix) {
  const auto take_named = [&](std::string_view name) {
    return cursor.take(std::string(prefix) += name);
  };
  for (const System& system : kSystems) {
    if (take_named(system.name)) {
      return system;
    }
  }
  if (take_named("M")) {
    return system_named("T").value();
  }
  // With one modality, a universal relation gives the same verdicts as an equivalence.
  if (take_named("S5U")) {
    return system_named("S5").value();
  }
  cursor.refuse("The modal system", system_advice());
}

System read_axioms(Cursor& cursor) {
  constexpr std::string_view kPrefix = "$modal_axiom_";
  constexpr std::string_view kKnown = "kdtmb45";
  const std::uint32_t begin = cursor.range().begin;
  std::string letters;
  do {
    const std::string_view token = cursor.token();
    if (token.size() != kPrefix.size() + 1 ||
        !same_word(token.substr(0, kPrefix.size()), kPrefix) ||
        kKnown.find(to_lower(token.back())) == std::string_view::npos) {
      cursor.refuse("The modal axiom", system_advice());
    }
    letters += to_lower(token.back());
    cursor.advance();
  } while (cursor.take(","));
  const auto has = [&](const char* any) { return letters.find_first_of(any) != std::string::npos; };
  const FrameConditions frame = with_consequences({.is_serial = has("d"),
                                                   .is_reflexive = has("tm"),
                                                   .is_symmetric = has("b"),
                                                   .is_transitive = has("4"),
                                                   .is_euclidean = has("5")});
  for (const System& system : kSystems) {
    if (system.frame == frame) {
      return system;
    }
  }
  std::transform(letters.begin(), letters.end(), letters.begin(), [](char letter) {
    return is_lower(letter) ? static_cast<char>(letter - 'a' + 'A') : letter;
  });
  throw ReadError{{begin, cursor.previous_end()},
                  "The modal system with the axioms " + in_quotes(letters) + " is not supported. " +
                      system_advice()};
}

System read_modalities(Cursor& cursor) {
  if (cursor.at("{") || cursor.at("[") || cursor.token().starts_with('#')) {
    throw ReadError{
        cursor.range(),
        "A system for each indexed modality is not supported. Give one system for all."};
  }
  return same_word(cursor.token().substr(0, 12), "$modal_axiom")
             ? read_axioms(cursor)
             : read_system(cursor, "$modal_system_");
}

struct Property {
  std::string_view name;
  // What earlier drafts of the standard called it.
  std::string_view former_name;
  // Empty if it need not be given.
  std::string_view remark_if_missing;
};

constexpr Property kProperties[] = {
    {"$domains", "$quantification", "Domains are taken to be $constant."},
    {"$designation", "$constants", "Terms are taken to be $rigid."},
    {"$terms", "$terms",
     "Terms are taken to be $local here, and $global by the reference embedding. That matters "
     "unless domains are constant."},
    {"$modalities", "$modalities", "The system is taken to be K."},
    {"$consequence", "$consequence", ""},
};

std::size_t take_brackets(Cursor& cursor) {
  std::size_t count = 0;
  while (cursor.take("(")) {
    ++count;
  }
  return count;
}

// Closes as many of the open brackets as close here, and gives the number that are left.
std::size_t take_closers(Cursor& cursor, std::size_t open) {
  while (open > 0 && cursor.take(")")) {
    --open;
  }
  return open;
}

void expect_closers(Cursor& cursor, std::size_t open) {
  if (take_closers(cursor, open) > 0) {
    cursor.fail_expecting("“)”");
  }
}

void read_value(Cursor& cursor, std::string_view property, Specification& specification) {
  if (property == "$domains") {
    specification.domains = read_domains(cursor);
  } else if (property == "$designation") {
    read_designation(cursor);
  } else if (property == "$terms") {
    specification.terms_are_local = read_is_local(cursor);
  } else if (property == "$consequence") {
    specification.axioms_are_global = !read_is_local(cursor);
    specification.hypotheses_are_global = specification.axioms_are_global;
  } else {
    specification.system = read_modalities(cursor);
  }
}

// `values` has the text of those that were read before.
void read_property(Cursor& cursor, Specification& specification,
                   std::map<std::string_view, std::string_view>& values) {
  std::size_t open = take_brackets(cursor);
  const Cursor key = cursor;
  const auto is_given = [&](const Property& property) {
    return key.at(property.name) || key.at(property.former_name);
  };
  const Property* property = std::find_if(std::begin(kProperties), std::end(kProperties), is_given);
  if (property == std::end(kProperties)) {
    key.refuse("The property");
  }
  cursor.advance();
  open = take_closers(cursor, open);
  expect_assignment(cursor);
  open += take_brackets(cursor);
  const bool is_listed = cursor.take("[");
  const std::uint32_t begin = cursor.range().begin;
  read_value(cursor, property->name, specification);
  const std::string_view value = cursor.text().folded({begin, cursor.previous_end()});
  if (is_listed && !cursor.take("]")) {
    key.refuse("More than one value for", "Give one value for the whole problem.");
  }
  expect_closers(cursor, open);
  if (const auto [earlier, is_new] = values.emplace(property->name, value); !is_new) {
    const std::string remark = "The specification gives " + std::string(property->name) + " twice.";
    if (earlier->second != value) {
      throw ReadError{key.range(), remark + " Keep one."};
    }
    specification.remarks.push_back(remark);
  }
}

}  // namespace

Specification read_specification(Cursor& cursor) {
  std::size_t open = take_brackets(cursor);
  const auto take = [&](std::string_view logic) { return cursor.take(logic); };
  if (std::none_of(std::begin(kLogics), std::end(kLogics), take)) {
    cursor.refuse("The logic", "Use $modal.");
  }
  Specification specification;
  specification.axioms_are_global = true;
  open = take_closers(cursor, open);
  expect_assignment(cursor);
  open += take_brackets(cursor);
  cursor.expect("[");
  std::map<std::string_view, std::string_view> values;
  while (!cursor.take("]")) {
    if (!values.empty()) {
      cursor.expect(",");
    }
    read_property(cursor, specification, values);
  }
  expect_closers(cursor, open);
  for (const Property& property : kProperties) {
    if (!values.contains(property.name) && !property.remark_if_missing.empty()) {
      specification.remarks.push_back("The specification has no " + std::string(property.name) +
                                      ". " + std::string(property.remark_if_missing));
    }
  }
  return specification;
}

std::string take_modality_name(Cursor& cursor) {
  std::string name = cursor.take_name("the name of a modality");
  if (cursor.take("(")) {
    name += '(' + cursor.take_name("a name") + ')';
    cursor.expect(")");
  }
  return name;
}

Specification read_qmltp_specification(Cursor& cursor) {
  if (!cursor.take("modal")) {
    cursor.refuse("The logic", "Use modal.");
  }
  Specification specification;
  cursor.expect("(");
  cursor.expect("[");
  specification.domains = read_domains(cursor);
  cursor.expect(",");
  read_designation(cursor);
  cursor.expect(",");
  specification.terms_are_local = read_is_local(cursor);
  for (std::string_view sign : {"]", ",", "[", "("}) {
    cursor.expect(sign);
  }
  take_modality_name(cursor);
  cursor.expect(",");
  specification.system = read_system(cursor, "");
  cursor.expect(")");
  if (cursor.take(",") && cursor.take("(")) {
    cursor.refuse("The second modality", "A problem may have one.");
  }
  cursor.expect("]");
  cursor.expect(")");
  return specification;
}

}  // namespace gnomon::tptp
