# yaml-language-server: $schema=../metaschema.json
tag: "510"
label: {en: Citation/references note, fr: Note de citation ou de référence}
definition:
  en: >-
    Points to a bibliography or catalogue that describes the resource, or to a service that indexes or
    reviews it. Works that the resource itself cites belong in 504.
  fr: >-
    Renvoie à une bibliographie ou à un catalogue qui décrit la ressource, ou à un service qui l'indexe ou
    la recense. Les ouvrages que la ressource cite elle-même relèvent de la zone 504.
repeatable: true
indicator1:
  label:
    en: Coverage/location in source
    fr: Couverture ou localisation dans la source
    machine_translated: true
  definition:
    en: 0 to 2 say how fully a service indexes a serial; 3 and 4 say whether $c gives the place of a citation.
    fr: >-
      Les valeurs 0 à 2 disent dans quelle mesure un service indexe une publication en série; 3 et 4, si
      la sous-zone $c situe la citation.
  codes:
    "0": {en: Coverage unknown, fr: Couverture inconnue}
    "1": {en: Coverage complete, fr: Couverture complète}
    "2": {en: Coverage is selective, fr: Couverture sélective}
    "3": {en: Location in source not given, fr: Pas de localisation exacte dans la source}
    "4": {en: Location in source given, fr: Localisation exacte indiquée dans la source}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Name of source, fr: Nom de la source}, repeatable: false}
  "b": {label: {en: Coverage of source, fr: Couverture de la source}, repeatable: false}
  "c": {label: {en: Location within source, fr: Localisation à l'intérieur de la source}, repeatable: false}
  "u":
    use: uri
    history:
      - {year: 2009, change: new}
  "x": {use: issn}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
examples:
  - "510 2#$aZoological record,$b1991-"
  - "510 4#$aGagnon, P. Essai de bibliographie canadienne,$cI, 1482"
