import io

from marcsmith import validate_file

RECORD = "=LDR  00000nam\\a2200000\\\\\\4500\n=008  260105s2020||||quc|||||||||||||||||fre\\d\n=245  00$aLe mot\n=020  \\\\$a«\xa0liberté\xa0»\n"


def test_a_french_quotation_in_windows_1252_does_not_pass_for_utf8():
    saved = (io.BytesIO(RECORD.encode(encoding)) for encoding in ("windows-1252", "utf-8"))
    legacy, clean = ([(f.rule, f.value) for f in validate_file(file)] for file in saved)
    assert legacy == clean
    assert [value for _, value in clean] == ["«\xa0liberté\xa0»"]
