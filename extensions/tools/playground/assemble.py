"""Usage: assemble.py LITTLEC.js OUT.html

Makes one file of the playground's page, style and scripts, the interpreter that Emscripten has
built, and the samples."""
import base64
import json
import re
import sys
import zlib
from pathlib import Path

HERE = Path(__file__).resolve().parent
SAMPLES = HERE.parents[2] / "samples"

# Each folder of samples, with its heading in the menu and its dialect.
TEXTS = [("little-c", "Schildt's Little C", "littlec"),
         ("mini-cpp", "Schildt's Mini C++", "minicpp"),
         ("c-minus", "Louden's C-Minus", "cminus"),
         ("crenshaw", "Crenshaw's calculator", "crenshaw"),
         (".", "Ordinary C", "c"),
         ("mistakes", "Common mistakes", "c"),
         ("class/handed-in", "A class's answers to one exercise", "c")]
CLASS_CASE = SAMPLES / "class/cases/1"


def read(path):
    return path.read_text(encoding="utf-8")


def add_module(path, modules):
    """Turns a module into a function call that gives its exports, after those that it imports."""
    def link(found):
        needed = (path.parent / found[2]).resolve()
        if needed not in modules:
            add_module(needed, modules)
        return f"const {found[1]} = module{list(modules).index(needed)};"

    text = re.sub(r'^import (\{[^}]*\}) from "(.*)";', link, read(path), flags=re.M)
    names = re.findall(r"^export (?:async )?\w+ (\w+)", text, flags=re.M)
    text = re.sub(r"^export ", "", text, flags=re.M)
    modules[path] = (f"const module{len(modules)} = (() => {{\n"
                     f"{text}return {{ {', '.join(names)} }};\n}})();\n")


def script_from(path):
    modules = {}
    add_module(path, modules)
    return '"use strict";\n' + "".join(modules.values())


def sample(path, dialect):
    """As scripts/work.js stores a program."""
    case = CLASS_CASE if path.parent.name == "handed-in" else path
    texts = {field: read(case.with_suffix(ending))
             for field, ending in (("input", ".in"), ("expected", ".out"))
             if case.with_suffix(ending).exists()}
    files = [{"name": file.name, "bytes": file.read_bytes().decode("latin-1")}
             for file in (sorted(path.iterdir()) if path.is_dir() else [path])]
    return {"version": 1, "name": path.stem, "dialect": dialect, "files": files, **texts}


def samples():
    groups = {folder.split("/")[0] for folder, _, _ in TEXTS}
    return [{"path": path.relative_to(SAMPLES).as_posix(), "heading": heading,
             "work": sample(path, dialect)}
            for folder, heading, dialect in TEXTS for path in sorted((SAMPLES / folder).iterdir())
            if path.suffix not in (".in", ".out") and path.name not in groups
            and not path.name.startswith(".")]


def worker_script(interpreter):
    theirs, ours = read(interpreter), script_from(HERE / "worker/worker.js")
    for name in re.findall(r"missing function: (\w+)", theirs):
        if f" {name}: " not in ours:
            sys.exit(f"{name}() is defined neither in C nor in worker.js.")
    return theirs + ours


def main(interpreter, out):
    wasm = zlib.compress(interpreter.with_suffix(".wasm").read_bytes(), 9)
    parts = {"samples": samples(), "wasm": base64.b64encode(wasm).decode(),
             "worker": worker_script(interpreter)}
    fillings = {
        '<link rel="stylesheet" href="playground.css">':
            f"<style>\n{read(HERE / 'playground.css')}</style>",
        "{}": json.dumps(parts).replace("<", "\\u003c"),
        '<script type="module" src="scripts/playground.js"></script>':
            f"<script>\n{script_from(HERE / 'scripts/playground.js')}</script>"}
    page = re.sub("|".join(map(re.escape, fillings)), lambda found: fillings[found[0]],
                  read(HERE / "playground.html"))
    out.write_text(page, encoding="utf-8")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
