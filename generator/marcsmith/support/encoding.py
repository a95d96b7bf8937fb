"""Tells UTF-8 with some damage from text in another encoding."""

import re

# In Windows-1252, an accented letter, a no-break space and a closing guillemet happen to be UTF-8.
_END_OF_FRENCH_QUOTATION = re.compile(rb"[\xe0-\xef]\xa0\xbb")


def utf8_outweighs(data: bytes) -> bool:
    """Whether more of what is not ASCII is UTF-8 than is not. Other encodings seldom pass for it."""
    data = _END_OF_FRENCH_QUOTATION.sub(b"", data)
    sound = data.decode("utf-8", "ignore")
    characters = len(sound) - len(sound.encode("ascii", "ignore"))
    return characters > 0 and 2 * characters >= len(data) - len(sound.encode())
