"""The names in braces, such as `{acute}`, by which mnemonic text writes MARC-8 in ASCII."""

import re
from unicodedata import normalize

from marcsmith.records import marc8
from marcsmith.records.limits import MAX_MARKS
from marcsmith.records.model import ReadFault

_NAME = re.compile(rb"\{([A-Za-z0-9]{1,10})\}")
_HEX = re.compile(rb"[0-9A-F]{2}|ea")
_NOT_ASCII = re.compile(r"([^\x00-\x7f]+)")


def _run(first: int, names: bytes) -> dict[bytes, bytes]:
    """Names for consecutive codes, where `-` passes one over."""
    return {name: bytes([code]) for code, name in enumerate(names.split(), first) if name != b"-"}


def _spelt(pairs: bytes) -> dict[bytes, bytes]:
    """From words that are a name, an equals sign and the bytes that it stands for."""
    return {name: text for name, _, text in (each.partition(b"=") for each in pairs.split())}


_DIACRITICS = _run(
    0xE0,
    b"hooka grave acute circ tilde macr breve dot uml caron ring llig rlig rcommaa dblac candra "
    b"cedil ogon dotb dbldotb ringb dblunder under commab rcedil breveb ldbltil rdbltil - - commaa",
) | _spelt(b"diaer=\xe8 hookr=\xf1 vlineb=\xf2 circb=\xf4 hookl=\xf7")
# MARCMaker writes Cyrillic in the Library of Congress's romanization. These are the small letters.
_CYRILLIC = _spelt(
    b"a=a b=b ch=ch d=d dje=\xb3 dze=dz dzhe=d\xe9z e=\xe7e f=f g=g ge=g gh=g gje=\xe2g h=h "
    b"hard=\xb7 i=i ie=\xebi\xece io=\xebi\xeco iuml=\xe8i iy=y j=\xe6i je=j ji=\xe8i k=k kh=kh "
    b"kje=\xe2k l=l lje=lj m=m n=n nje=nj o=o p=p r=r s=s sh=sh shch=shch soft=\xa7 t=t "
    b"ts=\xebt\xecs tshe=\xe2c u=u ubreve=\xe6u v=v y=y ya=\xebi\xeca ye=e yi=i yu=\xebi\xecu "
    b"z=z zh=zh zhua=\xebz\xech"
)
_CAPITAL_NAMES = {b"iuml": b"Iuml", b"ubreve": b"Ubreve", b"zhua": b"ZHua"}


def _capital(text: bytes) -> bytes:
    """Both letters under a ligature are capitals, but for the h of zh."""
    if text.startswith(b"\xeb") and not text.endswith(b"h"):
        return text.upper()
    return re.sub(rb"[a-z]", lambda first: first[0].upper(), text, count=1).replace(
        b"\xb3", b"\xa3"
    )


_CODES = {
    **_DIACRITICS,
    **_run(0x8D, b"joiner nonjoin"),
    **_run(
        0xA1,
        b"Lstrok Ostrok Dstrok THORN AElig OElig softsign middot flat reg plusmn Ohorn Uhorn "
        b"mlrhring - mllhring lstrok ostrok dstrok thorn aelig oelig hardsign inodot pound eth - "
        b"ohorn uhorn - - deg scriptl phono copy sharp iquest iexcl szlig euro",
    ),
    **_run(0x1B, b"esc - gs rs us space excl quot num dollar percnt amp apos lpar rpar ast plus"),
    **_run(0x2C, b"comma hyphen period sol"),
    **_run(0x3A, b"colon semi lt equals gt quest commat"),
    **_run(0x5B, b"lsqb bsol rsqb spcirc spundscr spgrave"),
    **_run(0x7B, b"lcub verbar rcub sptilde"),
    **_spelt(b"alif=\xae ayn=\xb0 mlprime=\xa7 mlPrime=\xb7 ETH=\xa3 pipe=| squf=|"),
    # What follows {esc} to change the script
    **_spelt(b"arab=(3 cjk=$1 cyril=(N greek=g hebrew=(2 latin=(B sub=b super=p"),
    **_spelt(b"sup1=\x1bp1\x1bs sup2=\x1bp2\x1bs sup3=\x1bp3\x1bs"),
    # Characters that MARC-8 lacks, and what MARCMaker puts in their place
    **_spelt(
        b"agr=a bgr=b ggr=g asuper=a osuper=o ordf=a ordm=o brvbar=| dagger=| Dagger=| para=| sect=| "
        b"bull=* curren=* cent=c yen=Y fnof=f divide=/ times=x frac12=1/2 frac14=1/4 frac34=3/4 "
        b"hellip=... mdash=-- ndash=-- shy=- IJlig=IJ ijlig=ij No=No. trade=(Tm) "
        b"lsquo=' lsquor=' rsquo=' rsquor=' "
        b'laquo=" raquo=" ldquo=" rdquo=" rdquofh=" rdquor="'
    ),
    **{name + b"cy": text for name, text in _CYRILLIC.items()},
    **{
        _CAPITAL_NAMES.get(name, name.upper()) + b"cy": _capital(text)
        for name, text in _CYRILLIC.items()
    },
}
# Holds the place of a letter that MARC-8 cannot write, and composes with no diacritic
_STAND_IN = "\0"


def expand(value: str) -> tuple[str, ReadFault | None]:
    """A name that is not known stays as it is: braces may be only braces."""
    parts = _NOT_ASCII.split(value)
    first = None
    for index in range(0, len(parts), 2):
        if "{" not in parts[index]:
            continue
        data = _NAME.sub(_code, parts[index].encode())
        text, found = marc8.decode(data)
        if found and found.kind == "lone-diacritic" and index + 1 < len(parts):
            # Its letter is written as itself.
            text, found = marc8.decode(data + _STAND_IN.encode())
            text, _, marks = text.rpartition(_STAND_IN)
            letter, rest = parts[index + 1][0] + marks, parts[index + 1][1:]
            parts[index + 1] = (letter if marks[MAX_MARKS:] else normalize("NFC", letter)) + rest
        parts[index], first = text, first or found
    return "".join(parts), first


def _code(match: re.Match[bytes]) -> bytes:
    name = match[1]
    if name in _CODES:
        return _CODES[name]
    if len(name) == 1:
        return name
    if name[1:] in _DIACRITICS:
        return _DIACRITICS[name[1:]] + name[:1]
    return bytes([int(name, 16)]) if _HEX.fullmatch(name) else match[0]
