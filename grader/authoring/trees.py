"""A problem file as plain lists, maps and text, and back again."""

import io
import json
from collections.abc import Iterator
from contextlib import suppress
from typing import Any, TypeAlias

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.error import YAMLError
from ruamel.yaml.resolver import VersionedResolver
from ruamel.yaml.scalarstring import LiteralScalarString, SingleQuotedScalarString

from grader.errors import ProblemError
from grader.file_format.entries import Entry
from grader.file_format.yaml_reader import read_yaml
from grader.problem.file import Problem, parse_problem

Tree: TypeAlias = "str | list[Tree] | dict[str, Tree] | None"
# The keys and indices that lead to a value in a tree.
Path: TypeAlias = tuple[str | int, ...]

# Each entry under one of these has a line of its own. Anything deeper is written on one line.
_IN_BLOCKS = {
    (),
    ("title",),
    ("statement",),
    ("parameters",),
    ("structure",),
    ("structure", "nodes"),
    ("structure", "members"),
    ("structure", "supports"),
    ("structure", "loads"),
    ("questions",),
}
# So wide that no line is ever folded.
_LINE_WIDTH = 10**6


def read_tree(text: str) -> Tree:
    """Return the tree of a YAML or JSON text, or raise ProblemError."""
    return _to_tree(read_yaml(text))


def _to_tree(entry: Entry) -> Tree:
    if isinstance(entry.content, dict):
        return {key: _to_tree(child) for key, child in entry.content.items()}
    if isinstance(entry.content, list):
        return [_to_tree(child) for child in entry.content]
    return entry.content


def parse_tree(tree: Tree) -> Problem:
    """Return the problem that a tree describes. `path_at` tells which value the line of an error means."""
    return parse_problem(_one_value_a_line(tree))


def path_at(tree: Tree, line: int) -> Path:
    """Return the path of the value at the line that an error of `parse_tree` names, or else the empty path."""
    try:
        root = read_yaml(_one_value_a_line(tree))
    except ProblemError:
        return ()
    for path, entry in _walk(root, ()):
        if entry.line == line:
            return path
    return ()


def _one_value_a_line(tree: Tree) -> str:
    return json.dumps(tree, indent=0)


def _walk(entry: Entry, path: Path) -> Iterator[tuple[Path, Entry]]:
    """Yield an entry and all those inside it, each with its path."""
    yield path, entry
    if isinstance(entry.content, dict):
        for key, child in entry.content.items():
            yield from _walk(child, (*path, key))
    elif isinstance(entry.content, list):
        for index, child in enumerate(entry.content):
            yield from _walk(child, (*path, index))


class _AllText(VersionedResolver):
    """A resolver for which, as for our reader, every scalar is text, so that 4 and `no` need no quotes."""

    @property
    def versioned_resolver(self) -> dict[str, Any]:
        return {}


def _yaml() -> YAML:
    yaml = YAML()
    yaml.Resolver = _AllText
    yaml.preserve_quotes = True
    yaml.width = _LINE_WIDTH
    yaml.indent(mapping=2, sequence=4, offset=2)
    return yaml


def _dump(node: object) -> str:
    output = io.StringIO()
    _yaml().dump(node, output)
    return output.getvalue()


def write_tree(tree: Tree, over: str = "") -> str:
    """Return a tree as YAML. What is unchanged keeps the comments and the layout that it has in `over`."""
    # An anchor can tie a value that changed to one that did not, and the library writes YAML 1.2, which differs on a
    # few signs from the 1.1 that we read. So each result is read back. JSON, the last resort, can hold any text.
    for old_text in over, "{}":
        with suppress(YAMLError, ProblemError, TypeError):
            old = _yaml().load(old_text) if read_tree(old_text) else None
            text = _dump(_merge(old, tree, ()))
            if read_tree(text) == tree:
                return text
    return json.dumps(tree, indent=2)


def in_one_line(tree: Tree) -> str:
    """Return a text as it is, and a list or a map as YAML in brackets."""
    if tree is None:
        return ""
    if isinstance(tree, str):
        return tree
    # Any path that is not among `_IN_BLOCKS` would do.
    return _dump(_merge(None, tree, ("",))).strip()


def _merge(old: object, new: Tree, path: Path) -> object:
    """Return the library's node for `new`. It is the `old` node, changed in place, wherever that can be kept."""
    if isinstance(new, dict):
        return _merge_map(old, new, path)
    if isinstance(new, list):
        return _merge_list(old, new, path)
    if old == new:
        return old
    if new is None:
        return None
    is_statement = path[:1] == ("statement",) and len(path) <= 2
    if is_statement and "\n" in new:
        return LiteralScalarString(new)
    # Our reader follows YAML 1.1, which ends a value inside brackets at a question mark.
    if new in ("~", "null") or "?" in new:
        return SingleQuotedScalarString(new)
    return new


def _merge_map(old: object, new: dict[str, Tree], path: Path) -> CommentedMap:
    if isinstance(old, CommentedMap):
        node = old
    else:
        node = CommentedMap()
        _set_style(node, is_block=path in _IN_BLOCKS or "text" in new)
    for key in list(node):
        if key not in new:
            del node[key]
    takes_new_order = path in _IN_BLOCKS
    if path in ((), ("structure",)):
        # Sections keep the author's order, unless one is added.
        takes_new_order = any(key not in node for key in new)
    for key, value in new.items():
        node[key] = _merge(node.get(key), value, (*path, key))
    if takes_new_order and list(node) != list(new):
        for key in new:
            node.move_to_end(key)
    return node


def _merge_list(old: object, new: list[Tree], path: Path) -> CommentedSeq:
    if isinstance(old, CommentedSeq):
        node = old
    else:
        node = CommentedSeq()
        _set_style(node, is_block=path in _IN_BLOCKS or path[-1:] == ("options",))
    # The first item that differs is taken to be the one that was removed, so that the others keep their comments.
    while len(node) > len(new):
        differing = (index for index, value in enumerate(new) if node[index] != value)
        del node[next(differing, len(new))]
    for index, value in enumerate(new):
        if index == len(node):
            node.append(None)
        node[index] = _merge(node[index], value, (*path, index))
    return node


def _set_style(node: CommentedMap | CommentedSeq, *, is_block: bool) -> None:
    if is_block:
        node.fa.set_block_style()
    else:
        node.fa.set_flow_style()
