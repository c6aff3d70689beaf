"""Writes the Unicode character names of PySharp.Core by asking Python about every code point.

    python3.13 tools/generate_names.py

The file is zlib-compressed text. Each line names the code point after the last, and "@hex" moves to another.
After a line with "=", the names are aliases. Names that follow a rule (Hangul, CJK) are left out.
"""

import sys
import unicodedata
import zlib
from pathlib import Path

OUTPUT = Path(__file__).parent.parent / "src/PySharp.Core/Unicode/CharacterNames.zlib"
BY_RULE = ("HANGUL SYLLABLE ", "CJK UNIFIED IDEOGRAPH-")

# Python can look an alias up but cannot list them. These are those of the controls and the invisible characters.
ALIASES = """NULL,NUL,START OF HEADING,SOH,START OF TEXT,STX,END OF TEXT,ETX,END OF TRANSMISSION,EOT,ENQUIRY,ENQ,ACKNOWLEDGE,ACK
ALERT,BEL,BACKSPACE,BS,CHARACTER TABULATION,HORIZONTAL TABULATION,HT,TAB,LINE FEED,NEW LINE,END OF LINE,LF,NL,EOL
LINE TABULATION,VERTICAL TABULATION,VT,FORM FEED,FF,CARRIAGE RETURN,CR,SHIFT OUT,SO,SHIFT IN,SI,DATA LINK ESCAPE,DLE
DEVICE CONTROL ONE,DC1,DEVICE CONTROL TWO,DC2,DEVICE CONTROL THREE,DC3,DEVICE CONTROL FOUR,DC4,NEGATIVE ACKNOWLEDGE,NAK
SYNCHRONOUS IDLE,SYN,END OF TRANSMISSION BLOCK,ETB,CANCEL,CAN,END OF MEDIUM,EOM,EM,SUBSTITUTE,SUB,ESCAPE,ESC
FILE SEPARATOR,FS,GROUP SEPARATOR,GS,RECORD SEPARATOR,RS,UNIT SEPARATOR,US,SP,DELETE,DEL,NEXT LINE,NEL
CONTROL SEQUENCE INTRODUCER,CSI,STRING TERMINATOR,ST,OPERATING SYSTEM COMMAND,OSC,NBSP,SHY,CGJ,ALM,MVS,ZWSP,ZWNJ,ZWJ
LRM,RLM,LRE,RLE,PDF,LRO,RLO,NNBSP,MMSP,WJ,LRI,RLI,FSI,PDI,BYTE ORDER MARK,BOM,ZWNBSP""".replace("\n", ",").split(",")


def lines():
    expected = None
    for point in range(sys.maxunicode + 1):
        name = unicodedata.name(chr(point), None)
        if name and not name.startswith(BY_RULE):
            yield from [name] if point == expected else [f"@{point:x}", name]
            expected = point + 1
    yield "="
    for alias in ALIASES + [f"VS{number}" for number in range(1, 257)]:
        yield from [f"@{ord(unicodedata.lookup(alias)):x}", alias]


if __name__ == "__main__":
    assert unicodedata.unidata_version == "15.1.0"
    OUTPUT.write_bytes(zlib.compress("\n".join(lines()).encode(), 9))
