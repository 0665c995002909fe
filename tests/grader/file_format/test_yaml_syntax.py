"""Files read as they did in the first release, whose parser was PyYAML. The expected values are PyYAML 6's."""

import pytest

from grader import ProblemError
from grader.authoring.trees import read_tree
from grader.file_format.yaml_reader import read_yaml

READINGS = {
    # A colon inside brackets
    "a: {A:[0, 0], B:{x: 1}}": {"a": {"A": ["0", "0"], "B": {"x": "1"}}},
    "a: {A :[0]}": {"a": {"A": ["0"]}},
    "a: {b:, c:}": {"a": {"b": None, "c": None}},
    "a: [b:]": {"a": [{"b": None}]},
    "a: {to:B, c: 1:2}": {"a": {"to:B": None, "c": "1:2"}},
    'a: ["b":c]': {"a": [{"b": "c"}]},
    '{"a":{"b":[1,true]}}': {"a": {"b": ["1", "true"]}},
    "a: b:[c], d:{e}": {"a": "b:[c], d:{e}"},
    # A question mark
    "a: Why? Say.": {"a": "Why? Say."},
    "a: {?b: c}": {"a": {"b": "c"}},
    "? a\n: b": {"a": "b"},
    # Text over several lines
    "a: b\n  c\n\n  d # e\nf: g#h": {"a": "b c\nd", "f": "g#h"},
    "a: [b\nc]": {"a": ["b c"]},
    "a: |\n \n  b\n": {"a": "\nb\n"},
    "a: >-\n  \n    b\n    c\n\nd: |+\n  e\n\n": {"a": "\nb c", "d": "e\n\n"},
    # Line breaks
    "a: b\r\nc: d\re: f": {"a": "b", "c": "d", "e": "f"},
    "a: b\x85c: d\u2028e: f\u2029g: h": {"a": "b", "c": "d", "e": "f", "g": "h"},
    "a: |\n  b\u2028  c\n": {"a": "b\u2028c\n"},
    # Tabs, escapes and byte-order marks
    "a: 'b\tc' # d\te": {"a": "b\tc"},
    '{\n\t"a":\t"b"\n}': {"a": "b"},
    r'a: "\/\_\x41\u00e9\ud83d\ude00"': {"a": "/\u00a0Aé😀"},
    "\ufeff\ufeffa: b": {"a": "b"},
    # Directives, documents and tags
    "%YAML 1.1\n---\na: b": {"a": "b"},
    "%YAML 1.2\n---\na: {?b: c}": {"a": {"b": "c"}},
    "%YAML 1.3\n---\na: b": {"a": "b"},
    "%UNKNOWN x\n---\na: b\n...\n---\n": {"a": "b"},
    "%TAG !e! tag:yaml.org,2002:\n---\na: !e!str b": {"a": "b"},
    "a: !!str 1\nb: !<tag:yaml.org,2002:str> 2": {"a": "1", "b": "2"},
    "!!x!y a: 1\n!%25 b: 2": {"a": "1", "b": "2"},
    # Anchors
    "a: &x-1 b\nc: [*x-1,*x-1]": {"a": "b", "c": ["b", "b"]},
    "a: &x b\nc: &x d\ne: *x": {"a": "b", "c": "d", "e": "d"},
    "a: &x {b: 1, c: 2}\nd: {<<: *x, c: 3}": {"a": {"b": "1", "c": "2"}, "d": {"b": "1", "c": "3"}},
    "&x: a": {"": "a"},
}

REFUSALS = {
    "a: 1\nb: [c,\td]": (2, "found character '\\t' that cannot start any token). Use spaces, not tabs."),
    "a: {b: Why?}": (1, "expected ',' or '}', but got '?'"),
    "%YAML 1.2\n---\na: [Why?]": (3, "expected ',' or ']', but got '?'"),
    "a: [:b]": (1, "expected the node content, but found ':'"),
    "a: 1\n: b": (2, "expected <block end>, but found ':'"),
    "a: *bold* text": (1, "expected alphabetic or numeric character, but found '*'"),
    "a: &é b": (1, "expected alphabetic or numeric character, but found 'é'"),
    'a: "\\xi"': (1, "expected escape sequence of 2 hexadecimal numbers, but found 'i'"),
    " a: 1\nb: 2": (2, "expected '<document start>', but found '<block mapping start>')"),
    "a: 1\n...\nb: 2": (3, "expected '<document start>', but found '<block mapping start>')"),
    "%YAML 2.0\n---\na: b": (1, "found incompatible YAML document"),
    "a: 1\u2028b: 2\u2028a: 3": (3, "it is also on line 1"),
}


@pytest.mark.parametrize("text", READINGS)
def test_a_text_reads_as_it_did(text):
    assert read_tree(text) == READINGS[text]


@pytest.mark.parametrize("text", REFUSALS)
def test_a_text_is_refused_as_it_was(text):
    line, words = REFUSALS[text]
    with pytest.raises(ProblemError) as refusal:
        read_yaml(text)
    assert refusal.value.line == line
    assert words in refusal.value.message


def test_each_entry_has_the_line_of_its_key():
    entries = read_yaml("# note\na:\n\nb: |\n  text\n\nc:\n  - 1\n  - 2\r\nd: [\n  3]").mapping()
    assert {key: entry.line for key, entry in entries.items()} == {"a": 2, "b": 4, "c": 7, "d": 10}
    assert [item.line for item in entries["c"].items()] == [8, 9]
