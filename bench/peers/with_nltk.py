"""NLTK's side of the benchmark: with_nltk.py GRAMMAR [best]."""
import math
import sys

import nltk

with open(sys.argv[1], encoding="latin-1") as file:
    text = file.read()
best = sys.argv[2:] == ["best"]
grammar = (nltk.PCFG if best else nltk.CFG).fromstring(text)
parser = (nltk.ViterbiParser if best else nltk.LeftCornerChartParser)(grammar)


def answer(words):
    try:
        grammar.check_coverage(words)
    except ValueError:
        return 0
    if best:
        return next((math.log(tree.prob()) for tree in parser.parse(words)), 0)
    chart = parser.chart_parse(words)
    return int(any(chart.select(start=0, end=len(words), lhs=grammar.start(), is_complete=True)))


for line in sys.stdin:
    print(answer(line.split()))
