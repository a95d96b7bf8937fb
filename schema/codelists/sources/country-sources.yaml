# yaml-language-server: $schema=../../metaschema.json
label:
  en: Country code and term source codes
  fr: Codes sources des codes et termes de pays
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  iso3166: Codes for the representation of names of countries and their subdivisions-Part 1, Country codes
  iso3166-2: >-
    Codes for the representation of names of countries and their subdivisions-Part 2, Country subdivision
    codes
  marccountry: MARC Code List for Countries
  swdl: Ländercode der Schlagwortnormdatei (SWD)
