"""Files that are written whole or not at all."""

import errno
import os
import secrets
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from lpsolve.runtime.termination import removed_at_sigterm

ACCESS_LIST = "system.posix_acl_access"  # what `setfacl` sets

FilePath = str | os.PathLike[str]


@contextmanager
def atomic_write(path: FilePath) -> Iterator[BinaryIO]:
    """A binary file that takes the place of `path` when the block ends without an error.

    It keeps the owner, group and permissions of a file that it replaces.
    Standard output (`-`), pipes and devices cannot be replaced, and are written directly.
    """
    if _is_standard_output(path):
        sys.stdout.flush()
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
    elif _is_stream(path):
        with open(path, "wb") as stream:
            yield stream
    else:
        target = Path(os.path.realpath(path))  # through a link, not over it
        with _file_beside(path) as file:
            may_replace = not target.exists() or _inherit_access(target, file.name)
            yield file
            file.flush()
            os.fsync(file.fileno())
            file.close()
            if may_replace:
                os.replace(file.name, target)
            else:
                _copy_into(target, file.name)


def _inherit_access(target: Path, new: str) -> bool:
    """Returns False if the owner cannot be kept: only root may give a file away."""
    old, made = target.stat(), os.stat(new)
    if (old.st_uid, old.st_gid) != (made.st_uid, made.st_gid):
        try:
            os.chown(new, old.st_uid, old.st_gid)
        except OSError:
            os.chmod(new, 0o600)  # in another group, the old mode would admit other people
            return False
    shutil.copymode(target, new)
    if hasattr(os, "getxattr"):
        with suppress(OSError):  # most files have none
            os.setxattr(new, ACCESS_LIST, os.getxattr(target, ACCESS_LIST))
    return True


def _copy_into(target: Path, new: str) -> None:
    """Overwrite a colleague's file in place. It grows first, so a full disk leaves it as it was."""
    size = target.stat().st_size
    with open(new, "rb") as source:
        try:
            _copy_from(size, source, target)
        except BaseException:
            os.truncate(target, size)
            raise
        _copy_from(0, source, target)
    os.truncate(target, os.path.getsize(new))


def _copy_from(position: int, source: BinaryIO, target: Path) -> None:
    with open(os.open(target, os.O_WRONLY), "wb") as file:  # unlike a plain "wb", it keeps the rest
        source.seek(position)
        file.seek(position)
        shutil.copyfileobj(source, file)
        file.flush()
        os.fsync(file.fileno())


def is_direct(path: FilePath) -> bool:
    """Whether `path` is standard output, a pipe or a device, and so may end at a terminal."""
    return _is_standard_output(path) or _is_stream(path)


def check_writable(path: FilePath) -> None:
    """Raise the OSError that `atomic_write(path)` would, and change nothing."""
    if not is_direct(path):
        with _file_beside(path):
            pass


@contextmanager
def _file_beside(path: FilePath) -> Iterator[BinaryIO]:
    """A new file in the folder of `path`, removed afterwards unless it has been renamed."""
    target = Path(os.path.realpath(path))
    temporary = target.parent / f".lpsolve-{secrets.token_hex(6)}.part"
    with suppress(FileNotFoundError):
        os.stat(path)  # from Python 3.14, `Path` hides errors such as a name that is too long
    if target.is_dir() or os.fspath(path).endswith(("/", os.sep)):
        raise _os_error(errno.EISDIR, path)
    if target.exists() and not os.access(target, os.W_OK):
        raise _os_error(errno.EACCES, path)
    with removed_at_sigterm(temporary):
        try:
            with open(temporary, "xb") as file:
                yield file
        except OSError as error:
            if error.errno is None or error.filename not in (None, str(temporary)):
                raise
            raise _os_error(error.errno, path) from None  # the user's name for it, not ours
        finally:
            with suppress(OSError):
                temporary.unlink()


def _os_error(code: int, path: FilePath) -> OSError:
    return OSError(code, os.strerror(code), os.fspath(path))


def _is_standard_output(path: FilePath) -> bool:
    return os.fspath(path) in ("-", "/dev/stdout", "/dev/fd/1")


def _is_stream(path: FilePath) -> bool:
    return os.path.exists(path) and not os.path.isfile(path) and not os.path.isdir(path)
