"""Parse the text of a unit into the products of symbols that it may stand for."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import islice, product
from typing import NamedTuple

from convecta.units.symbols import (
    ALSO_TWO_SYMBOLS,
    JOINABLE,
    RATIOS,
    Meaning,
    as_one_word,
    meanings_of,
    names_of_several_words,
)

_MOST_JOINED = 4
_MOST_READINGS = 500
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_LOOKALIKES = str.maketrans(
    dict.fromkeys("\N{MASCULINE ORDINAL INDICATOR}\N{RING ABOVE}\N{SUPERSCRIPT ZERO}", "°")
    | dict.fromkeys("\N{MICRO SIGN}\N{GREEK SMALL LETTER MU}", "u")
    | dict.fromkeys("·•\N{DOT OPERATOR}\N{BULLET OPERATOR}\N{MULTIPLICATION SIGN}\N{ASTERISK OPERATOR}", "*")
    | dict.fromkeys("\N{MINUS SIGN}\N{EN DASH}\N{HYPHEN}\N{NON-BREAKING HYPHEN}", "-")
    | dict.fromkeys("\N{DIVISION SLASH}\N{FRACTION SLASH}", "/")
    | dict.fromkeys("\N{DOUBLE PRIME}\N{RIGHT DOUBLE QUOTATION MARK}\N{LEFT DOUBLE QUOTATION MARK}", '"')
    | dict.fromkeys("\N{PRIME}\N{RIGHT SINGLE QUOTATION MARK}", "'")
    | dict.fromkeys("\N{GREEK CAPITAL LETTER DELTA}\N{INCREMENT}", "delta_")
    | {"[": "(", "]": ")", "{": "(", "}": ")"}
)

_START, _END = r"(?<![a-z])", r"(?![a-z])"
_LENGTH = r"(?:[cdkm]?m|ft|in|yd|foot|feet|inch(?:es)?|(?:centi|milli)?met(?:er|re)s?)"
_CUBED = r"\s?(?:\^|\*\*)?3"
_CUBIC_METRE, _CUBIC_FOOT = rf"(?:m|met(?:er|re)s?){_CUBED}", rf"(?:ft|foot|feet){_CUBED}"
_SMALL_VOLUME = rf"(?:[cd]m{_CUBED}|m?l|lt|ltr|cc|lit(?:er|re)s?)"
_STANDARD = rf"{_START}(?:s|std|standard)[ ._]*"
_REWRITES = (
    (r"\"|''", " in "),
    (r"'", " ft "),
    (r"#", " lb "),
    (r"%", " percent "),
    (r"\s*(?:of\s+)?(?:h2[o0]|water(?:\s+column)?)|(?<=[ .])w\.c\.?", " water "),
    (rf"(?:°|{_START}deg(?:ree)?s?)[\s._]*(celsius|centigrade|fahrenheit|rankine|kelvin)", r" \1"),
    (rf"(?:°|{_START}deg(?:ree)?s?)[\s._]*([CFRK]){_END}", r" deg\1"),
    (r"°\s*([CFRK])", r" deg\1 "),
    (r"([CF])\s*°", r"\1 "),
    (r"°", " deg "),
    (rf"{_START}(?:square|sq)[ ._]*({_LENGTH}){_END}\.?", r"\1^2"),
    (rf"{_START}(?:cubic|cu)[ ._]*({_LENGTH}){_END}\.?", r"\1^3"),
    (r"[ _]squared", "^2"),
    (r"[ _]cubed", "^3"),
    (rf"(?:(?<=[\s_])|^)per(?![\s_]*cent{_END})[\s_]+", "/"),
    (r"^(?!m+ph$)((?:[cdkm]?m|ft)(?:\^?3)?|kg|lb|l)p(s|h|hr|min|d)$", r"\1/\2"),
    (r"^((?:[cdkm]?m|ft)(?:\^?3)?|kg|lb|l)pm$", r"\1/min"),
    (r"\sx\s", "*"),
    (r"^r\s*/(?=min$|s$)", "rev/"),
    (r"^(?-i:M)l\s*/\s*d(?:ay)?$", "MLD"),
    (rf"{_START}grs?(?=\s*/\s*(?:s|sec|min|cm|cc|ml|l|lt){_END})", "g"),
    (rf"{_START}(?:a|actual)[ ._]*({_CUBIC_METRE}|{_CUBIC_FOOT})", r"\1"),
    (rf"{_START}(?:n|normal)[ ._]*({_CUBIC_METRE}|{_SMALL_VOLUME}){_END}", r"(at_normal_state \1)"),
    (rf"{_START}({_CUBIC_METRE}|m?l)\s*(?:n{_END}|\(n\))", r"(at_normal_state \1)"),
    (rf"^({_CUBIC_METRE}\s*/\s*[a-z]+)\s*\(n\)$", r"at_normal_state \1"),
    (rf"{_STANDARD}({_SMALL_VOLUME}){_END}", r"(at_normal_state \1)"),
    (rf"{_STANDARD}({_CUBIC_METRE})", r"(at_metric_standard_state \1)"),
    (rf"{_STANDARD}({_CUBIC_FOOT})", r"(at_US_standard_state \1)"),
)
_POWER = r"(?:\^|\*\*)\s*(?:\(\s*([-+]?\d\.?\d{0,2})\s*\)|([-+]?\d(?:\.\d{1,2})?))"
_TOKEN = re.compile(rf"\s*(?:{_POWER})|(?<=[A-Za-z)])(-?[1-6])|([A-Za-z]+|[()/_*.-]|1(?=\s*/)|\s)")


class Word(NamedTuple):
    """A run of letters, with the power that follows it."""

    text: str
    power: float
    signs: tuple[float, float]
    """Its power in the whole: by the rules of arithmetic, and with all after a slash below the line."""
    after_underscore: bool


class Reading(NamedTuple):
    """A product of units."""

    factors: tuple[tuple[Meaning, float], ...]
    rank: int
    """The lower, the more nearly it is what was written."""


def plain(text: str) -> str:
    """The text with one form for each sign, and with powers after a caret."""
    text = re.sub(r"[⁻⁺]?[¹²³⁴⁵⁶]", lambda power: "^" + power[0].translate(_SUPERSCRIPTS), text)
    return unicodedata.normalize("NFKC", text.translate(_LOOKALIKES)).strip()


def readings_of(text: str) -> Iterator[Reading]:
    """Every reading of a plain text, of whatever dimension. None if it has a word that is no unit."""
    for pattern, replacement in _REWRITES:
        text = re.sub(pattern, replacement, text, flags=re.IGNORECASE)
    text = names_of_several_words().sub(lambda name: as_one_word(name[0]), text).strip()
    tokens = _tokens(text)
    if not tokens or not (words := _words(tokens)):
        return
    for splits in islice(product(*(_splits(word.text) for word in words)), _MOST_READINGS):
        symbols = [symbol for split in splits for symbol in split]
        joins = len(symbols) - len(words)
        for rank, powers in _powers(words, splits, tokens):
            for meanings in islice(product(*map(meanings_of, symbols)), _MOST_READINGS):
                factors = tuple(zip(meanings, powers, strict=True))
                yield Reading(factors, rank + 2 * joins + sum(each.rank for each in meanings))


def _tokens(text: str) -> list[str | float]:
    """Words and signs as text, and powers as numbers. Empty if there is anything else."""
    tokens: list[str | float] = []
    position = 0
    while position < len(text):
        if not (match := _TOKEN.match(text, position)):
            return []
        power = match[1] or match[2] or match[3]
        tokens.append(float(power) if power else match[4].strip() or " ")
        position = match.end()
    return tokens


def _words(tokens: list[str | float]) -> list[Word]:
    """Empty where brackets, slashes or powers are out of place."""
    groups: list[list[Word]] = [[]]
    # For each open bracket: whether a slash has just come, and whether one has come at all.
    slashes = [(False, False)]
    last_start, after_underscore = 0, False
    for token in tokens:
        if isinstance(token, float):
            if not groups[-1] or slashes[-1][0]:
                return []
            groups[-1][last_start:] = _raised(groups[-1][last_start:], token)
        elif token == "(":
            groups.append([])
            slashes.append((False, False))
        elif token == "/":
            if slashes[-1][0]:
                return []
            slashes[-1] = (True, True)
        elif token == ")" or token.isalpha():
            if token != ")":
                new = [Word(token, 1, (1, 1), after_underscore)]
            elif len(groups) == 1 or slashes.pop()[0]:
                return []
            else:
                new = groups.pop()
            strict, loose = (-1 if each else 1 for each in slashes[-1])
            last_start, slashes[-1] = len(groups[-1]), (False, slashes[-1][1])
            groups[-1] += [
                word._replace(signs=(word.signs[0] * strict, word.signs[1] * loose)) for word in new
            ]
        after_underscore = token == "_"
    return groups[0] if len(groups) == 1 and not slashes[0][0] else []


def _raised(words: list[Word], power: float) -> list[Word]:
    """A power after one word is that of its last symbol, as in Wm-2. After a bracket it is that of all."""
    if len(words) == 1:
        return [words[0]._replace(power=words[0].power * power)]
    return [word._replace(signs=(word.signs[0] * power, word.signs[1] * power)) for word in words]


def _splits(word: str) -> list[list[str]]:
    """Each way to read a word as one symbol or as several."""
    whole = [[word]] if meanings_of(word) else []
    if whole and word.casefold() not in ALSO_TWO_SYMBOLS:
        return whole
    splits = [symbols for symbols in _joined(word, frozenset()) if len(symbols) > 1]
    # A letter that can be a prefix is one: mPas has no metre.
    return whole + [symbols for symbols in splits if len(symbols) == min(map(len, splits))]


def _joined(word: str, kinds: frozenset[str]) -> Iterator[list[str]]:
    if not word:
        yield []
    for end in range(1, len(word) + 1) if len(kinds) < _MOST_JOINED else ():
        if (kind := JOINABLE.get(word[:end].casefold())) and kind not in kinds:
            yield from ([word[:end], *rest] for rest in _joined(word[end:], kinds | {kind}))


def _powers(
    words: list[Word], splits: tuple[list[str], ...], tokens: list[str | float]
) -> Iterator[tuple[int, list[float]]]:
    """The power of each symbol, for each way to place the line of division."""
    symbols = [
        (word, place, word.power if place == len(split) - 1 else 1)
        for word, split in zip(words, splits, strict=True)
        for place in range(len(split))
    ]
    kinds = tuple(JOINABLE.get(symbol.casefold(), "") for split in splits for symbol in split)
    strict, loose = ([power * word.signs[rule] for word, _, power in symbols] for rule in (0, 1))
    # Who writes an asterisk may mean the rules of arithmetic. Nobody else does.
    first, second = (strict, loose) if "*" in tokens else (loose, strict)
    yield 0, first
    if second != first:
        yield 1, second
    # A conductivity in Btu/h/ft2/F/in is for each degree across an inch.
    if tokens.count("/") > 1 and kinds[-2:] == ("temperature", "length"):
        yield 2, [*loose[:-1], -loose[-1]]
    # A name has no room for a slash: m3h, kg_m3.
    is_run_together = not any(each in ("/", "*", ".", "-", " ") for each in tokens)
    if is_run_together and min(strict) > 0:
        for line, (word, place, _) in enumerate(symbols):
            if (line == 1 and kinds in RATIOS) or (line and word.after_underscore and not place):
                yield 2, [*strict[:line], *(-power for power in strict[line:])]
