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
Path: TypeAlias = tuple[str | int, ...]

# Each entry under one of these has a line of its own. Anything deeper is written on one line.
_IN_BLOCKS = {(), ("parameters",), ("questions",), ("structure",), ("title",), ("statement",)} | {
    ("structure", key) for key in ("nodes", "members", "supports", "loads")
}


def read_tree(text: str) -> Tree:
    return _plain(read_yaml(text))


def _plain(entry: Entry) -> Tree:
    if isinstance(entry.content, dict):
        return {key: _plain(each) for key, each in entry.content.items()}
    return list(map(_plain, entry.content)) if isinstance(entry.content, list) else entry.content


def parse_tree(tree: Tree) -> Problem:
    """Every value gets a line of its own, so that `path_at` can tell from a line which value is meant."""
    return parse_problem(_spread(tree))


def path_at(tree: Tree, line: int) -> Path:
    with suppress(ProblemError):
        return next((path for path, entry in _entries(read_yaml(_spread(tree)), ()) if entry.line == line), ())
    return ()


def _spread(tree: Tree) -> str:
    return json.dumps(tree, indent=0)


def _entries(entry: Entry, path: Path) -> Iterator[tuple[Path, Entry]]:
    yield path, entry
    content = entry.content
    for key, each in (
        content.items() if isinstance(content, dict) else enumerate(content) if isinstance(content, list) else ()
    ):
        yield from _entries(each, (*path, key))


class _AllText(VersionedResolver):
    """As in our reader, a scalar is text whatever it looks like, so 4 and `no` need no quotes."""

    @property
    def versioned_resolver(self) -> dict[str, Any]:
        return {}


def _yaml() -> YAML:
    yaml = YAML()
    yaml.Resolver = _AllText
    yaml.preserve_quotes, yaml.width = True, 10**6
    yaml.indent(mapping=2, sequence=4, offset=2)
    return yaml


def _dumped(node: object) -> str:
    _yaml().dump(node, output := io.StringIO())
    return output.getvalue()


def write_tree(tree: Tree, over: str = "") -> str:
    """As YAML. What is unchanged keeps the comments and the layout that it has in `over`."""
    # An anchor can tie a value that changed to one that did not, and the two libraries differ on a few signs, so each
    # result is read back. JSON, the last resort, can hold any text.
    for old in over, "{}":
        with suppress(YAMLError, ProblemError, TypeError):
            node = _yaml().load(old) if read_tree(old) else None
            if read_tree(text := _dumped(_merged(node, tree, ()))) == tree:
                return text
    return json.dumps(tree, indent=2)


def in_one_line(tree: Tree) -> str:
    return tree if isinstance(tree, str) else "" if tree is None else _dumped(_merged(None, tree, ("",))).strip()


def _merged(old: object, new: Tree, path: Path) -> object:
    if isinstance(new, dict):
        node = old if isinstance(old, CommentedMap) else _styled(CommentedMap(), path in _IN_BLOCKS or "text" in new)
        for key in [key for key in node if key not in new]:
            del node[key]
        is_reordered = path in _IN_BLOCKS and (path not in ((), ("structure",)) or bool(new.keys() - node.keys()))
        for key, value in new.items():
            node[key] = _merged(node.get(key), value, (*path, key))
        for key in new if is_reordered and list(node) != list(new) else ():
            node.move_to_end(key)
        return node
    if isinstance(new, list):
        items = (
            old
            if isinstance(old, CommentedSeq)
            else _styled(CommentedSeq(), path in _IN_BLOCKS or path[-1:] == ("options",))
        )
        while len(items) > len(new):
            del items[next((index for index, value in enumerate(new) if items[index] != value), len(new))]
        for index, value in enumerate(new):
            if index == len(items):
                items.append(None)
            items[index] = _merged(items[index], value, (*path, index))
        return items
    if old == new or new is None:
        return old if old == new else None
    if "\n" in new and path in (("statement",), ("statement", path[-1])):
        return LiteralScalarString(new)
    # Our reader follows YAML 1.1, which ends a value inside brackets at a question mark.
    return SingleQuotedScalarString(new) if new in ("~", "null") or "?" in new else new


def _styled(node: Any, is_block: bool) -> Any:
    node.fa.set_block_style() if is_block else node.fa.set_flow_style()
    return node
