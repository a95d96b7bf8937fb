"""Each family of rule on a field passes what is right, and gives one finding on what is wrong."""

import pytest

# A line is a format, a field and, after an arrow, its one finding.
SOURCES = r"""
bibliographic 650 #7$aPonds$2fast
bibliographic 650 #7$aPonds -> missingSubfield
bibliographic 650 #0$aPonds.$2fast -> unexpectedSubfield
bibliographic 700 1#$aRoe, Jo$2naf
bibliographic 024 7#$a10.1000/1 -> missingSubfield
bibliographic 024 8#$a17$2doi -> unexpectedSubfield
bibliographic 086 ##$aA 1.1$2sudocs
bibliographic 086 ##$aA 1.1 -> missingSubfield
bibliographic 086 0#$aA 1.1$2sudocs -> unexpectedSubfield
bibliographic 082 04$a577.63$223
bibliographic 082 04$a577.63
bibliographic 082 74$a577.63 -> missingSubfield
bibliographic 083 0#$a577.63$223
bibliographic 055 #8$aKF385$2kfmod
bibliographic 055 #0$aKF385$2kfmod -> unexpectedSubfield
bibliographic 856 7#$uirc://example.org -> missingSubfield
authority 750 #7$aPonds -> missingSubfield
holdings 852 7#$aCaQMU$h17 -> missingSubfield
classification 750 #0$aPonds$2fast -> unexpectedSubfield
community 650 #7$aPonds -> missingSubfield
"""
CONDITIONS = r"""
bibliographic 017 ##$aPA 1-2 -> missingSubfield
bibliographic 034 0#$aa$dW0750000$eW0740000$fN0460000$gN0450000
bibliographic 034 0#$aa$dW0750000$eW0740000$fN0460000 -> missingSubfield
bibliographic 037 ##$a17 -> missingSubfield
bibliographic 043 ##$an-cn-qu$2CaQMU -> unexpectedSubfield
bibliographic 100 10$aRoe, Jo. -> deprecatedCode
bibliographic 100 0#$aLouis$bXIV
bibliographic 100 1#$aLouis$bXIV -> unexpectedSubfield
bibliographic 246 1#$iOn the box:$aPonds
bibliographic 246 14$iOn the box:$aPonds -> unexpectedSubfield
bibliographic 362 0#$aVol. 1$zCatalogue. -> unexpectedSubfield
classification 153 ##$a577.63 -> missingSubfield
"""
LINKS = r"""
bibliographic 245 10$6880-01$aPrud.
bibliographic 245 10$6880-1$aPrud. -> patternMismatch
bibliographic 245 10$6245-01$aPrud. -> patternMismatch
bibliographic 880 10$6245-01/(N$aПруд.
bibliographic 880 10$6245-01/Cyrl$aПруд.
bibliographic 880 10$6245-01/{dollar}1$a池.
bibliographic 880 10$6245-01/(3/r$aبركة.
bibliographic 880 10$6245-01/Cyrillic$aПруд. -> patternMismatch
bibliographic 880 #7$6650-00$aПруды -> missingSubfield
bibliographic 500 ##$81\c$aA note.
bibliographic 500 ##$812.3\x$aA note.
bibliographic 500 ##$81\q$aA note. -> patternMismatch
bibliographic 500 ##$8one$aA note. -> patternMismatch
holdings 863 40$81.1$a1
holdings 863 40$81.$a1 -> patternMismatch
holdings 852 ##$81\c$aCaQMU -> patternMismatch
"""
NUMBERS = r"""
bibliographic 020 ##$a080442957X
bibliographic 020 ##$a0-8044-2957-X (pbk.) :
bibliographic 020 ##$a0804429571 -> invalidChecksum
bibliographic 020 ##$a080442957 -> invalidChecksum
bibliographic 776 08$tPonds$z9780306406157
bibliographic 776 08$tPonds$z9780306406158 -> invalidChecksum
bibliographic 022 ##$a0317-8471
bibliographic 022 ##$a2434-561X
bibliographic 022 ##$a0317-8472 -> invalidChecksum
bibliographic 022 ##$y0317-8472$z0317-8473
bibliographic 023 0#$a0317-8472 -> invalidChecksum
bibliographic 490 0#$aPonds,$x0317-8471 ;$v3
bibliographic 490 0#$aPonds,$x0317-8472 ;$v3 -> invalidChecksum
bibliographic 490 0#$aPonds,$y0317-8472 ;$v3
holdings 022 ##$a0317-8472 -> invalidChecksum
authority 020 ##$a0804429571 -> invalidChecksum
bibliographic 024 3#$a4006381333931
bibliographic 024 3#$a4006381333932 -> invalidChecksum
bibliographic 024 3#$z4006381333932
bibliographic 024 8#$a4006381333932
bibliographic 024 0#$aCAB123456789
bibliographic 024 0#$aCAB12345678 -> patternMismatch
bibliographic 024 1#$a036000291452
bibliographic 024 1#$a4006381333931 -> patternMismatch
bibliographic 024 2#$aM230671187
bibliographic 024 2#$a230671187 -> patternMismatch
bibliographic 010 ##$a###85000002#
bibliographic 010 ##$a###85000002#/AC/r86
bibliographic 010 ##$a2001000002
bibliographic 010 ##$a85-2 -> patternMismatch
bibliographic 010 ##$a##200100002 -> patternMismatch
bibliographic 010 ##$z85-2
authority 010 ##$an##79000002#
authority 010 ##$aN##79000002# -> patternMismatch
bibliographic 030 ##$aponds -> patternMismatch
"""
CODES = r"""
bibliographic 040 ##$aCaQMU$bfre$erda
bibliographic 040 ##$aCaQMU$bfra -> undefinedCode
bibliographic 040 ##$aCaQMU$erad2 -> undefinedCode
bibliographic 040 ##$aCaQMU$eRules of the house
bibliographic 041 1#$afre$hzzq -> undefinedCode
bibliographic 041 0#$aen$2iso639-1 -> unexpectedSubfield
community 041 0#$azzq -> undefinedCode
authority 377 ##$azzq -> undefinedCode
authority 377 #7$afra$2iso639-3
bibliographic 042 ##$apcc$adlr
bibliographic 043 ##$an-cn---
bibliographic 043 ##$an-cn -> undefinedCode
bibliographic 043 ##$ae-ur-kz -> deprecatedCode
bibliographic 044 ##$aquc$afr
bibliographic 044 ##$aqq -> undefinedCode
bibliographic 047 ##$afg$apr
bibliographic 047 ##$aqq -> undefinedCode
bibliographic 048 ##$aka01$bva
bibliographic 048 ##$aqq01 -> undefinedCode
bibliographic 700 1#$aRoe, Jo$4aut$4ill.
bibliographic 700 1#$aRoe, Jo$4http://id.loc.gov/vocabulary/relators/aut
bibliographic 700 1#$aRoe, Jo$4author -> undefinedCode
authority 750 #0$4=EQ$aPonds
bibliographic 336 ##$atexte$2rdacontent/fre
bibliographic 655 #7$aMaps.$2lcgft.
bibliographic 655 #7$aMaps.$2lcgtf -> undefinedCode
bibliographic 650 #7$aPonds.$2fats -> undefinedCode
"""
DATES = r"""
bibliographic 005 20240229235959.0
bibliographic 005 20240230120000.0 -> patternMismatch
bibliographic 005 20240229240000.0 -> patternMismatch
holdings 005 20240229 -> patternMismatch
bibliographic 008 240131s2024####quc###########000#0#fre#d
bibliographic 008 240431s2024####quc###########000#0#fre#d -> patternMismatch
bibliographic 008 240131s20x4####quc###########000#0#fre#d -> undefinedCode
holdings 008 2403154p####8###1001aaeng0000000
holdings 008 2403154p####8###1001aaeng0241315 -> patternMismatch
holdings 008 2403004p####8###1001aaeng0240315
holdings 008 2400004p####8###1001aaeng0240315 -> patternMismatch
holdings 008 2404314p####8###1001aaeng0240315 -> patternMismatch
bibliographic 008 240100s2024####quc###########000#0#fre#d -> patternMismatch
bibliographic 007 he#amb024baca
bibliographic 007 he#amb24#baca -> patternMismatch
bibliographic 033 00$a1967----
bibliographic 033 01$a196704271430-0400
bibliographic 033 00$a1967 -> patternMismatch
bibliographic 033 00$a19671327 -> patternMismatch
bibliographic 033 20$a19670427$a19671029
bibliographic 033 20$a19670427 -> subfieldCount
bibliographic 033 #0$a19670427 -> unexpectedSubfield
bibliographic 263 ##$a202611
bibliographic 263 ##$a2611
bibliographic 263 ##$a202613 -> patternMismatch
bibliographic 306 ##$a1:30 -> patternMismatch
authority 883 0#$81\p$d2024-01-31 -> patternMismatch
"""
CASES = (SOURCES + CONDITIONS + LINKS + NUMBERS + CODES + DATES).split("\n")


@pytest.mark.parametrize("case", [line for line in CASES if line])
def test_a_field(validator, case):
    given, _, expected = case.partition(" -> ")
    found = validator.validate_field(*given.split(" ", 1))
    assert [finding.rule for finding in found] == expected.split()


@pytest.mark.parametrize(
    "text", ["041 0#$azzq", "043 ##$an-zz---", "044 ##$aqq", "700 1#$aRoe$4zzq", "650 #7$aA$2zzq"]
)
def test_a_code_that_an_outside_list_lacks_is_only_a_warning(validator, text):
    assert [each.severity for each in validator.validate_field("bibliographic", text)] == [
        "warning"
    ]


def test_a_direction_mark_may_end_the_link_of_a_right_to_left_field(validator):
    assert validator.validate_field("bibliographic", "880 10$6245-01/(2/r\u200f$aברכה.") == []
