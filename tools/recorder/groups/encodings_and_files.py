"""Codecs, error handlers, and file objects in memory and on disk."""

import encodings.aliases
import io
import re
import tempfile
from pathlib import Path

import ops
from inputs import case, some, text

UTF = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-le", "utf-32-be", "utf-7"]
PAGES = ["ascii", "latin-1", "cp1252", "cp1251", "cp437", "cp037", "cp875", "iso8859-7", "koi8-r", "mac-roman", "mac-arabic"]
HANDLERS = ["strict", "strict", "ignore", "replace", "backslashreplace", "xmlcharrefreplace", "surrogateescape", "namereplace", "surrogatepass", "nope"]
NEWLINES = [None, None, "", "\n", "\r", "\r\n"]
ODD_BYTES = b"\0\n\r+-AZ/\x7f\x80\x81\x90\xa0\xbb\xbf\xc0\xc2\xd8\xdc\xe0\xed\xef\xf0\xf4\xf5\xfe\xff"
MULTIBYTE = ["big5", "cp932", "cp949", "cp950", "euc_jp", "euc_kr", "gb18030", "gb2312", "gbk", "johab", "shift_jis"]
ESCAPES = [b"\\", b"\\", b"\\x", b"\\u", b"\\U00", b"\\N", b"{", b"}", b"\\N{em dash}", b"\\N{LF}", b"00", b"1f", b"7", b"e9", b"n", b"q", b"\n", b"\xe9"]
MISSING = ("big5hkscs", "euc_jis", "iso2022_jp_2004", "iso2022_jp_3", "shift_jis_", "shift_jisx", "mbcs")


@ops.op("io.BytesIO")
def _(data, calls):
    return ops.play(io.BytesIO(data), calls)


@ops.op("io.wrapper")
def _(data, calls, **options):
    file = io.TextIOWrapper(io.BytesIO(data), **options)
    return ops.play(file, calls), file.detach().getvalue()


@ops.op("io.file")
def _(data, mode, calls, **options):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "file")
        path.write_bytes(data)
        with open(path, mode, **options) as file:
            replies = ops.play(file, calls)
        return replies, path.read_bytes()


def lines(rng, most=8):
    return "".join(rng.choices(["a", "bc", "é", "😀", "\n", "\n", "\r", "\r\n", "\u2028", "\x0c"], k=rng.randint(0, most)))


def line_bytes(rng):
    return lines(rng).encode()


def damaged(rng, data):
    data = bytearray(data)
    for _ in range(rng.randint(0, 3)):
        at = rng.randint(0, len(data))
        data[at:at + rng.randint(0, 2)] = rng.choices(ODD_BYTES, k=rng.randint(0, 2))
    return bytes(data)


def encoded(rng, content, encoding):
    """Sometimes in the other byte order, with its mark."""
    if encoding in ("utf-16", "utf-32") and rng.random() < 0.3:
        content, encoding = "\ufeff" + content, encoding + "-be"
    return content.encode(encoding, "surrogatepass" if encoding in UTF else "ignore")


def size(rng):
    return rng.choice([[], [], [-1], [0], [1], [2], [3], [7], [-3]])


def reading(rng):
    return rng.choice(["read", "readline", "readline"]), size(rng), {}


def any_call(rng, content, extra=()):
    return rng.choice([
        reading(rng), reading(rng), ("readlines", size(rng), {}), ("write", [content(rng)], {}), ("write", [content(rng)], {}),
        ("writelines", [some(rng, content, 2)], {}), ("tell", [], {}), ("seek", [rng.randint(-1, 12)], {}), ("truncate", size(rng), {}),
        ("seek", [rng.choice([0, 0, -2, 3]), rng.choice([0, 1, 1, 2, 2, 7])], {}), *extra,
        (rng.choice(["flush", "close", "readable", "writable", "seekable"]), [], {})])


def codec_cases(rng):
    encoding, errors = rng.choice(UTF + UTF + PAGES), rng.choice(HANDLERS)
    yield case("str.encode", text(rng) + rng.choice(["", "\udc80", "\udcff\udc80é", "+", "~-"]) + text(rng, 2), encoding, errors)
    data = damaged(rng, encoded(rng, text(rng), encoding))
    yield case("bytes.decode", data, encoding=encoding, errors=errors)
    if rng.random() < 0.1:
        yield case("builtins.str", rng.choice([data, bytearray(data), "a", 1]), encoding, errors)
        yield case(rng.choice(["builtins.bytes", "builtins.bytearray"]), text(rng), encoding, errors)
    yield case("open", damaged(rng, encoded(rng, lines(rng), encoding)), encoding=encoding, errors=errors, newline=rng.choice(NEWLINES))


def multibyte_cases(rng):
    encoding, errors = rng.choice(MULTIBYTE), rng.choice(HANDLERS)
    blocks = [(0x20, 0x100), (0x2010, 0x2700), (0x3000, 0x3200), (0x4E00, 0xA000), (0xAC00, 0xD7A4), (0xFF00, 0xFFF0), (0x1F600, 0x1F650)]
    content = "".join(some(rng, lambda r: chr(r.randrange(*r.choice(blocks))), 6))
    yield case("str.encode", content + text(rng, 1), encoding, errors)
    yield case("bytes.decode", damaged(rng, content.encode(encoding, "ignore")), encoding, errors)
    yield case("open", damaged(rng, content.encode(encoding, "ignore")), encoding=encoding, errors=errors)
    escape = rng.choice(["unicode_escape", "raw_unicode_escape"])
    yield case("str.encode", text(rng), escape)
    yield case("bytes.decode", b"".join(rng.choices(ESCAPES, k=rng.randint(1, 5))), escape, errors)


def file_cases(rng):
    getvalue, newlines = ("getvalue", [], {}), ("__getattribute__", ["newlines"], {})
    calls = some(rng, lambda r: any_call(r, lines, [getvalue, newlines]), 8)
    yield case("steps", "StringIO", [lines(rng), rng.choice(NEWLINES)], calls + [getvalue])
    yield case("io.BytesIO", line_bytes(rng), some(rng, lambda r: any_call(r, line_bytes, [("read1", size(r), {})]), 8) + [getvalue])
    yield case("io.file", line_bytes(rng), rng.choice(["rb", "wb", "ab", "r+b", "w+b"]), some(rng, lambda r: any_call(r, line_bytes), 8))

    encoding = rng.choice(UTF + ["latin-1"])
    options = {"encoding": encoding, "newline": rng.choice(NEWLINES)}
    rewind, write = ("seek", [0], {}), ("write", [lines(rng)], {})
    calls = some(rng, lambda r: r.choice([reading(r), reading(r), reading(r), rewind]), 6) + [("read", [], {}), newlines]
    yield case("io.wrapper", encoded(rng, lines(rng), encoding), calls, **options)
    calls = some(rng, lambda r: r.choice([write, write, ("seek", [0, 2], {}), ("truncate", [], {})]), 3) + [rewind, ("read", [], {})]
    yield case("io.file", encoded(rng, lines(rng), encoding), rng.choice(["r", "w", "a", "r+", "w+", "a+"]), calls, **options)
    calls = some(rng, lambda r: r.choice([reading(r), ("tell", [], {})]), 8)
    yield case("io.wrapper", lines(rng).encode(), calls, encoding="utf-8", newline="\n")


def cases(rng, scale):
    for alias, name in encodings.aliases.aliases.items():
        if not name.startswith(MISSING):
            yield case("str.encode", "aéЖ€", rng.choice([alias, alias.upper().replace("_", "-"), f" {alias}!"]), "replace")
    for name in ["", "utf.8", "iso8859.1", "latin.1", "u t f 8", "utf\0", None]:
        yield case("str.encode", "a", name)
    for _ in range(500 * scale):
        yield from codec_cases(rng)
    for _ in range(150 * scale):
        yield from multibyte_cases(rng)
        yield from file_cases(rng)

    # An escaped byte ahead of any byte-order mark.
    for data in [b"\xd8\0\0\x80", b"\xff\xff\x11a", b"\x80\xd8\xff\0\xd8", b"\x80\xff\xfe\0\0"]:
        yield case("open", data, encoding="utf-32", errors="surrogateescape")

    # Characters and line ends that straddle two chunks, and a fault in the second.
    for encoding in ["utf-8", "utf-16", "utf-8-sig"]:
        for tail in ["\r\nb", "😀\r", "\ud800"]:
            for filler in range(8187, 8193) if encoding != "utf-16" else range(4093, 4097):
                calls = [("readline", [], {}), ("readline", [], {}), ("read", [], {})]
                yield case("io.wrapper", encoded(rng, "a" * filler + tail, encoding), calls[:1] if tail == "\ud800" else calls, encoding=encoding)


def keep(case, answer):
    """A high surrogate followed by a low one is one character in C#."""
    return not re.search(r"\\ud[89ab]..\\ud[c-f]", answer)
