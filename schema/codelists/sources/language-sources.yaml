# yaml-language-server: $schema=../../metaschema.json
label:
  en: Language code and term source codes
  fr: Codes sources des codes et termes de langue
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  austlang: AUSTLANG
  din2335: "Sprachenzeichen: DIN 2335"
  glotto: Glottolog
  iso639-1: "Codes for the representation of names of languages--Part 1: Alpha-2 code (ISO 639-1:2002)"
  iso639-2b: >-
    Codes for the representation of names of languages--Part 2: Alpha-3 code (ISO 639-2B:2002) (Geneva:
    International Organization for Standardization)
  iso639-3: >-
    Codes for the representation of names of languages--Part 3: Alpha-3 code for comprehensive coverage of
    languages
  iso639-5: iso639-5
  knia: "Kody naimenovanii íàzykov: GOST 7.75-97"
  lrwl: Dalby, David. The Linguasphere Register of the World's Languages and Speech Communities
  rfc3066: Tags for the Identification of Languages (January 2001) (The Internet Society)
  rfc4646: Tags for Identifying Languages (September 2006) (The Internet Society)
  rfc5646: Tags for Identifying Languages (September 2009) (The Internet Society)
  walso: walso
