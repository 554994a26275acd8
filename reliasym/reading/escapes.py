"""Tell LaTeX from TOML's escapes in a double-quoted string."""

from __future__ import annotations

import re

from reliasym.errors import InputError

# Commands that start like the escapes for a tab and a new line. No other escape is ever wanted before a letter.
_COMMAND = re.compile(
    r"tau|theta|times|tilde|tfrac|tbinom|tag|tanh?|top(?:rule)?|to|tiny|therefore|thinspace|thickspace"
    r"|text(?:bf|it|rm|sf|tt|sc|sl|up|normal|style|color|width|e[mn]dash|minus|mu|prime|(?:sub|super)script)?"
    r"|triangle[a-z]*|tabularnewline|tabcolsep|tnote|thead|thanks"
    r"|nu|num|ne|neq|neg|ni|nabla|not|notin|notag|nonumber|nolimits|noindent|noalign|normalsize|newline|newpage"
    r"|nicefrac|nleq|ngeq|nless|ngtr|nmid|negthinspace|newcommand|nearrow|natural"
)
_ESCAPE = re.compile(r"\\(u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}|[A-Za-z]+|[ \t]*+\n|.)", re.DOTALL)
_ESCAPED_COMMAND = re.compile(r"[A-Za-z]{2}|[{},;!%]")
_AMBIGUOUS = "`\\{}` could be LaTeX, or TOML's {} and then `{}`; put the text in single quotes, which take it as typed"


def protect_latex(body: str, prose: bool) -> str:
    """The body of a double-quoted string, with the backslashes of LaTeX doubled so that TOML keeps them.

    `prose` is a table or a note, where a tab or a new line before a word is usual. In a formula it is not.
    An error's position counts from the start of the body.
    """
    escapes = list(_ESCAPE.finditer(body))
    latex = {escape.start() for escape in escapes if _is_latex(escape[1])}
    _refuse_ambiguous(body, escapes, latex, prose)
    if not latex:
        return body

    def protect(escape: re.Match[str]) -> str:
        if escape.start() in latex:
            return "\\" + escape[0]
        ends_row = escape[1] == "\\" and not _ESCAPED_COMMAND.match(body, escape.end())
        return 2 * escape[0] if ends_row else escape[0]

    return _ESCAPE.sub(protect, body)


def _is_latex(word: str) -> bool:
    if word in ("\\", '"', "r") or word.endswith("\n") or re.fullmatch("u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}", word):
        return False
    return word[0] not in "tn" or bool(_COMMAND.fullmatch(word))


def _refuse_ambiguous(body: str, escapes: list[re.Match[str]], latex: set[int], prose: bool) -> None:
    in_use = {escape[1][0] for escape in escapes if escape.start() not in latex}
    dollars = counted = 0
    for escape in escapes:
        word, start = escape[1], escape.start()
        if word[0] not in "tn" or len(word) == 1:
            continue
        dollars, counted = dollars + body.count("$", counted, start), start
        if start not in latex:
            unclear = not prose and (bool(_COMMAND.match(word)) or (bool(latex) and len(word) > 2))
        else:
            before = body[start - 1 : start]
            ends_line = len(latex) == 1 and (before.isalpha() or before == ".")
            unclear = prose and len(word) == 2 and dollars % 2 == 0 and (word[0] in in_use or ends_line)
        if unclear:
            escaped = "tab" if word[0] == "t" else "new line"
            raise InputError(_AMBIGUOUS.format(word[:30], escaped, word[1:30]), position=start)
