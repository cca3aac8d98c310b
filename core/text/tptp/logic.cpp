#include "text/tptp/logic.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "text/words.hpp"

namespace gnomon::tptp {
namespace {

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
  for (std::size_t place = 0; place < kDomainNames.size(); ++place) {
    if (take_value(cursor, kDomainNames[place])) {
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

System read_system(Cursor& cursor, std::string_view prefix, Specification& specification) {
  const std::string_view token = cursor.token();
  const std::string_view name =
      same_word(token.substr(0, prefix.size()), prefix) ? token.substr(prefix.size()) : "";
  // With one modality, a universal relation gives the same verdicts as an equivalence.
  const bool is_universal = same_word(name, "S5U");
  specification.has_universal_box |= is_universal;
  const std::optional<System> system = system_named(is_universal ? "S5" : name);
  if (!system) {
    cursor.refuse("The modal system", system_advice());
  }
  cursor.advance();
  return *system;
}

bool is_at_axiom(const Cursor& cursor) {
  return same_word(cursor.token().substr(0, 12), "$modal_axiom");
}

System read_axioms(Cursor& cursor) {
  constexpr std::string_view kPrefix = "$modal_axiom_";
  constexpr std::string_view kKnown = "kdtmb45";
  std::string letters = "K";
  while (true) {
    const std::string_view token = cursor.token();
    if (token.size() != kPrefix.size() + 1 ||
        !same_word(token.substr(0, kPrefix.size()), kPrefix) ||
        kKnown.find(to_lower(token.back())) == std::string_view::npos) {
      cursor.refuse("The modal axiom", system_advice());
    }
    letters += to_lower(token.back()) == 'k' ? "" : token.substr(kPrefix.size());
    cursor.advance();
    if (Cursor ahead = cursor; !ahead.take(",") || !is_at_axiom(ahead)) {
      return system_named(letters).value();
    }
    cursor.advance();
  }
}

// A system's name, or its axioms.
System read_conditions(Cursor& cursor, Specification& specification) {
  const bool is_listed = cursor.take("[");
  const System system = is_at_axiom(cursor) ? read_axioms(cursor)
                                            : read_system(cursor, "$modal_system_", specification);
  if (is_listed) {
    cursor.expect("]");
  }
  return system;
}

// "{$box(#a)}", "[#a]" or "#a".
std::optional<std::string> take_indexed_modality(Cursor& cursor) {
  std::optional<std::string> index;
  if (cursor.take("{")) {
    cursor.advance();
    cursor.expect("(");
    index = take_index(cursor);
    cursor.expect(")");
    cursor.expect("}");
  } else if (Cursor ahead = cursor; ahead.take("[") && ahead.token().starts_with('#')) {
    cursor.advance();
    index = take_index(cursor);
    cursor.expect("]");
  } else if (cursor.token().starts_with('#')) {
    index = take_index(cursor);
  }
  return index;
}

// In a list, one system is for all modalities, and the others each name theirs.
void read_modalities(Cursor& cursor, bool is_listed, Specification& specification) {
  bool has_default = false;
  do {
    const bool is_bracketed = cursor.take("(");
    const Range range = cursor.range();
    bool is_new = true;
    if (const std::optional<std::string> index = take_indexed_modality(cursor)) {
      expect_assignment(cursor);
      const System system = read_conditions(cursor, specification);
      is_new = specification.own_systems.emplace(*index, system).second;
    } else {
      specification.system = read_conditions(cursor, specification);
      is_new = !std::exchange(has_default, true);
    }
    if (!is_new) {
      throw ReadError{range, "This is a second system for the same modalities. Keep one."};
    }
    if (is_bracketed) {
      cursor.expect(")");
    }
  } while (is_listed && cursor.take(","));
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
    {"$terms", "$terms", ""},
    {"$modalities", "$modalities", "The system is taken to be K."},
    {"$consequence", "$consequence", ""},
};

void read_value(Cursor& cursor, std::string_view property, bool is_listed,
                Specification& specification) {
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
    read_modalities(cursor, is_listed, specification);
  }
}

// `values` has the text of those that were read before.
void read_property(Cursor& cursor, Specification& specification,
                   std::map<std::string_view, std::string_view>& values) {
  std::size_t open = cursor.take_openers();
  const Cursor key = cursor;
  const auto is_given = [&](const Property& property) {
    return key.at(property.name) || key.at(property.former_name);
  };
  const Property* property = std::find_if(std::begin(kProperties), std::end(kProperties), is_given);
  if (property == std::end(kProperties)) {
    key.refuse("The property");
  }
  cursor.advance();
  open = cursor.take_closers(open);
  expect_assignment(cursor);
  open += cursor.take_openers();
  const bool is_listed = cursor.take("[");
  if (property->name == "$modalities") {
    // It may be given again, if alike.
    specification.own_systems.clear();
  }
  const std::uint32_t begin = cursor.range().begin;
  read_value(cursor, property->name, is_listed, specification);
  const std::string_view value = cursor.text().folded({begin, cursor.previous_end()});
  if (is_listed && !cursor.take("]")) {
    key.refuse("More than one value for", "Give one value for the whole problem.");
  }
  cursor.expect_closers(open);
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
  std::size_t open = cursor.take_openers();
  const auto take = [&](std::string_view logic) { return cursor.take(logic); };
  if (std::none_of(std::begin(kLogics), std::end(kLogics), take)) {
    cursor.refuse("The logic", "Use $modal.");
  }
  Specification specification;
  specification.axioms_are_global = true;
  specification.terms_are_local = false;
  open = cursor.take_closers(open);
  expect_assignment(cursor);
  open += cursor.take_openers();
  cursor.expect("[");
  std::map<std::string_view, std::string_view> values;
  while (!cursor.take("]")) {
    if (!values.empty()) {
      cursor.expect(",");
    }
    read_property(cursor, specification, values);
  }
  cursor.expect_closers(open);
  for (const Property& property : kProperties) {
    if (!values.contains(property.name) && !property.remark_if_missing.empty()) {
      specification.remarks.push_back("The specification has no " + std::string(property.name) +
                                      ". " + std::string(property.remark_if_missing));
    }
  }
  return specification;
}

std::string take_index(Cursor& cursor) {
  if (!cursor.token().starts_with('#')) {
    // Some benchmarks leave the sign out.
    return cursor.take_name("the index of a modality, such as “#a”");
  }
  std::string index(cursor.token().substr(1));
  cursor.advance();
  // As in #'agent a' and #"a".
  if (index.empty() &&
      (cursor.kind() == Lexeme::Quoted || cursor.kind() == Lexeme::DistinctObject)) {
    index +=
        cursor.kind() == Lexeme::Quoted ? unquote(cursor.token()) : std::string(cursor.token());
    cursor.advance();
  }
  return index;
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
  for (std::string_view sign : {"]", ",", "["}) {
    cursor.expect(sign);
  }
  do {
    cursor.expect("(");
    const Range range = cursor.range();
    const std::string name = take_modality_name(cursor);
    cursor.expect(",");
    if (!specification.own_systems.emplace(name, read_system(cursor, "", specification)).second) {
      throw ReadError{range, "This is a second system for the same modality. Keep one."};
    }
    cursor.expect(")");
  } while (cursor.take(","));
  if (specification.own_systems.size() == 1) {
    specification.system = specification.own_systems.begin()->second;
  }
  cursor.expect("]");
  cursor.expect(")");
  return specification;
}

}  // namespace gnomon::tptp
