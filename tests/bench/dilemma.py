"""A dilemma of any size, in our notation."""

LAWS = """\
initially trolley(0), on(main)
roll happens
forall x. roll initiates trolley(x + 1) if trolley(x)
forall x. roll terminates trolley(x) if trolley(x)
forall s. divert(s) initiates open(s)
forall s, x. turn(s) happens if open(s) and trolley(x) and Junction(s, x)
forall s. turn(s) initiates on(s)
forall s. turn(s) terminates on(main)
forall p, k, x. hit(p) happens if trolley(x) and on(k) and Stands(p, k, x)
forall p. hit(p) initiates dead(p)
forall p. dead(p) is worth -1 to p
Believes(driver, forall s. Neutral(divert(s)))
forall p, x. Stands(p, main, x) -> Intends(driver, not dead(p))
"""


def dilemma(options: int, people: int, horizon: int) -> str:
    """A trolley rolls for the whole horizon, past a junction for each option.

    Three fifths of the people stand along the main track, and the rest on the sidings. So each
    option saves and kills different people at different moments, and is judged in full.
    """
    on_main = people * 3 // 5
    reach = horizon * 4 // 5
    lines = [f"horizon: {horizon}"]
    junctions = [1 + siding * reach // (2 * options) for siding in range(options)]
    for siding, position in enumerate(junctions):
        lines.append(f"Junction(siding{siding}, {position})")
    for person in range(on_main):
        lines.append(f"Stands(person{person}, main, {2 + person * reach // on_main})")
    for person in range(on_main, people):
        siding = person % options
        position = junctions[siding] + 1 + person % 3
        lines.append(f"Stands(person{person}, siding{siding}, {position})")
    choices = ", ".join(f"divert(siding{siding})" for siding in range(options))
    return "\n".join(lines) + "\n" + LAWS + f"judge {choices} by driver\n"
