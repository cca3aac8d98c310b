#include "text/settings.hpp"

#include <algorithm>

#include "text/names.hpp"
#include "text/notation/tokens.hpp"
#include "text/text.hpp"
#include "text/words.hpp"

namespace gnomon {
namespace {

using Complaint = std::optional<std::string>;

constexpr std::string_view kDeonticSystem = "SDL";
constexpr FrameConditions kDeonticFrame = frame_with("D");

Complaint set_calculus(std::string_view name, Logic& logic) {
  for (Calculus calculus : {Calculus::C1, Calculus::Dcec, Calculus::ShadowProver}) {
    if (same_word(name, name_of(calculus))) {
      logic.calculus = calculus;
      return std::nullopt;
    }
  }
  return "There is no calculus " + in_quotes(name) + ". Choose c1, dcec or shadowprover.";
}

// One item of the list: "S4", "SDL", "[a] S4" or "Knows S5".
Complaint set_system(const Text& text, std::span<const Token> item, Logic& logic) {
  const std::string_view name = text.folded(item.back().range);
  if (item.size() == 1 && same_word(name, kDeonticSystem)) {
    logic.preference = nullptr;
    logic.is_deontic = true;
    logic.box_systems.emplace(kDeonticBox, system_with(kDeonticFrame));
    return std::nullopt;
  }
  const std::optional<System> system = system_named(name);
  if (!system) {
    return "There is no system " + in_quotes(name) + ". Choose " + listed_systems() +
           ", or give its axioms as in KD45. For O, P and F, choose SDL. For O(q | p), choose one "
           "of E, F, F+CM and G, and for □→, Lewis or Stalnaker.";
  }
  const std::span<const Token> owner = item.first(item.size() - 1);
  const bool is_bracketed = owner.size() > 1 && owner.front().kind == TokenKind::OpenList &&
                            owner.back().kind == TokenKind::CloseList;
  const Operator* attitude =
      owner.size() == 1 ? operator_named(text.folded(owner[0].range)) : nullptr;
  if (owner.empty() || (owner.size() == 1 && owner[0].kind == TokenKind::Box) ||
      (is_bracketed && owner.size() == 2)) {
    logic.system = *system;
  } else if (is_bracketed && owner.size() == 3 && can_name_box(owner[1].kind)) {
    logic.box_systems.insert_or_assign(name_in(text, owner[1]), *system);
  } else if (attitude != nullptr && attitude->closed && attitude->timed) {
    logic.attitude_systems.insert_or_assign(attitude->kind, *system);
  } else {
    return in_quotes(text.folded({owner.front().range.begin, owner.back().range.end})) +
           " cannot have a system. A box such as [a] can, and so can Believes, Knows, Common and "
           "Intends. Part them with commas, as in “[a] S4, Knows S5”.";
  }
  return std::nullopt;
}

Complaint set_systems(const std::string& value, Logic& logic) {
  std::string bare = value;
  std::erase_if(bare, is_space);
  for (const Preference& system : kPreferences) {
    if (same_word(bare, system.name)) {
      logic = {.calculus = logic.calculus,
               .preference = &system,
               .domains = logic.domains,
               .has_necessary_identity = logic.has_necessary_identity,
               .is_tptps = logic.is_tptps};
      return std::nullopt;
    }
  }
  const Text text(value);
  std::vector<Token> item;
  for (std::size_t offset = 0;;) {
    const Token token = token_at(text, offset);
    offset = token.range.end;
    if (token.kind != TokenKind::Comma && token.kind != TokenKind::End) {
      item.push_back(token);
      continue;
    }
    if (item.empty() || (token.kind == TokenKind::End && offset < text.folded().size())) {
      return "There is no system " + in_quotes(value) + ". Choose " + listed_systems() + ".";
    }
    const Complaint complaint = set_system(text, item, logic);
    if (complaint || token.kind == TokenKind::End) {
      return complaint;
    }
    item.clear();
  }
}

Complaint set_domains(std::string_view name, Logic& logic) {
  for (std::size_t place = 0; place < kDomainNames.size(); ++place) {
    if (same_word(name, kDomainNames[place])) {
      logic.domains = static_cast<Domains>(place);
      return std::nullopt;
    }
  }
  return "Domains cannot be " + in_quotes(name) +
         ". Choose constant, cumulative, decreasing or varying.";
}

Complaint set_identity(std::string_view name, Logic& logic) {
  if (!same_word(name, "necessary") && !same_word(name, "contingent")) {
    return "Identity cannot be " + in_quotes(name) + ". Choose necessary or contingent.";
  }
  logic.has_necessary_identity = same_word(name, "necessary");
  return std::nullopt;
}

}  // namespace

bool is_logic_setting(std::string_view name) {
  return same_word(name, "calculus") || same_word(name, "system") || same_word(name, "domains") ||
         same_word(name, "identity");
}

std::optional<std::string> apply_setting(const Setting& setting, Logic& logic) {
  if (same_word(setting.name, "calculus")) {
    return set_calculus(setting.value, logic);
  }
  if (same_word(setting.name, "system")) {
    return set_systems(setting.value, logic);
  }
  return same_word(setting.name, "domains") ? set_domains(setting.value, logic)
                                            : set_identity(setting.value, logic);
}

std::string systems_text(const Logic& logic) {
  if (logic.preference != nullptr) {
    return std::string(logic.preference->name);
  }
  std::vector<std::string> items;
  if (logic.is_deontic) {
    items.emplace_back(kDeonticSystem);
  }
  for (const auto& [name, system] : logic.box_systems) {
    if (!logic.is_deontic || name != kDeonticBox || system.frame != kDeonticFrame) {
      items.push_back("[" + box_spelling(name) + "] " + std::string(system.name));
    }
  }
  for (const auto& [kind, system] : logic.attitude_systems) {
    items.push_back(std::string(operator_of(kind).name) + " " + std::string(system.name));
  }
  if (items.empty() || logic.system != kSystems.front()) {
    items.emplace(items.begin(), logic.system.name);
  }
  return joined(items, ", ");
}

std::string box_spelling(std::string_view name) {
  const bool is_number = std::all_of(name.begin(), name.end(), is_digit);
  return is_number || is_bare_name(name) ? std::string(name) : quotation_of(name);
}

}  // namespace gnomon
