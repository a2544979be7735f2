"""Reading CSV and TSV, a block at a time."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice
from typing import IO

import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from convecta.errors import InputError
from convecta.tables import limits
from convecta.tables.header_row import OPENING_ROWS, Header, find_header, no_header
from convecta.tables.headers import Vocabulary
from convecta.tables.reading import spaced
from convecta.tables.reading.encodings import encoding_of
from convecta.tables.rows import Block, Table, is_blank, text_block

_SEPARATORS = ",;\t|"
_BLOCK_CHARACTERS = 1 << 21


def read_delimited(
    file: IO[bytes], vocabulary: Vocabulary, encoding: str | None, notify: Callable[[str], None]
) -> Table:
    text = _Text(file, encoding_of(file, encoding, notify))
    lines = list(islice(text.lines(), OPENING_ROWS))
    readings = {separator: _opening_rows(lines, separator) for separator in _SEPARATORS}
    headers = {
        separator: header
        for separator, (rows, _) in readings.items()
        if (header := find_header(rows, vocabulary))
    }
    separator = max(headers, key=lambda each: _merit(headers[each], readings[each][0]), default=",")
    header, (rows, ends) = headers.get(separator), readings[separator]
    if header is None or len(header.names) == 1:
        if table := spaced.read_spaced(lines, text.lines(), vocabulary, header, notify):
            return table
        if header is None:
            rows = max((rows for rows, _ in readings.values()), key=_cells)
            raise no_header(rows if _cells(rows) > len(rows) else spaced.likeliest_rows(lines), vocabulary)
    header.announce(notify)
    opening = "".join(lines[[0, *ends][header.last_row + 1] :])
    width = len(header.names)
    if width == 1:
        separator = "\t"  # In a lone column, a comma belongs to the number.
    blocks = _blocks(text, opening, separator, width)
    return Table(header.names, blocks, separator=separator, untyped_columns=width)


class _Text:
    """A file's text, with its line ends as they are and no line past the limit."""

    def __init__(self, file: IO[bytes], encoding: str) -> None:
        self._stream = io.TextIOWrapper(file, encoding, newline="")

    def lines(self) -> Iterator[str]:
        return iter(self.read, "")

    def read(self, characters: int = 0) -> str:
        """So many characters, and on to the end of the line."""
        try:
            start, end = self._stream.read(characters), self._stream.readline(limits.LINE_CHARACTERS + 1)
        except UnicodeError:
            raise InputError(
                f"The file is not {self._stream.encoding} text throughout. Give the right --encoding."
            ) from None
        limits.enforce(len(end), limits.LINE_CHARACTERS, "A line", "characters")
        return start + end


def _merit(header: Header, rows: list[list[str]]) -> tuple[int, ...]:
    """A tab or a semicolon inside a cell shows the wrong separator, as a comma there does not."""
    is_whole = not any(re.search("[\t;]", cell.strip()) for cell in rows[header.first_row])
    return header.merit.inputs, is_whole, *header.merit[1:]


def _cells(rows: list[list[str]]) -> int:
    return sum(map(len, rows))


def _opening_rows(lines: list[str], separator: str) -> tuple[list[list[str]], list[int]]:
    """The first rows as one separator divides them, and the line on which each ends."""
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    rows, ends = [], []
    try:
        for row in reader:
            rows.append(row)
            ends.append(reader.line_num)
    except csv.Error:
        pass  # An oversized cell. If this is the right separator, reading the rows reports it.
    return rows, ends


def _blocks(text: _Text, opening: str, separator: str, width: int) -> Iterator[Block]:
    stretch = opening + text.read(_BLOCK_CHARACTERS)
    while True:
        block = _plain_block(stretch, separator, width)
        if block is None:
            block = text_block(list(_records(stretch, text.lines(), separator)), width)
        yield block
        if not (stretch := text.read(_BLOCK_CHARACTERS)):
            return


def _plain_block(stretch: str, separator: str, width: int) -> Block | None:
    """The quick way. None unless each row is one line, as wide as the header, with no padded quote."""
    has_quotes = '"' in stretch
    if has_quotes and _has_padded_quotes(stretch, separator):
        return None
    names = [str(index) for index in range(width)]
    try:
        table = pyarrow.csv.read_csv(
            pa.py_buffer(f"{stretch}\n".encode()),
            pyarrow.csv.ReadOptions(column_names=names, use_threads=False, block_size=1 << 25),
            pyarrow.csv.ParseOptions(delimiter=separator),
            pyarrow.csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string()), check_utf8=False),
        )
    except pa.ArrowInvalid:
        return None
    if has_quotes and any(pc.any(pc.match_substring_regex(each, "[\r\n]")).as_py() for each in table.columns):
        return None
    filled = pa.scalar(False)
    for column in table.columns:
        filled = pc.or_(filled, pc.not_equal(pc.utf8_trim_whitespace(column), ""))
        if pc.all(filled).as_py():
            break
    else:
        table = table.filter(filled)
    return Block([column.combine_chunks() for column in table.columns])


def _has_padded_quotes(stretch: str, separator: str) -> bool:
    return stretch.startswith(' "') or any(f'{before} "' in stretch for before in f"{separator} \r\n")


def _records(stretch: str, more: Iterable[str], separator: str) -> Iterator[list[str]]:
    """The rows that start in a stretch of lines. A quoted cell may run on into `more`."""
    lines = io.StringIO(stretch, newline="").readlines()
    # The last line stands in for the end of the file: only an open quote can reach it.
    reader = csv.reader(
        chain(lines, more, ["\N{OBJECT REPLACEMENT CHARACTER}"]),
        delimiter=separator,
        skipinitialspace=_has_padded_quotes(stretch, separator),
    )
    padding = re.compile(f' +(?=")|(?<=") +(?=[{separator}\r\n]|$)')
    while (first := reader.line_num) < len(lines):
        try:
            row = next(reader)
        except csv.Error:
            raise InputError(
                f"The row that starts {lines[first][:40]!r} has a quote that is never closed, "
                f"or a cell of more than {limits.CELL_CHARACTERS:,} characters, which is the limit."
            ) from None
        if reader.line_num > first + 1:
            record = padding.sub("", "".join(lines[first : reader.line_num]))
            ran_out = row[-1].endswith("\N{OBJECT REPLACEMENT CHARACTER}")
            if ran_out or (reader.line_num <= len(lines) and not _well_quoted(record, separator)):
                raise InputError(
                    f"The row that starts {lines[first][:40]!r} has a quote that is never closed."
                )
        if not is_blank(row):
            yield row


def _well_quoted(record: str, separator: str) -> bool:
    """False where a stray quote has swallowed the rows up to the next quoted cell."""
    try:
        next(csv.reader([record], delimiter=separator, strict=True))
    except csv.Error:
        return False
    return True
