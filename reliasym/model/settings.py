"""Cases and single settings, read but not yet evaluated. Later settings override earlier ones."""

from __future__ import annotations

import re
from typing import Any, NamedTuple

from reliasym import limits
from reliasym.errors import InputError, LimitError, located
from reliasym.expr.names import Name
from reliasym.language.parse import parse
from reliasym.language.tree import Node, Statement
from reliasym.laws.catalogue import LAWS
from reliasym.model.declarations import Declarations
from reliasym.model.source import formula_text, unknown_word

_LAW = re.compile(r"\s*+([A-Za-z]++)\s*+(?:\((.*)\))?\s*+", re.DOTALL)
_LIST = re.compile(r"\s*+\[(?:[^\[\]]*+|\s*+\[.*\]\s*+)\]\s*+", re.DOTALL)


class LawChoice(NamedTuple):
    law: str
    arguments: tuple[Statement, ...]


class Setting(NamedTuple):
    """`value` is a formula, a law, a list of these for a family, or None to leave a parameter a symbol again."""

    name: Name  # of a parameter, of a hazard that serves as a rate, or of a distribution
    is_law: bool
    member: tuple[Node, ...]  # empty for a plain name or a whole family
    value: Any
    text: str = ""  # "name = value", as typed


Settings = tuple[Setting, ...]

ABSORBING = Setting(Name("down"), False, (), None, "down = absorbing")


def split_items(text: str) -> list[str]:
    """Text cut at the commas that are outside all brackets."""
    items, depth, start = [], 0, 0
    for match in re.finditer(r"[(\[{]|[)\]}]|(?<!\\),", text):
        depth += (match[0] in "([{") - (match[0] in ")]}")
        if match[0] == "," and depth == 0:
            items.append(text[start : match.start()].strip())
            start = match.end()
    return [*items, text[start:].strip()]


def default_settings(found: Declarations) -> Settings:
    """The laws that [distributions] itself gives."""
    settings: Settings = ()
    for key, given in found.source.table("distributions").items():
        law = given if isinstance(given, str) else given.get("law")
        if law is not None:
            with found.source.setting("distributions", key):
                settings += (read_setting(found, key, law),)
    return settings


def case_settings(found: Declarations, case: str) -> Settings:
    cases = found.source.table("cases")
    if case not in cases:
        raise unknown_word("case", str(case), list(cases))
    settings = []
    with found.source.at("cases", case):
        if not isinstance(cases[case], dict):
            raise InputError("a case is a table of settings, headed [cases.NAME]")
    for key, value in cases[case].items():
        with found.source.setting("cases", case, key):
            settings.append(read_setting(found, key, value))
    return tuple(settings)


def read_setting(found: Declarations, key: str, value: Any) -> Setting:
    if key.strip() == "down" and not found.vocabulary.named(Name("down")):
        if value != "absorbing" or found.is_renewal:
            raise InputError('down can only be set to "absorbing", in a model with states')
        return ABSORBING
    statement = parse(key, found.vocabulary)
    target = statement.tree
    if (
        target.kind == "call"
        and target.args[0].value.entry.name in found.distributions
        and target.args[1].kind == "name"
    ):
        target = target.args[0]  # g(t) = "exponential(mu)"
    if target.kind != "name" or statement.ranges or target.value.stars or target.value.order:
        raise InputError("only a parameter or a distribution can be set", key)
    entry = target.value.entry
    if entry.kind == "unknown":
        raise found.vocabulary.unknown(entry.name)
    if entry.kind not in ("parameter", "size", "rate", "distribution", "hazard", "density", "cdf"):
        advice = "set the parameters in its definition" if entry.kind == "define" else "set a parameter or a law"
        raise InputError(f"{key} is not a parameter or a distribution; {advice}")
    whole_family = tuple(i.value.entry.name.base for i in target.args if i.kind == "name") == entry.name.indices
    member = () if whole_family else target.args
    shown = value_text(value)
    head = _LAW.match(shown.lstrip("["))
    names_law = head is not None and head[1] in LAWS
    is_law = entry.name in found.distributions and (entry.kind not in ("rate", "hazard") or names_law)
    name = found.distributions[entry.name].name if is_law else entry.name
    with located(f"the value of {key}"):
        parsed = _value(found, value, is_law, 0 if member else len(name.slots))
    return Setting(name, is_law, member, parsed, f"{key.strip()} = {shown}")


def value_text(value: Any) -> str:
    return f"[{', '.join(map(value_text, value))}]" if isinstance(value, list) else formula_text(value).strip()


def _value(found: Declarations, value: Any, is_law: bool, dimensions: int) -> Any:
    if isinstance(value, str) and dimensions and _LIST.fullmatch(value):
        value = split_items(value.strip()[1:-1])
    if isinstance(value, list):
        if not dimensions or not value:
            raise InputError("a list is for a family, with one value for each member")
        if len(value) > limits.SUM_TERMS:
            raise LimitError(f"a family may have {limits.SUM_TERMS:,} members at most")
        return [_value(found, item, is_law, dimensions - 1) for item in value]
    text = formula_text(value)
    if not is_law:
        return parse(text, found.vocabulary)
    match = _LAW.fullmatch(text)
    if match is None or match[1].lower() not in LAWS:
        raise unknown_word("law", match[1] if match else text, list(LAWS))
    law, arguments = match[1].lower(), split_items(match[2]) if match[2] and match[2].strip() else []
    if len(arguments) != len(LAWS[law].arguments):
        raise InputError(f"write this law as {law}({', '.join(LAWS[law].arguments)})", text)
    return LawChoice(law, tuple(parse(argument, found.vocabulary) for argument in arguments))
