// Forged lemmas of order, arithmetic, lists and attachments, each beside an honest one.
#include "check/proof/draft.hpp"
#include "check/proof/theory.hpp"
#include "gnomon/attachments.hpp"

namespace gnomon::testing {
namespace {

Line lemma(Rule rule, const Texts& literals, const Texts& support = {}) {
  return {.rule = rule, .literals = literals, .support = support};
}

TEST(TheorySteps, StandAlone) {
  Draft draft("a < b |= []q");
  draft.witness("sk", "[]q")
      .rejects({Rule::Order, {"t1 < t0"}, {}, "sk", {"q"}}, "a theory's step has no conditions");

  // In a whole proof, the check of a step's form meets these first.
  const auto rejects = [&](const Step& step, const char* words) {
    expect_rejection(words, [&] { check_theory_step(draft.problem, step); });
  };
  rejects(draft.step({Rule::Order, {"a < b"}, {0}}), "a theory's step has no premises");
  rejects(draft.step({Rule::Resolution}), "the step is not one of a theory");
  Step loose = draft.step({Rule::Order});
  loose.clause.literals = {
      {draft.store().make(Kind::Less, {draft.store().bound(0), draft.term("a")})}};
  rejects(loose, "a variable has lost its quantifier");
}

TEST(TheorySteps, OfOrderHoldInEveryTotalOrder) {
  Draft("|= q")
      .accepts(lemma(Rule::Order, {"a < b", "a = b", "b < a"}))
      .rejects(lemma(Rule::Order, {"a < b", "b < a"}),
               "the step does not hold in every total order")
      .rejects(lemma(Rule::Order, {"now < t0"}), "the step does not hold in every total order")
      .rejects(lemma(Rule::Order, {"R(a, b)", "a = b", "R(b, a)"}), "an order step compares terms");
}

TEST(TheorySteps, OfArithmeticNeedACertificate) {
  const auto sum = [](const Texts& literals, const Texts& factors) {
    return lemma(Rule::Arithmetic, literals, factors);
  };
  Draft("|= 1 + 1 = 3")
      .accepts(sum({"x < x + 1"}, {"1"}))
      .accepts(sum({"x + 1 = 1 + x"}, {"1", "1"}))
      .rejects(sum({"R(x, x + 1)"}, {"1"}), "an arithmetic step compares terms")
      .rejects(sum({"x = 1", "x = 2"}, {"1", "1", "1", "1"}),
               "an arithmetic step states at most one")
      .rejects(sum({"x + 1 = x"}, {"1"}), "the certificate has the wrong length")
      .rejects(sum({"x + 1 = x"}, {"1", "1"}), "the certificate adds up to no contradiction")
      .rejects(sum({"x < x + 1"}, {"k"}), "a certificate is made of numerals")
      .rejects(sum({"x + 1 < x"}, {"-1"}), "a certificate may not turn an inequality round")
      .rejects(sum({"x < y + 1"}, {"1"}), "the certificate does not cancel every unknown")
      .rejects(sum({"x < y", "y < x"}, {"1", "1"}), "the certificate adds up to no contradiction");
}

TEST(TheorySteps, OfArithmeticStayWithinWhatCanBeChecked) {
  Draft draft("|= 1 + 1 = 3");
  const auto rejects = [&](std::size_t digits, const char* words) {
    Step step = draft.step(lemma(Rule::Arithmetic, {"x < x + 1"}));
    step.support = {draft.store().named(Kind::Numeral, std::string(digits, '7'))};
    draft.rejects_step(step, words);
  };
  rejects(79'000, "a number of the certificate is too large");
  rejects(100'000, "the numbers of an arithmetic step are too large");
}

TEST(TheorySteps, OfListsUnfoldAListThatIsWrittenOut) {
  constexpr const char* kFalseOfLists = "the step does not hold of all lists";
  const auto unfolding = [](const std::string& atom, const Texts& literals) {
    return lemma(Rule::List, literals, {atom});
  };
  const Line honest = unfolding("member(a, [a])", {"member(a, [a])"});
  Draft("|= q").rejects(honest, "the problem has no lists");
  Draft("|= P([])")
      .accepts(honest)
      .rejects(lemma(Rule::List, {"member(a, [a])"}), "a list step names the atom that it unfolds")
      .rejects(unfolding("member(a, [a])", {"member(b, [a])"}), kFalseOfLists)
      .rejects(unfolding("member(b, [a])", {"member(b, [a])"}), kFalseOfLists)
      .rejects(unfolding("member(c, [a, b])", {"~member(c, [a, b])", "c = a"}), kFalseOfLists)
      .rejects(unfolding("member(c, l)", {"~member(c, l)"}), kFalseOfLists)
      .rejects(unfolding("[a] = [b]", {"[a] = [b]", "a = b"}), kFalseOfLists)
      .accepts(unfolding("[a] = []", {"[a] != []"}))
      .rejects(unfolding("[a] = l", {"[a] != l"}), kFalseOfLists)
      .accepts(unfolding("length(l) < 0", {"~(length(l) < 0)"}))
      .rejects(unfolding("length(l) < 0", {"length(l) < 0"}), kFalseOfLists)
      .rejects(unfolding("length(l) < 1", {"~(length(l) < 1)"}), kFalseOfLists)
      .rejects(unfolding("P([])", {"P([])"}), kFalseOfLists);
}

TEST(TheorySteps, OfAnAttachmentStateWhatItGives) {
  const auto attachments = std::make_shared<Attachments>();
  attachments->add_function("twice", 1, [](const std::vector<Value>& args) {
    const std::optional<std::int64_t> number = args[0].integer();
    return number ? std::optional(Value::number(2 * *number)) : std::nullopt;
  });
  const Line honest = lemma(Rule::Attachment, {"twice(2) = 4"}, {"twice(2)"});
  Draft draft("|= q");
  draft.rejects(honest, "the proof trusts an attachment for 'twice', which was not supplied");
  draft.problem.attachments = attachments;
  draft.accepts(honest)
      .rejects(lemma(Rule::Attachment, {"twice(2) = 5"}, {"twice(2)"}),
               "the attachment gives another value")
      .rejects(lemma(Rule::Attachment, {"twice(a) = 4"}, {"twice(a)"}),
               "the attachment gives no value")
      .rejects(lemma(Rule::Attachment, {}, {"twice(2)"}),
               "a step that trusts an attachment states one fact")
      .rejects(lemma(Rule::Attachment, {"twice(2) = 4"}),
               "a step that trusts an attachment names one call");
}

}  // namespace
}  // namespace gnomon::testing
