#include "text/notation/spellings.hpp"

#include <array>
#include <span>

namespace gnomon {
namespace {

struct Row {
  TokenKind kind;
  // Each is followed by a space.
  std::string_view all;
};

constexpr Row kSignSpellings[] = {
    {TokenKind::Open, "( { \\{ "},
    {TokenKind::Close, ") } \\} "},
    {TokenKind::Comma, ", "},
    {TokenKind::OpenList, "[ "},
    {TokenKind::CloseList, "] "},
    {TokenKind::Dot, ". "},
    {TokenKind::Colon, ": "},
    {TokenKind::True, "⊤ "},
    {TokenKind::False, "⊥ _|_ "},
    {TokenKind::Not, "~ ! ¬ ￢ ⌐ "},
    {TokenKind::Box, "□ ◻ ☐ ⬜ "},
    {TokenKind::Diamond, "<> ◇ ◊ ⋄ ♢ ⬦ "},
    {TokenKind::Forall, "∀ @ "},
    {TokenKind::Exists, "∃ "},
    {TokenKind::Turnstile, "|= |- :|-: :|=: ⊢ ⊨ ⊧ ∴ :. "},
    {TokenKind::And, "& && /\\ ^ ∧ ⋀ • ∙ \\& "},
    {TokenKind::Or, "| || \\/ ∨ ⋁ "},
    {TokenKind::ExclusiveOr, "⊻ ⊕ "},
    {TokenKind::StrictlyImplies, "⥽ "},
    {TokenKind::Implies, "-> --> => ==> → ⟶ ⇒ ⟹ ⊃ ➔ "},
    {TokenKind::Counterfactual, "~> ↪ "},
    {TokenKind::Would, "□→ ◻→ ☐→ □-> []-> "},
    {TokenKind::Iff, "<-> <--> <=> <==> ↔ ⟷ ⇔ ⟺ ≡ "},
    {TokenKind::Equal, "= == "},
    {TokenKind::NotEqual, "!= /= =/= ≠ "},
    {TokenKind::Less, "< "},
    {TokenKind::LessEqual, "<= ≤ ⩽ ≦ "},
    {TokenKind::Greater, "> "},
    {TokenKind::GreaterEqual, ">= ≥ ⩾ ≧ "},
    {TokenKind::In, "∈ "},
    {TokenKind::NotIn, "∉ "},
    {TokenKind::Plus, "+ "},
    {TokenKind::Minus, "- "},
    {TokenKind::Star, "* ^* ^{*} "},
    {TokenKind::Times, "× · ⋅ "},
    {TokenKind::Slash, "/ ÷ "},
};

constexpr Row kWords[] = {
    {TokenKind::True, "true "},       {TokenKind::False, "false "},
    {TokenKind::Not, "not "},         {TokenKind::Forall, "forall "},
    {TokenKind::Exists, "exists "},   {TokenKind::And, "and "},
    {TokenKind::Or, "or "},           {TokenKind::Iff, "iff "},
    {TokenKind::Implies, "implies "},
};

// LaTeX's, after a backslash. The words above are read there too. End marks those that only space.
constexpr Row kCommands[] = {
    {TokenKind::True, "top "},
    {TokenKind::False, "bot "},
    {TokenKind::Not, "neg lnot sim "},
    {TokenKind::Box, "box square "},
    {TokenKind::Diamond, "diamond lozenge "},
    {TokenKind::Turnstile, "vdash models therefore "},
    {TokenKind::And, "land wedge bullet "},
    {TokenKind::Or, "lor vee "},
    {TokenKind::ExclusiveOr, "veebar oplus "},
    {TokenKind::StrictlyImplies, "strictif "},
    {TokenKind::Implies, "to rightarrow longrightarrow supset "},
    {TokenKind::Counterfactual, "hookrightarrow "},
    {TokenKind::Would, "boxright "},
    {TokenKind::Given, "mid "},
    {TokenKind::Iff, "leftrightarrow longleftrightarrow equiv "},
    {TokenKind::NotEqual, "ne neq "},
    {TokenKind::Less, "lt "},
    {TokenKind::LessEqual, "le leq "},
    {TokenKind::Greater, "gt "},
    {TokenKind::GreaterEqual, "ge geq "},
    {TokenKind::In, "in "},
    {TokenKind::NotIn, "notin "},
    {TokenKind::Times, "cdot times "},
    {TokenKind::Slash, "div "},
    {TokenKind::Colon, "colon "},
    {TokenKind::Name,
     "mathit mathbf mathrm mathsf mathtt mathcal text textit textbf operatorname "},
    {TokenKind::End, "left right big bigl bigr quad qquad "},
};

// Each command, followed by its letter.
constexpr std::string_view kGreek =
    " alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ vartheta θ iota ι"
    " kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ varsigma ς sigma σ tau τ upsilon υ phi φ varphi φ"
    " chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ"
    " Omega Ω ";

// The spellings of a table by their first byte, since every token is looked up.
class Index {
 public:
  constexpr explicit Index(std::span<const Row> rows) {
    std::size_t count = 0;
    for (const Row& row : rows) {
      for (std::string_view all = row.all; !all.empty();) {
        const std::string_view text = all.substr(0, all.find(' '));
        all.remove_prefix(text.size() + 1);
        std::uint8_t& first = first_[static_cast<unsigned char>(text[0])];
        entries_[++count] = {{text, row.kind}, first};
        first = static_cast<std::uint8_t>(count);
      }
    }
  }

  Spelling longest_starting(std::string_view rest) const {
    Spelling longest;
    for (std::size_t at = first_[static_cast<unsigned char>(rest[0])]; at != 0;
         at = entries_[at].next) {
      const Spelling& spelling = entries_[at].spelling;
      if (spelling.text.size() > longest.text.size() && starts_with(rest, spelling.text)) {
        longest = spelling;
      }
    }
    return longest;
  }

  TokenKind kind_of(std::string_view word, TokenKind otherwise) const {
    const auto initial = static_cast<unsigned char>(word.empty() ? ' ' : to_lower(word[0]));
    for (std::size_t at = first_[initial]; at != 0; at = entries_[at].next) {
      const Spelling& spelling = entries_[at].spelling;
      if (spelling.text.size() == word.size() && same_word(word, spelling.text)) {
        return spelling.kind;
      }
    }
    return otherwise;
  }

 private:
  struct Entry {
    Spelling spelling;
    // Another with the same first byte. 0 is none.
    std::uint8_t next = 0;
  };

  // The last byte tells most signs apart, and costs no call.
  static bool starts_with(std::string_view rest, std::string_view sign) {
    return sign.size() <= rest.size() && rest[sign.size() - 1] == sign.back() &&
           (sign.size() <= 2 || rest.starts_with(sign));
  }

  std::array<Entry, 128> entries_{};
  std::array<std::uint8_t, 256> first_{};
};

constexpr Index kSignIndex(kSignSpellings);
constexpr Index kWordIndex(kWords);
constexpr Index kCommandIndex(kCommands);

}  // namespace

Spelling sign_starting(std::string_view rest) {
  return kSignIndex.longest_starting(rest);
}

TokenKind kind_of_word(std::string_view word) {
  return kWordIndex.kind_of(word, TokenKind::Name);
}

TokenKind kind_of_command(std::string_view command) {
  return kCommandIndex.kind_of(command, kWordIndex.kind_of(command, TokenKind::Unknown));
}

bool is_spacing_command(std::string_view command) {
  return kind_of_command(command) == TokenKind::End;
}

std::string_view greek_letter_of(std::string_view command) {
  const std::size_t place = kGreek.find(' ' + std::string(command) + ' ');
  return place == std::string_view::npos ? "" : kGreek.substr(place + command.size() + 2, 2);
}

}  // namespace gnomon
