# yaml-language-server: $schema=../metaschema.json
family: "853-855"
label: {en: Captions and pattern, fr: Libellés et modèle, machine_translated: true}
definition:
  en: >-
    Fields that name the levels of enumeration and chronology and give the pattern of publication, for the
    basic unit, its supplements and its indexes.
  fr: >-
    Zones qui nomment les niveaux d'énumération et de chronologie et donnent le modèle de publication,
    pour l'unité de base, ses suppléments et ses index.
fields:
  "853": {use: holdings/853, official_page: https://www.loc.gov/marc/holdings/hd853.html}
  "854": {use: holdings/854, official_page: https://www.loc.gov/marc/holdings/hd854.html}
  "855": {use: holdings/855, official_page: https://www.loc.gov/marc/holdings/hd855.html}
