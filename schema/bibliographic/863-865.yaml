# yaml-language-server: $schema=../metaschema.json
family: "863-865"
label: {en: Enumeration and chronology, fr: Énumération et chronologie, machine_translated: true}
definition:
  en: >-
    The numbers and dates of the parts held, one issue or one range to a field. They are bare values: each
    takes its caption from the same subfield of the 853-855 field that $8 links to.
  fr: >-
    Numéros et dates des parties détenues, à raison d'une livraison ou d'une tranche par zone. Ce sont des
    valeurs nues : chacune prend son libellé dans la même sous-zone de la zone 853-855 à laquelle renvoie
    $8.
fields:
  "863": {use: holdings/863, official_page: https://www.loc.gov/marc/holdings/hd863.html}
  "864": {use: holdings/864, official_page: https://www.loc.gov/marc/holdings/hd864.html}
  "865": {use: holdings/865, official_page: https://www.loc.gov/marc/holdings/hd865.html}
