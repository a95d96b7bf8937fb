# yaml-language-server: $schema=../metaschema.json
family: "863-865"
label: {en: Enumeration and chronology, fr: Énumération et chronologie, machine_translated: true}
definition:
  en: Fields that give the numbers and dates of the parts held. Subfield $8 ties each to its captions in 853-855.
  fr: >-
    Zones qui donnent les numéros et les dates des parties détenues. La sous-zone $8 relie chacune à ses
    libellés en 853-855.
fields:
  "863": {use: holdings/863, official_page: https://www.loc.gov/marc/holdings/hd863.html}
  "864": {use: holdings/864, official_page: https://www.loc.gov/marc/holdings/hd864.html}
  "865": {use: holdings/865, official_page: https://www.loc.gov/marc/holdings/hd865.html}
