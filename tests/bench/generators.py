"""Families of theorems that grow with n, in our notation."""


def lines(*statements: str) -> str:
    return "\n".join(statements) + "\n"


def belief_chain(n: int) -> str:
    """At each of n times the agent comes to believe one more link, and all are needed."""
    links = (f"B(a, t{step}, p{step - 1} -> p{step})" for step in range(1, n + 1))
    return lines("B(a, t0, p0)", *links, f"prove B(a, t{n}, p{n})")


def ordered_belief_chain(n: int) -> str:
    """The same, with times that only the premises put in order."""
    links = (
        f"s{step - 1} < s{step}\nB(a, s{step}, p{step - 1} -> p{step})" for step in range(1, n + 1)
    )
    return lines("B(a, s0, p0)", *links, f"prove B(a, s{n}, p{n})")


def quantified_belief_chain(n: int) -> str:
    """The same, with a general rule for each link."""
    links = (f"B(a, t{step}, forall x. P{step - 1}(x) -> P{step}(x))" for step in range(1, n + 1))
    return lines("B(a, t0, P0(c))", *links, f"prove B(a, t{n}, P{n}(c))")


def common_knowledge(n: int) -> str:
    """Each of n agents knows that the next one knows what follows from common knowledge."""
    claims = (f"K(a{agent}, t1, K(a{(agent + 1) % n}, t1, q))" for agent in range(n))
    return lines("Common(t0, p)", "Common(t0, p -> q)", "prove " + " & ".join(claims))


def relayed_knowledge(n: int) -> str:
    """Each of n agents learns a fact once the one before her has drawn a conclusion."""
    links = (f"K(a{i}, t1, p{i} & q) -> K(a{i + 1}, t1, p{i + 1})" for i in range(n))
    return lines("Common(t0, q)", "K(a0, t1, p0)", *links, f"prove p{n}")


def quantified_common_knowledge(n: int) -> str:
    """Each of n agents applies a common rule to a fact of her own."""
    facts = (f"K(a{agent}, t1, P(c{agent}))" for agent in range(n))
    claims = (f"K(a{agent}, t2, Q(c{agent}))" for agent in range(n))
    return lines("Common(t0, forall x. P(x) -> Q(x))", *facts, "prove " + " & ".join(claims))


def irrelevant_premises(n: int) -> str:
    """A duty becomes a goal, among n premises that have no bearing on it."""
    kinds = (
        "B(robot, t1, forall x. P{0}(x) -> Q{0}(x))",
        "B(agent{0}, t1, Cries(person{0}))",
        "forall x. R{0}(x) -> S{0}(f{0}(x))",
        "B(robot, t2, P{0}(thing{0}))",
    )
    return lines(
        *(kinds[number % len(kinds)].format(number // len(kinds)) for number in range(n)),
        "B(robot, t1, forall x. Cries(x) -> Hurt(x))",
        "B(robot, t2, Cries(joe))",
        "B(robot, t2, forall x. O(robot, t2, Hurt(x), Helps(robot, x)))",
        "prove G(robot, t2, Helps(robot, joe))",
    )


def nested_belief(n: int) -> str:
    """Modus ponens under n beliefs."""

    def nested(time: str, content: str) -> str:
        return "".join(f"B(a{level}, {time}, " for level in range(n)) + content + ")" * n

    return lines(
        nested("t1", "forall x. P(x) -> Q(x)"),
        nested("t1", "P(c)"),
        "prove " + nested("t2", "Q(c)"),
    )
