#!/usr/bin/env python3
"""Fails if the public API has lost or changed anything that a released commit had.

Usage: scripts/released_api.py [COMMIT...]

With no commit, it takes every release.

Each side is documented by rustdoc as JSON, and listed as one fact a line: a path with its
signature, a field, a variant, a trait implementation, a feature. Every released fact must still
hold. Re-exports are followed from one of our crates into another, so an item may move.
Items under `#[doc(hidden)]` are no part of the API.
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

RELEASED = ["1ae2baa", "d603bdc"]
ROOT = Path(__file__).resolve().parent.parent
TARGET = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target")).resolve() / "api"

# Every release has said that this crate only serves the others, and is no public interface.
INTERNAL = {"hf_grammar"}

# The compiler implements these unasked, and no stable program can name them.
UNSTABLE_TRAITS = {"Freeze", "UnsafeUnpin", "StructuralPartialEq"}


def cargo(tree, *arguments):
    """What cargo prints. Stable rustdoc writes JSON only under RUSTC_BOOTSTRAP."""
    environment = os.environ | {
        "RUSTC_BOOTSTRAP": "1",
        "RUSTDOCFLAGS": "-Z unstable-options --output-format json",
        "CARGO_TARGET_DIR": str(TARGET),
    }
    command = ["cargo", *arguments]
    return subprocess.run(command, cwd=tree, env=environment, check=True, stdout=subprocess.PIPE).stdout


def shape(value):
    """A signature, less what may change: where a type lives, and what a parameter is called."""
    if isinstance(value, list):
        return [shape(part) for part in value]
    if not isinstance(value, dict):
        return value
    if "id" in value and "path" in value:
        return {"named": value["path"].split("::")[-1], "args": shape(value["args"])}
    if "is_c_variadic" in value:
        value = value | {"inputs": [type_ for _, type_ in value["inputs"]]}
    return {key: shape(part) for key, part in value.items() if key != "has_body"}


class Api:
    """The facts about the crates of one source tree."""

    def __init__(self, tree):
        packages = json.loads(cargo(tree, "metadata", "--no-deps", "--format-version=1"))
        published = [p for p in packages["packages"] if p["publish"] != []]
        # Both trees write the same files, and cargo would take the other's for its own.
        shutil.rmtree(TARGET / "doc", ignore_errors=True)
        cargo(tree, "doc", "--quiet", "--no-deps", "--lib", *(f"-p{p['name']}" for p in published))
        self.facts = set()
        self.crates = {}
        for package in published:
            name = package["name"].replace("-", "_")
            self.crates[name] = json.loads((TARGET / "doc" / f"{name}.json").read_text())
            self.facts.update(f"{name}: feature {feature}" for feature in package["features"])
            binaries = (t["name"] for t in package["targets"] if t["kind"] == ["bin"])
            self.facts.update(f"{name}: command {binary}" for binary in binaries)
        for name in self.crates.keys() - INTERNAL:
            self.visit(name, self.crates[name], self.crates[name]["root"])

    def target(self, crate, id_):
        """The crate that defines an item, and its number there."""
        if str(id_) in crate["index"]:
            return crate, id_
        wanted = crate["paths"][str(id_)]
        owner = self.crates[wanted["path"][0]]
        for number, found in owner["paths"].items():
            if (found["path"], found["kind"]) == (wanted["path"], wanted["kind"]):
                return owner, number
        sys.exit(f"cannot find {'::'.join(wanted['path'])}")

    def members(self, crate, module):
        """Each name in a module, with what it stands for."""
        for id_ in crate["index"][str(module)]["inner"]["module"]["items"]:
            item = crate["index"][str(id_)]
            use = item["inner"].get("use")
            if use is None:
                yield item["name"], crate, id_
            elif use["is_glob"]:
                yield from self.members(*self.target(crate, use["id"]))
            else:
                yield use["name"], *self.target(crate, use["id"])

    def state(self, path, claim, detail=None):
        suffix = "" if detail is None else " " + json.dumps(shape(detail), sort_keys=True)
        self.facts.add(f"{path}: {claim}{suffix}")

    def visit(self, path, crate, id_):
        item = crate["index"][str(id_)]
        ((kind, inner),) = item["inner"].items()
        named = lambda ids: [crate["index"][str(i)] for i in ids if i is not None]
        parts = []
        match kind:
            case "module":
                self.state(path, kind)
                for name, owner, member in self.members(crate, id_):
                    self.visit(f"{path}::{name}", owner, member)
            case "struct" | "variant":
                form, fields, is_partial = self.fields(inner["kind"])
                # A user can write it whole only if all of its fields are public, and will stay so.
                is_closed = not is_partial and "non_exhaustive" not in item["attrs"]
                self.state(path, f"{kind} {form}" if is_closed else kind, inner.get("generics"))
                parts = named(fields)
                if is_closed:
                    self.state(path, "has exactly the fields", [part["name"] for part in parts])
            case "enum":
                self.state(path, kind, inner["generics"])
                parts = named(inner["variants"])
                if "non_exhaustive" not in item["attrs"]:
                    self.state(path, "has exactly the variants", [part["name"] for part in parts])
            case "trait":
                self.state(path, kind, [inner["generics"], inner["bounds"]])
                parts = named(inner["items"])
                is_provided = lambda part: part["inner"].get("function", {}).get("has_body")
                self.state(path, "requires", sorted(p["name"] for p in parts if not is_provided(p)))
                for block in named(inner["implementations"]):
                    self.state(path, "is implemented for", block["inner"]["impl"]["for"])
            case "function" | "struct_field" | "type_alias":
                self.state(path, kind, inner)
            case "constant" | "static" | "assoc_const":
                self.state(path, kind, inner["type"])
            case _:
                self.state(path, kind)
        for block in named(inner["impls"]) if kind in ("struct", "enum") else []:
            block = block["inner"]["impl"]
            if block["trait"] is None:
                parts += named(block["items"])
            elif not block["is_negative"] and block["blanket_impl"] is None:
                if shape(block["trait"])["named"] not in UNSTABLE_TRAITS:
                    self.state(path, "implements", [block["trait"], block["for"]])
        for part in parts:
            self.visit(f"{path}::{part['name']}", crate, part["id"])

    @staticmethod
    def fields(kind):
        """The form of a struct or variant, its public fields, and whether it has private ones."""
        if isinstance(kind, str):
            return "unit", [], False
        ((form, detail),) = kind.items()
        if form == "tuple":
            return form, detail, None in detail
        return form, detail["fields"], detail["has_stripped_fields"]


def is_kept(commit, present):
    with tempfile.TemporaryDirectory() as tree:
        archive = subprocess.run(["git", "archive", commit], cwd=ROOT, check=True, stdout=subprocess.PIPE)
        subprocess.run(["tar", "-xm", "-C", tree], input=archive.stdout, check=True)
        released = Api(tree).facts
    lost = sorted(released - present)
    for fact in lost:
        print(f"lost: {fact:.300}")
    print(f"{len(released) - len(lost)} of the {len(released)} facts about the API of {commit} hold")
    return not lost


def main():
    present = Api(ROOT).facts
    verdicts = [is_kept(commit, present) for commit in sys.argv[1:] or RELEASED]
    sys.exit(0 if all(verdicts) else 1)


if __name__ == "__main__":
    main()
