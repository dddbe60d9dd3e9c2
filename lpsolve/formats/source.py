"""From a path to text: standard input, compression, encodings and line ends.

The text comes in blocks, so that a large file is never in memory at once.
"""

import codecs
import io
import os
import sys
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from functools import cached_property
from importlib import import_module
from pathlib import PurePath
from typing import BinaryIO, NamedTuple, TypeVar

from lpsolve.formats.errors import FormatError, Refusal

MAX_BYTES = 2**30  # what a compressed file or a pipe may yield, unless the caller says otherwise
LONGEST_LINE = 2**28
BLOCK = 2**17
USUAL_EXPANSION = 50  # a file that expands more times than this is measured before it is parsed

COMPRESSED_SUFFIXES = {".gz": "gzip", ".bz2": "bz2", ".xz": "lzma"}
_COMPRESSIONS = {b"\x1f\x8b": "gzip", b"BZh": "bz2", b"\xfd7zXZ\x00": "lzma"}
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",  # before UTF-16, whose mark it begins with
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_NOT_TEXT = {
    b"PK\x03\x04": "this is a zip archive or a spreadsheet; unpack or export it first",
    b"\x28\xb5\x2f\xfd": "this file is compressed with zstd; expand it first",
    b"\x1f\x9d": "this file is compressed with compress (.Z); expand it first",
    b"%PDF-": "this is a PDF document",
    b"{\\rtf": "this is a rich-text document; save it as plain text",
}

Parsed = TypeVar("Parsed")


class Expansion(NamedTuple):
    """A compressed file may expand to `size` bytes, or to `ratio` times its own size if more."""

    size: int
    ratio: int


# A model's names and numbers vary, so it compresses far less than repeated text, which gzip packs
# 1,000 times. The size spares small files, which cost little whatever they hold.
MODEL_EXPANSION = Expansion(size=2**25, ratio=500)


class Source:
    """An open file, which can be read from its start any number of times."""

    def __init__(self, name: str, file: BinaryIO, max_bytes: int, expansion: Expansion) -> None:
        self.name = name
        self.has_own_digits = False  # set by a reader: see `long_numbers.py`
        self._file = file
        self._max_bytes = max_bytes
        self._size = file.seek(0, os.SEEK_END)
        self._trusted_size = USUAL_EXPANSION * self._size
        self._plausible_size = max(expansion.size, expansion.ratio * self._size)
        file.seek(0)
        self._compression = _match(file.read(8), _COMPRESSIONS)
        start = next(self._chunks(), b"")
        self.marked_encoding = _match(start, _BYTE_ORDER_MARKS)
        self.encoding = self.marked_encoding or "utf-8"
        if cause := _match(start, _NOT_TEXT):
            raise FormatError(name, 1, cause)
        if self.marked_encoding is None and b"\0" in start[:512]:
            cause = "this is binary data, an archive, or UTF-16 text without a byte order mark"
            raise FormatError(name, 1, cause)

    @cached_property
    def head(self) -> str:
        """The first lines: enough for the comments by which a writer is known."""
        text = ""
        for block in self.blocks():
            text += block
            if len(text) >= 4096:
                break
        return text

    def blocks(self) -> Iterator[str]:
        """The text in pieces of whole lines. Every line ends in LF."""
        decode = codecs.getincrementaldecoder(self.encoding)()
        decoder = io.IncrementalNewlineDecoder(decode, translate=True)
        unfinished: list[str] = []
        for chunk in self._chunks():
            lines, line_end, rest = decoder.decode(chunk).rpartition("\n")
            if line_end:
                yield "".join([*unfinished, lines, line_end])
                unfinished.clear()
            unfinished.append(rest)
            if len(unfinished) * BLOCK > LONGEST_LINE:
                raise FormatError(self.name, None, f"a line is over {LONGEST_LINE:,} bytes long")
        if last := "".join(unfinished) + decoder.decode(b"", final=True):
            yield last.removesuffix("\n") + "\n"

    def _chunks(self) -> Iterator[bytes]:
        if self._compression is None:
            self._file.seek(0)
            yield from _pieces(self._file)
            return
        for count, chunk in enumerate(self._expanded(self._compression)):
            if count * BLOCK > self._trusted_size:
                self._measure(self._compression)
            yield chunk

    def _measure(self, compression: str) -> None:
        """Run ahead to the end or the limit, which is far quicker than parsing up to it."""
        position = self._file.tell()
        deque(self._expanded(compression), maxlen=0)
        self._file.seek(position)
        self._trusted_size = self._max_bytes

    def _expanded(self, compression: str) -> Iterator[bytes]:
        self._file.seek(0)
        try:
            with import_module(compression).open(self._file) as stream:
                for chunk in _limited(_pieces(stream), self.name, self._max_bytes):
                    if stream.tell() > self._plausible_size:
                        raise self._implausible()
                    yield chunk
        except (FormatError, MemoryError):
            raise
        except EOFError:
            cause = "the compressed data end early, so the file is probably truncated"
            raise FormatError(self.name, None, cause) from None
        except Exception as error:  # each library has errors of its own
            cause = f"the compressed data are damaged ({error})"
            raise FormatError(self.name, None, cause) from None

    def _implausible(self) -> FormatError:
        cause = (
            f"its {self._size:,} bytes expand past the limit of {self._plausible_size:,}, far more "
            "than such a file needs; if it is sound, decompress it first"
        )
        return FormatError(self.name, None, cause)


def parse_file(
    path: str | os.PathLike[str],
    parse: Callable[[Source], Parsed],
    max_bytes: int = MAX_BYTES,
    expansion: Expansion = MODEL_EXPANSION,
) -> Parsed:
    """What `parse` makes of a file. Text that is not UTF-8 is parsed again as Latin-1."""
    if not max_bytes > 0:
        raise ValueError(f"max_bytes is {max_bytes}: it must be positive")
    name = os.fsdecode(path)
    with ExitStack() as stack:
        file: BinaryIO
        if name == "-":
            name = "standard input"
            file = _stored(sys.stdin.buffer, name, max_bytes, stack)
        else:
            file = stack.enter_context(open(path, "rb"))
            if not os.path.isfile(path):
                file = _stored(file, name, max_bytes, stack)
        return parse_seekable(file, name, parse, max_bytes, expansion)


def parse_seekable(
    file: BinaryIO,
    name: str,
    parse: Callable[[Source], Parsed],
    max_bytes: int,
    expansion: Expansion = MODEL_EXPANSION,
) -> Parsed:
    try:
        return _parse_decoded(Source(name, file, max_bytes, expansion), parse)
    except Refusal as refusal:
        raise FormatError(name, refusal.line, refusal.cause) from None


def ending(path: str | os.PathLike[str]) -> str:
    """The suffix before any for compression: `lp` for `model.LP.gz`."""
    name = PurePath(os.fspath(path).lower())
    return PurePath(name.stem if name.suffix in COMPRESSED_SUFFIXES else name).suffix[1:]


def _parse_decoded(source: Source, parse: Callable[[Source], Parsed]) -> Parsed:
    try:
        return parse(source)
    except UnicodeDecodeError as error:
        if source.marked_encoding:
            cause = f"the text is not {error.encoding}, as its byte order mark says: {error.reason}"
            raise Refusal(None, cause) from None
    source.encoding = "latin-1"
    return parse(source)


def _stored(stream: BinaryIO, name: str, max_bytes: int, stack: ExitStack) -> BinaryIO:
    """A copy of a pipe, which itself can be read only once."""
    import tempfile

    copy = stack.enter_context(tempfile.SpooledTemporaryFile(max_size=2**24))  # noqa: SIM115
    for chunk in _limited(_pieces(stream), name, max_bytes):
        copy.write(chunk)
    return copy  # type: ignore[return-value]


def _pieces(stream: BinaryIO) -> Iterator[bytes]:
    return iter(lambda: stream.read(BLOCK), b"")


def _limited(chunks: Iterator[bytes], name: str, max_bytes: int) -> Iterator[bytes]:
    size = 0
    for chunk in chunks:
        size += len(chunk)
        if size > max_bytes:
            cause = f"it expands past the limit of {max_bytes:,} bytes"
            raise FormatError(name, None, f"{cause}; raise max_bytes (--max-bytes) to read it")
        yield chunk


def _match(start: bytes, table: dict[bytes, str]) -> str | None:
    return next((value for magic, value in table.items() if start.startswith(magic)), None)
