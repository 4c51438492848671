"""Rewrites C in ways that mean nothing, and keeps each line where it was. It reads only as much of
the grammar as it is sure of, and shares nothing with the interpreter's own reading."""
import codecs
import re

TOKEN = re.compile(r"""
    (?P<gap> (?: \s | //.* | /\*[\s\S]*?\*/ | (?<![^\n])[ \t]*\#(?:\\\n|.)* )*? )
    (?P<text> [LuU8]*"(?:\\[\s\S]|[^"\\])*" | [LuU]?'(?:\\.|[^'\\])*'
            | \.?\d(?:[eEpP][-+]|[\w.])* | \w+ | \.\.\. | <<= | >>= | -> | \+\+ | -- | << | >> | &&
            | \|\| | [-+*/%&|^<>=!]= | /(?![/*]) | [^\s\w/\#] | \Z )""", re.X)
LEVELS = [{","}, {"=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>="}, {"?", ":"},
          {"||"}, {"&&"}, {"|"}, {"^"}, {"&"}, {"==", "!="}, {"<", ">", "<=", ">="}, {"<<", ">>"},
          {"+", "-"}, {"*", "/", "%"}]
PREFIXES = {"!", "~", "-", "+", "*", "&", "++", "--"}
TYPES = set("void char short int long float double signed unsigned struct union enum const bool "
            "volatile static _Bool FILE va_list typeof __typeof__ typedef extern register "
            "static_assert _Static_assert __attribute__".split())
KEYWORDS = set("if else while for do switch case default return break continue goto sizeof "
               "_Generic".split())
LIBRARY_MACROS = {"offsetof", "va_arg", "va_start", "assert", "timersub", "_Alignof"}
UNRELATED = "{ int unrelated = 1; if (unrelated == 13 || unrelated == -1) unrelated += '\\n'; }"


class Source:
    def __init__(self, text):
        found = list(TOKEN.finditer(text))
        self.gaps = [each["gap"] for each in found]
        self.words = [each["text"] for each in found]
        self.macros = set(re.findall(r"#\s*define\s+(\w+)", text)) | LIBRARY_MACROS
        self.partners, opened = {}, []
        for i, word in enumerate(self.words):
            if word in ("(", "[", "{"):
                opened.append(i)
            elif word in (")", "]", "}") and opened:
                self.partners[i] = opened.pop()
                self.partners[self.partners[i]] = i
        self.types = TYPES | {word for word in self.words if word.endswith("_t")} | {
            self.words[self.next_of(i, {";"}) - 1]
            for i, word in enumerate(self.words) if word == "typedef"}
        self.statements, self.operands, self.equalities = [], [], []
        for i in self.outermost(0, len(self.words)):
            if self.words[i - 1:i + 1] == [")", "{"] and self.is_name(self.partners[i - 1] - 1):
                self.read_statement(i)

    def text(self):
        return "".join(gap + word for gap, word in zip(self.gaps, self.words))

    def outermost(self, start, end):
        while start < end:
            yield start
            start = max(start, self.partners.get(start, start)) + 1

    def next_of(self, start, wanted):
        return next((i for i in self.outermost(start, len(self.words))
                     if self.words[i] in wanted or self.words[i] in (")", "}", "")), start)

    def read_statement(self, i):
        """Returns the start of the next."""
        word = self.words[i]
        if word == "{":
            at = i + 1
            while at < self.partners[i]:
                self.statements += [] if self.is_label(at) or self.words[at] == "[" else [at]
                at = self.read_statement(at)
            return self.partners[i] + 1
        if word == "do":
            return self.read_statement(self.read_statement(i + 1))
        if word in ("if", "while", "switch", "for"):
            start = i + 2
            while start <= self.partners[i + 1]:
                start = self.read_clause(start)
            end = self.read_statement(start)
            has_else = (word, self.words[end]) == ("if", "else")
            return self.read_statement(end + 1) if has_else else end
        if self.is_label(i):
            labelled = self.next_of(i, {":"}) + 1
            return labelled if self.words[labelled] == "}" else self.read_statement(labelled)
        return self.read_clause(i + (word == "return"))

    def read_clause(self, start):
        end = self.next_of(start, {";"})
        if self.words[start] not in self.types and not (
                self.is_name(start) and (self.is_name(start + 1) or self.words[start + 1] == "*")):
            self.read_operand(start, end)
        else:
            for i in self.outermost(start, end):
                if self.words[i] == "=" and '"' not in self.words[i + 1]:
                    self.read_operand(i + 1, self.next_of(i, {",", ";"}))
        return end + 1

    def is_label(self, i):
        return self.words[i] == "case" or self.words[i + 1] == ":"

    def is_name(self, i):
        return self.words[i].isidentifier() and self.words[i] not in KEYWORDS

    def ends_operand(self, start, i):
        word = self.words[i]
        if word in ("++", "--"):
            return i > start and self.ends_operand(start, i - 1)
        if word == ")":
            opening = self.partners[i]
            return self.words[opening + 1] not in self.types or self.words[opening - 1] == "sizeof"
        return word == "]" or (word not in KEYWORDS and re.match(r"""[\w"']|\.\d""", word))

    def read_operand(self, start, end):
        outer = list(self.outermost(start, end))
        words = {self.words[i] for i in outer}
        if (not outer or self.words[start] == "[" or {"?", ","} <= words
                or words & (self.types | self.macros | KEYWORDS - {"sizeof"} | {"{"})):
            return
        for level in LEVELS:
            cuts = [i for i in outer[1:]
                    if self.words[i] in level and self.ends_operand(start, i - 1)]
            if "==" in level and len(cuts) == 1:
                self.equalities.append((start, cuts[0], end))
            if cuts and "," not in level:  # a list of arguments is no operand
                self.operands.append((start, end))
            if cuts:
                for left, right in zip([start - 1, *cuts], [*cuts, end]):
                    self.read_operand(left + 1, right)
                return
        self.operands.append((start, end))
        if self.words[start] in PREFIXES:
            self.read_operand(start + 1, end)
            return
        for i in outer:
            if self.words[i] in ("(", "[") and "sizeof" not in words:
                self.read_operand(i + 1, self.partners[i])
                if self.words[i] == "[" and self.words[start] != "(":
                    self.operands.append((start, i))


def add_brackets(source, chosen):
    for start, end in filter(chosen, source.operands):
        source.words[start] = "(" + source.words[start]
        source.words[end - 1] += ")"
    return []


def swap_equalities(source, chosen):
    """Only where one side is a single word, so that the order of effects cannot matter."""
    words = source.words
    for start, middle, end in filter(chosen, source.equalities):
        sides = words[start:middle], words[middle + 1:end]
        if (any(len(side) == 1 and not side[0].islower() for side in sides) or end - start == 3) \
                and "\n" not in "".join(source.gaps[start + 1:end]) \
                and sum(word in ("==", "!=") for word in words[start:end]) == 1:
            gaps = source.gaps
            words[start:end] = [*sides[1], words[middle], *sides[0]]
            gaps[start + 1:end] = [*gaps[middle + 2:end], " ", " ", *gaps[start + 1:middle]]
    return []


def name_constants(source, chosen):
    flags = []
    for start, end in filter(chosen, source.operands):
        if end == start + 1 and re.match(r"[\d']", source.words[start]):
            name = "K_" + source.words[start].encode().hex()
            flags.append(f"-D{name}={source.words[start]}")
            source.words[start] = name
    return flags


def add_statements(source, chosen):
    for start in filter(chosen, source.statements):
        source.words[start] = f"{UNRELATED} {source.words[start]}"
    return []


def reword_strings(source, chosen):
    """In what is only printed. Each letter becomes another, so lengths stay the same."""
    for i in filter(chosen, range(2, len(source.words))):
        if source.words[i - 2] in ("printf", "puts") and source.words[i].startswith('"'):
            source.words[i] = re.sub(
                r"(\\[xuU]\w*|\\.|%[^a-zA-Z%]*[hlLzjt]*.)|[a-zA-Z]",
                lambda found: found[1] or codecs.encode(found[0], "rot13"), source.words[i])
    return []
