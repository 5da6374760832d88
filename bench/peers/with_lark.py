"""Lark's side of the benchmark: with_lark.py cyk|earley NUMBERED-GRAMMAR."""
import collections
import sys

import lark

sys.setrecursionlimit(1_000_000)
alternatives, terminals = collections.defaultdict(list), set()
with open(sys.argv[2]) as file:
    for left, *right in map(str.split, file):
        alternatives[left].append(" ".join(right))
        terminals.update(symbol for symbol in right if symbol[0] == "T")


class Words(lark.lexer.Lexer):
    def __init__(self, _):
        pass

    def lex(self, text):
        return (lark.Token(word, word) for word in text.split())


rules = [f"{left}: {' | '.join(rights)}" for left, rights in alternatives.items()]
# With a forest for its result, Earley is spared the building of a tree.
options = {"ambiguity": "forest"} if sys.argv[1] == "earley" else {}
parser = lark.Lark("\n".join([*rules, "%declare " + " ".join(terminals)]), start="n0", parser=sys.argv[1], lexer=Words, **options)

for line in sys.stdin:
    try:
        parser.parse(line)
        print(1)
    except lark.exceptions.ParseError:
        print(0)
