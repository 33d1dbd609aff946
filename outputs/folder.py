"""A build folder that changes all at once or not at all, and never loses a file of the user's."""

import errno
import hashlib
import itertools
import os
import shutil
import signal
import threading
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from filelock import FileLock

from ..calc.errors import InputError

RESULTS = "results.json"
PRIVATE = ".borewright"
_MANIFEST = "files.sha256"
_WORKBOOK = "parameters.xlsx"

Entry = tuple[str, str]  # a file's name within the folder, and its SHA-256


@dataclass(frozen=True)
class Written:
    """`kept` maps each file of the user's that stood in the way to the name that it has now."""

    folder: Path
    files: tuple[str, ...]
    kept: dict[str, str]


def require_usable(folder: Path, whole: bool = True) -> None:
    """Refuses a folder that cannot be written into, or with `whole` one whose earlier build cannot be replaced."""
    nearest = next(path for path in (folder, *folder.absolute().parents) if os.path.lexists(path))
    if not nearest.is_dir():
        raise InputError(f"Cannot write into {folder}: {nearest} is not a folder. Choose another output folder.")
    files = [folder / name for name in sorted({*dict(_manifest(folder)), _WORKBOOK}) if whole]
    for place in filter(os.path.isdir, dict.fromkeys((nearest, *(file.parent for file in files), folder / PRIVATE))):
        try:
            # Only a trial tells: os.access knows nothing of Windows' permissions or a server's.
            trial = place / f".{uuid.uuid4().hex}"
            trial.touch(exist_ok=False)
            trial.unlink()
        except OSError as error:
            if error.errno in (errno.EACCES, errno.EPERM, errno.EROFS):
                message = f"Cannot write into {place}: {error.strerror}. Make it writable, or choose another folder."
                raise InputError(message) from None
    for file in filter(os.path.isfile, files):
        _require_closed(file)


def _require_closed(file: Path) -> None:
    way_out = "Close it there, or choose another output folder."
    if file.suffix == ".xlsx" and (lock := file.with_name(f"~${file.name}")).exists():
        raise InputError(f"{file} is open in Excel. {way_out} If it is not open, delete the hidden {lock.name}.")
    try:
        os.rename(file, file)  # changes nothing, but Windows refuses it for a file that a program holds
    except PermissionError:
        raise InputError(f"{file} is held open by another program, or is protected. {way_out}") from None
    except FileNotFoundError:
        pass  # another build is replacing it


def is_whole(folder: Path) -> bool:
    """Whether a build finished here and every file of it is still as it was written."""
    entries = _manifest(folder)
    return RESULTS in dict(entries) and all(_digest(folder / name) == digest for name, digest in entries)


class BuildFolder:
    """Write into `staging`, then `publish`. Builds into one folder take turns.

    results.json marks a whole build: it is the first file to leave and the last to arrive.
    """

    def __init__(self, folder: Path) -> None:
        require_usable(folder)
        self.folder = folder
        self._private = folder / PRIVATE
        self.staging = self._private / "new"
        self._retired = self._private / "old"
        self._lock = FileLock(self._private / "lock")
        self._created = [path for path in (self._private, *self._private.parents) if not path.exists()]

    def __enter__(self) -> Self:
        self._lock.acquire()
        try:
            self._sweep_up()
            self.staging.mkdir()
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        with _uninterrupted():
            self._sweep_up()
            try:
                if not _manifest(self.folder):
                    self._remove_created()
            finally:
                self._lock.release()

    def publish(self) -> Written:
        staged = (path for path in self.staging.rglob("*") if path.is_file())
        new = {(path.relative_to(self.staging).as_posix(), _digest(path)) for path in staged}
        names = sorted(dict(new), key=lambda name: (name == RESULTS, name))
        ours = {(name, digest) for name, digest in _manifest(self.folder) if _digest(self.folder / name) == digest}
        ours |= {(name, digest) for name, digest in new if _digest(self.folder / name) == digest}
        retiring = dict(ours)
        in_the_way = (name for name in names if name not in retiring and os.path.lexists(self.folder / name))
        kept = {name: self._spare_name(name) for name in in_the_way}

        moves = [(self.folder / name, self._retired / name) for name in retiring]
        moves += [(self.folder / name, self.folder / spare) for name, spare in kept.items()]
        moves.sort(key=lambda move: move[0] != self.folder / RESULTS)
        moves += [(self.staging / name, self.folder / name) for name in names]
        # Should the process be killed half way, the next build must know both sets of files as its own.
        before, during, after = (self._draft(entries) for entries in (_manifest(self.folder), ours | new, new))
        manifest = self._private / _MANIFEST
        with _uninterrupted():
            os.replace(during, manifest)
            try:
                _move_all([*moves, (after, manifest)])
            except OSError:
                os.replace(before, manifest)
                raise
            for name in retiring:
                self._prune(Path(name))
        return Written(self.folder, tuple(names), kept)

    def _draft(self, entries: set[Entry]) -> Path:
        """A manifest, in the format of sha256sum, ready to be moved into place."""
        draft = self.staging / f"{uuid.uuid4().hex}.{_MANIFEST}"
        draft.write_text("".join(f"{digest}  {name}\n" for name, digest in sorted(entries)), encoding="utf-8")
        return draft

    def _spare_name(self, name: str) -> str:
        path = Path(name)
        spares = (path.with_name(f"{path.stem}.kept-{count}{path.suffix}") for count in itertools.count(1))
        return next(spare for spare in spares if not os.path.lexists(self.folder / spare)).as_posix()

    def _prune(self, name: Path) -> None:
        for parent in name.parents[:-1]:
            with suppress(OSError):
                (self.folder / parent).rmdir()

    def _sweep_up(self) -> None:
        for leftover in (self.staging, self._retired):
            shutil.rmtree(leftover, ignore_errors=True)

    def _remove_created(self) -> None:
        with suppress(OSError):
            for name in ("lock", _MANIFEST):
                (self._private / name).unlink(missing_ok=True)
            for path in self._created:
                path.rmdir()


def _digest(path: Path) -> str:
    if path.is_symlink() or not path.is_file():
        return ""
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _manifest(folder: Path) -> set[Entry]:
    try:
        lines = (folder / PRIVATE / _MANIFEST).read_text(encoding="utf-8", errors="replace").splitlines()
    except OSError:
        return set()
    entries = ((name, digest) for digest, _, name in (line.partition("  ") for line in lines))
    return {(name, digest) for name, digest in entries if name and digest and is_inside(name)}


def is_inside(name: str) -> bool:
    """Whether the relative path stays within the folder that it is joined to."""
    path = Path(name)
    return not path.anchor and ".." not in path.parts


def _move_all(moves: list[tuple[Path, Path]]) -> None:
    done: list[tuple[Path, Path]] = []
    try:
        for source, target in moves:
            target.parent.mkdir(parents=True, exist_ok=True)
            os.replace(source, target)
            done.append((source, target))
    except OSError:
        for source, target in reversed(done):
            os.replace(target, source)
        raise


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Holds Ctrl-C back until the block has ended."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    pressed: list[int] = []
    previous = signal.signal(signal.SIGINT, lambda number, _: pressed.append(number))
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, previous)
        if pressed:
            signal.raise_signal(signal.SIGINT)
