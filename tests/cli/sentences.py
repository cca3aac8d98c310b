"""The English in a result, and the faults that no sentence may have."""

import re

FAULTS = {
    "two buts": r"(?i)\bbut\b.*\bbut\b",
    "an internal name": r"Shadow\d|\bsk\d|decisive_moment|\blot\(|\$\w",
    "an empty slot": r"[@{}]|  | [,.;:](?: |$)|[,;] ?[,.]|\(\)|“”|^ |[ ,]$|\bby,|(?<!to )that\.$",
    "a verb that does not agree": (r"\b(?:that|so|and|then) you "
                                   r"(?:is(?! a means| a side effect)|has|does|[a-z]+[^su]s)\b"),
    "a wrong possessive": r"\byou's",
    "a word twice": r"\b(there|the|not|is) \1\b",
    "a time that was left out": r"\bnow\b",
}


def faults_in(text):
    sentences = re.split(r"(?<=[.?]) ", text)
    return [(fault, sentence) for sentence in sentences
            for fault, pattern in FAULTS.items() if re.search(pattern, sentence)]


def of_evidence(holder):
    for item in holder.get("proof", {}).get("argument", []):
        yield "argument", item["text"]
    for line in (holder.get("fitch") or {}).get("lines", []):
        yield "proof", line["text"]
    for reason in holder.get("model", {}).get("reasons", []):
        yield "why" + " >" * reason["depth"], reason["text"]


def of_dilemma(dilemma):
    yield "verdict", dilemma["verdict"]
    for position in dilemma.get("plans", {}).get("shown", range(len(dilemma["options"]))):
        option = dilemma["options"][position]
        yield "option", option.get("english", option["option"])
        steps = option.get("steps", [])
        yield from (("step", step["reason"]) for step in steps if "reason" in step)
        yield from (("chain", step["title"]) for step in option.get("chain", []))
        yield from (("effect", each["text"]) for each in option["effects"] + option["other_harms"])
        yield from (("test", test["title"]) for test in option["tests"])
        for theory in dilemma["theories"]:
            assessment = theory["options"][position]
            yield from ((each["clause"], each["reason"]) for each in assessment["clauses"])
            yield from (("change", text) for text in assessment["changes"])
            yield from (("rests on", text) for text in assessment["rests_on"])
    yield from (("granted", text) for text in dilemma["closed_world"])


def sentences_of(result):
    """Each with the name of its place."""
    for assumption in result["assumptions"]:
        yield "given", assumption["english"]
    yield from (("given", line["text"]) for line in result.get("declarations", []))
    yield from (("hint", hint["message"]) for hint in result.get("hints", []))
    if "dilemma" in result:
        yield from of_dilemma(result["dilemma"])
        return
    yield "asked", result["goal"]["english"]
    for assumption in result.get("causation", {}).get("assumptions", []):
        yield "course", assumption["reason"]
    if "counterfactual" in result:
        yield "verdict", result["counterfactual"]["text"]
        for finding in result["counterfactual"]["findings"]:
            yield "finding", finding["text"]
            yield from of_evidence(finding)
    else:
        for holder in result.get("answers") or [result]:
            yield from of_evidence(holder)
