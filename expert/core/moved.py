"""Modules of the first release that have moved still import under their old names."""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

# Each old module, and those that now hold its names.
MOVED = {
    "answers.text": ("core.text",),
    "answers.tree": ("view.trace",),
    "audit.replay": ("service.replay",),
    "audit.verify": ("service.verify",),
    "cache": ("loading.cache",),
    "cases": ("service.cases",),
    "consultation": ("service.consultation",),
    "engine.durable_client": ("engine.durable.client",),
    "engine.durable_protocol": ("engine.durable.protocol",),
    "engine.marks": ("functions.marks",),
    "errors": ("core.errors",),
    "files": ("core.files",),
    "folders": ("loading.folders",),
    "interview": ("service.interview",),
    "knowledge_base": ("loading.knowledge",),
    "lookup": ("service.lookup",),
    "model": ("core.model", "core.topics", "core.compiled"),
    "reading.numbers": ("reading.quantities.digits", "reading.quantities.units"),
    "values": ("core.values",),
    "version": ("core.version",),
    "words": ("core.words",),
}


class MovedModules:
    """A finder for `sys.meta_path`. It stands last, so it costs other imports nothing."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        moved = name.startswith("expert.") and name.removeprefix("expert.") in MOVED
        return ModuleSpec(name, self) if moved else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        for home in MOVED[module.__name__.removeprefix("expert.")]:
            names = vars(import_module(f"expert.{home}"))
            vars(module).update({k: v for k, v in names.items() if not k.startswith("__")})


def keep_old_names() -> None:
    sys.meta_path.append(MovedModules())
