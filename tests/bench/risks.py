"""Dilemmas with many chances, and with many plans."""


def interacting_chances(count: int) -> str:
    """Each brake may fail, and the trolley stops only if enough of them hold."""
    brakes = ", ".join(f"b{number}" for number in range(count))
    halves = " and ".join(f"Worn(b{number})" for number in range(0, count, 2))
    others = " and ".join(f"Worn(b{number})" for number in range(1, count, 2))
    return f"""horizon: 6
forall p. p in [ann, bob, cy, di, ed] -> On(p, main)
On(fay, side)
forall b. b in [{brakes}] -> Brake(b)
forall b. Worn(b) with chance 1/3 if Brake(b)
initially heading(main)
pull initiates heading(side)
pull terminates heading(main)
brake terminates heading(main) if not ({halves}) and not ({others})
forall p, track. hit(p) happens at 3 if On(p, track) and heading(track)
forall p. hit(p) initiates dead(p)
forall p. dead(p) is worth -1 once to p
Believes(driver, Neutral(pull) and Neutral(brake))
forall p. On(p, main) -> Intends(driver, not dead(p))
judge pull, brake, nothing by driver
"""


def independent_chances(count: int) -> str:
    """Each person has her own chance of a reaction."""
    people = ", ".join(f"p{number}" for number in range(count))
    return f"""horizon: 1
forall p. p in [{people}] -> Citizen(p)
forall p. Allergic(p) with chance 1/100 if Citizen(p)
forall p. vaccinate initiates immune(p) if Citizen(p)
forall p. vaccinate triggers reaction(p) if Allergic(p)
forall p. reaction(p) initiates ill(p)
forall p. immune(p) is worth 5 once to p
forall p. ill(p) is worth -100 once to p
Believes(mayor, Neutral(vaccinate))
Intends(mayor, forall p. immune(p))
judge vaccinate, nothing by mayor under DDE, utilitarianism
"""


def all_plans() -> str:
    """No step requires another, so all 516 plans can be carried out."""
    return """horizon: 6
forall p. p in [ann, bob, cy] -> On(p, main)
On(fay, side)
initially heading(main)
pull initiates heading(side)
pull terminates heading(main)
shout initiates clear(fay)
brake initiates slow
brake triggers jolt(gil)
jolt(gil) initiates sore(gil)
call initiates helped
wave initiates clear(ann) if slow
run initiates tired(driver)
forall p, track. hit(p) happens at 4 if On(p, track) and heading(track) and not clear(p)
forall p. hit(p) initiates dead(p) if not helped or not slow
forall p. dead(p) is worth -10 once to p
sore(gil) is worth -1 once to gil
tired(driver) is worth -1 once to driver
forall s. s in [pull, shout, brake, call, wave, run] -> Believes(driver, Neutral(s))
forall p. On(p, main) -> Intends(driver, not dead(p))
judge plans of [pull, shout, brake, call, wave, run] up to 4 by driver
"""
