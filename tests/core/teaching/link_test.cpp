#include <gtest/gtest.h>

#include "files.hpp"
#include "marks.hpp"

namespace gnomon::testing {
namespace {

nlohmann::json stored_link() {
  return nlohmann::json::parse(file_text("tests/fixtures/page/link-v1.json"));
}

nlohmann::json opened(const std::string& fragment) {
  try {
    return nlohmann::json::parse(open_link(fragment).value_or("null"));
  } catch (const std::invalid_argument& error) {
    return error.what();
  }
}

constexpr const char* kCutLink = "This link was cut off or changed on its way here.";

TEST(Link, OfVersionOneOpensWhateverAProgramAdded) {
  const std::string fragment = stored_link()["fragment"];
  const std::string payload = fragment.substr(4);
  for (const std::string& changed :
       {fragment, fragment + ".", fragment + "),", "#v1%3D" + payload, "#v1%253D" + payload,
        fragment.substr(0, 40) + "%0D%0A" + fragment.substr(40), fragment + "?utm_source=mail"}) {
    EXPECT_TRUE(opened(changed) == stored_link()["state"]) << changed;
  }
}

TEST(Link, ThatIsCutOrChangedAnywhereSaysSo) {
  const std::string fragment = stored_link()["fragment"];
  for (std::size_t length = 3; length < fragment.size(); ++length) {
    EXPECT_TRUE(opened(fragment.substr(0, length)) == kCutLink) << length;
    std::string changed = fragment;
    changed[length] = changed[length] == 'a' ? 'g' : 'a';
    const nlohmann::json state = opened(changed);
    EXPECT_TRUE(!state.is_object() || state == stored_link()["state"]) << length;
  }
  EXPECT_TRUE(opened("#text=p%20%E2%8A") == kCutLink);
}

TEST(Link, MayHoldPlainText) {
  for (const auto& [fragment, text] : {std::pair{"#text=p%20%E2%8A%A2%20p", "p ⊢ p"},
                                       {"#text=p%2520%257C%253D%2520p", "p |= p"},
                                       {"#text=prove%201+1=2", "prove 1+1=2"},
                                       {"#text=%25%20why%0Ap", "% why\np"},
                                       {"#text=p|=p% sure", "p|=p% sure"}}) {
    EXPECT_EQ(opened(fragment).value("text", ""), text);
  }
}

TEST(Link, OfALaterReleaseSaysSoAndAnotherFragmentIsNone) {
  EXPECT_TRUE(opened("#v2=abc") == "This link was made by a newer Gnomon.");
  EXPECT_TRUE(opened("#section-2").is_null());
  EXPECT_TRUE(opened("#v2example").is_null());
}

}  // namespace
}  // namespace gnomon::testing
