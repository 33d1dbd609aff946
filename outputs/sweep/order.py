"""One bore of a sweep, as it travels to a worker and back."""

import hashlib
from dataclasses import dataclass, field
from functools import cache
from importlib import metadata
from pathlib import Path

from ... import __version__
from ...rules.spec import Choices
from ..writers import Credits, build_name
from .outcome import Status

_SOURCE_FOLDERS = ("calc", "rules", "analysis", "parts", "assembly", "outputs")


@cache
def code_version() -> str:
    """Changes with anything that shapes a build, so that an edited rule is never taken for an unchanged one."""
    root = Path(__file__).parents[2]
    digest = hashlib.sha256(f"{__version__} {metadata.version('cadquery')}".encode())
    paths = (path for folder in _SOURCE_FOLDERS for path in (root / folder).rglob("*") if path.is_file())
    for path in sorted(paths, key=Path.as_posix):
        if "__pycache__" not in path.parts and not path.name.startswith("."):
            digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()


@dataclass(frozen=True)
class Order:
    choices: Choices
    kinds: tuple[str, ...]
    credits: Credits
    code: str = field(default_factory=code_version)

    @property
    def bore(self) -> float:
        return float(self.choices.overrides["bore"])

    @property
    def name(self) -> str:
        return build_name(self.choices.family, self.bore)

    @property
    def key(self) -> bytes:
        """Equal for two orders that give the same files."""
        choices = self.choices
        inputs = choices.family, sorted(choices.overrides.items()), choices.title, self.kinds, self.credits, self.code
        return hashlib.sha256(repr(inputs).encode()).hexdigest().encode()


@dataclass(frozen=True)
class Delivery:
    """The files travel as bytes, so that a worker needs no disk in common with the user."""

    order: Order
    status: Status
    message: str = ""
    files: dict[str, bytes] = field(default_factory=dict, repr=False)
