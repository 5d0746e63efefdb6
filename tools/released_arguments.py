"""
Check that every released function and method is still there, and takes its arguments by their released names.

    released_arguments.py COMMIT...          compare today's package with the records of these releases
    released_arguments.py --record COMMIT    build a new release, and record what the earlier ones lack

A record is a file in tests/released. It is made from a running package, as many public methods are inherited from Sage
or come with a category. The methods are those of the objects in tests/examples_of_everything.py.
"""

import inspect
import json
import os
import subprocess
import sys
import tempfile
import warnings
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
RECORDS = ROOT / "tests" / "released"
#: Stands for the package among the owners of methods.
PACKAGE = "sage_primed"


def owners():
    import sage_primed

    from examples_of_everything import ELEMENTS, PARENTS

    named = {name: getattr(sage_primed, name) for name in sage_primed.__all__}
    catalogs = {name: x for name, x in named.items() if not callable(x)}
    rules = {f"rule {name}": rule() for name, rule in vars(sage_primed.rules).items()}
    return {PACKAGE: sage_primed} | catalogs | rules | PARENTS | ELEMENTS


def is_ours(function):
    return (getattr(function, "__module__", None) or "").startswith(PACKAGE)


def constructor(cls):
    """Return what gets the arguments when a class is called."""
    for candidate in (vars(cls).get("__classcall_private__"), getattr(cls, "__classcall__", None)):
        function = getattr(candidate, "__func__", candidate)
        if inspect.isfunction(function) and not inspect.getfullargspec(function).varargs:
            return function
    return cls.__init__


def parameters(function):
    """List the parameters as Python writes them, with '=' for any default. Return None if they cannot be found."""
    from sage.misc.sageinspect import sage_getargspec

    takes_self = isinstance(function, type) or inspect.ismethod(function)
    function = constructor(function) if isinstance(function, type) else getattr(function, "__func__", function)
    try:
        spec = inspect.getfullargspec(function) if inspect.isfunction(function) else sage_getargspec(function)
    except Exception:  # Sage reads the source of compiled methods, which may be absent
        return None
    required = len(spec.args) - len(spec.defaults or ())
    names = [name if i < required else name + "=" for i, name in enumerate(spec.args)]
    if takes_self or names[:1] == ["self"]:
        names = names[1:]
    keywords = [name + "=" if name in (spec.kwonlydefaults or {}) else name for name in spec.kwonlyargs]
    if spec.varargs or keywords:
        names += ["*rest" if spec.varargs else "*", *keywords]
    return [*names, "**options"] if spec.varkw else names


def signatures(owner):
    """Yield the public methods. One of Sage's counts only if it has arguments, which an override of ours may rename."""
    for name in getattr(owner, "__all__", None) or dir(owner):
        try:
            method = None if name.startswith("_") else getattr(owner, name)
        except Exception:  # a property that this object does not have
            continue
        is_method = inspect.isroutine(method) or (isinstance(method, type) and not hasattr(owner, "category"))
        if is_method and (found := parameters(method)) is not None and (found or is_ours(method)):
            yield f"{name}({', '.join(found)})"


def split(names):
    """Return the names that may be given by position, and those that may be given by keyword."""
    end = next((i for i, name in enumerate(names) if name.startswith("*")), len(names))
    return [name.rstrip("=") for name in names[:end]], [name.rstrip("=") for name in names if name[0] != "*"]


def fault(old, new):
    """Say why a call that fitted the old parameters may not fit the new ones."""
    (old_places, old_names), (new_places, new_names) = split(old), split(new)
    for i, name in enumerate(old_places):
        is_kept = new_places[i] == name if i < len(new_places) else "*rest" in new
        if not is_kept:
            return f"argument {i + 1} is no longer {name}"
    for name in old_names:
        if name not in new_names and "**options" not in new:
            return f"it no longer takes {name}"
    for name in new_names:
        if name in new and name not in old and "*rest" not in old:
            return f"it now needs {name}"
    return None


def faults(record, today):
    for owner, methods in record.items():
        for signature in methods:
            name, listed = signature.removesuffix(")").split("(")
            method = getattr(today[owner], name, None)
            if method is None:
                yield f"{owner}: {signature}: it is gone"
            elif is_ours(method) and (reason := fault(listed.split(", ") if listed else [], parameters(method))):
                yield f"{owner}: {signature}: {reason}"


def write_record(path):
    """Record the package that is imported. One object stands for all of its class."""
    earlier = [json.loads(file.read_text()) for file in RECORDS.glob("*.json") if file != path]
    record, classes = {}, set()
    for name, owner in owners().items():
        if type(owner) not in classes:
            classes.add(type(owner))
            known = {signature for other in earlier for signature in other.get(name, ())}
            record[name] = sorted(set(signatures(owner)) - known)
    lines = [f"{json.dumps(name)}: {json.dumps(methods)}" for name, methods in record.items() if methods]
    path.write_text("{\n" + ",\n".join(lines) + "\n}\n")


def record_release(release):
    with tempfile.TemporaryDirectory() as folder:
        archive = subprocess.run(["git", "archive", release], capture_output=True, check=True).stdout
        subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
        build = [Path(sys.prefix, "build-tools", "bin", "python"), "setup.py", "-q", "build_ext", "--inplace"]
        subprocess.run(build, cwd=folder, env=os.environ | {"KERNEL_FLAGS": "-O0"}, check=True)
        sys.path[:0] = [folder, f"{folder}/tests"]
        write_record(RECORDS / f"{release}.json")


def check_releases(releases):
    sys.path.insert(0, str(ROOT / "tests"))
    today, found = owners(), []
    for release in releases:
        path = RECORDS / f"{release}.json"
        if not path.exists():
            sys.exit(f"{release} has no record. Run {sys.argv[0]} --record {release}")
        found += [f"{release}: {text}" for text in faults(json.loads(path.read_text()), today)]
    if found:
        sys.exit("\n".join(found))
    print(f"The names and arguments of {len(releases)} releases are kept.")


if __name__ == "__main__":
    warnings.simplefilter("ignore")  # to look at a deprecated attribute is not to use it
    if sys.argv[1] == "--record":
        record_release(sys.argv[2])
    else:
        check_releases(sys.argv[1:])
