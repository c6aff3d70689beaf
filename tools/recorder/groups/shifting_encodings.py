"""ISO 2022 and HZ, in which the meaning of a byte depends on those before it."""

from groups.encodings_and_files import HANDLERS, damaged, reading
from inputs import case, some

ENCODINGS = ["iso2022_jp", "iso2022_jp_1", "iso2022_jp_2", "iso2022_jp_ext", "iso2022_kr", "hz"]
LETTERS = "ab~\\ \n\n\rあ漢¥‾ｱéα€가똠\u3164们丂\uff3c😀\udc80"
PIECES = [
    *(b"\x1b" + rest for rest in b"(B (B (J (I (A $B $B $@ $A $(A $(C $(D $)C $)C )B )J .A .F .J .B N N &@ [0m [1A ( $ $(".split()),
    *(b"\x1b", b"\x0e", b"\x0e", b"\x0f", b"\n", b"\r", b" ", b"\x7f", b"\xa1", b"\xe9", b"&@", b"1111111"),
    *(b"0!", b"0!", b'$"', b"!@", b'"7', b"$T", b"+1", b"a", b"\\", b"B", b"~", b"~{", b"~{", b"~}", b"~~", b"~\n"),
]


def content(rng, letters=LETTERS):
    return "".join(rng.choices(letters, k=rng.randint(0, 7)))


def cases(rng, scale):
    for _ in range(250 * scale):
        encoding, errors = rng.choice(ENCODINGS), rng.choice(HANDLERS)
        # After a long replacement, CPython's hz may write a tilde once instead of twice.
        letters = LETTERS.replace("~", "") if encoding == "hz" and errors.endswith(("slashreplace", "refreplace", "namereplace")) else LETTERS
        sound = content(rng).encode(encoding, "ignore")
        yield case("str.encode", content(rng, letters) + rng.choice(["", "\x1b", "\x0e"]), encoding, errors)
        yield case("bytes.decode", damaged(rng, sound), encoding, errors)
        yield case("bytes.decode", b"".join(rng.choices(PIECES, k=rng.randint(1, 8))), encoding, rng.choice([errors, "backslashreplace"]))
        yield case("open", damaged(rng, sound), encoding=encoding, errors=errors)

        rewind = ("seek", [0], {})
        calls = some(rng, lambda r: r.choice([reading(r), reading(r), rewind]), 6)
        yield case("io.wrapper", sound, calls, encoding=encoding)
        calls = some(rng, lambda r: r.choice([("write", [content(r, letters)], {})] * 4 + [rewind, ("seek", [0, 2], {})]), 5)
        yield case("io.file", sound, rng.choice(["w", "a", "r+"]), calls, encoding=encoding, errors=errors)

        options = rng.choice([{"newline": "\r\n"}, {"errors": "ignore"}, {"encoding": encoding}, {"line_buffering": True}])
        calls = [("write", [content(rng, letters)], {}), ("reconfigure", [], options), ("write", [content(rng, letters)], {})]
        yield case("io.wrapper", b"", calls, encoding=encoding, errors=errors)

    # An escape sequence or a character that straddles two chunks.
    for encoding in ENCODINGS:
        for filler in range(8183, 8193):
            yield case("io.wrapper", ("a" * filler + "あα\nb").encode(encoding), [("readline", [], {})] * 2, encoding=encoding)
