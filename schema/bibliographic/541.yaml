# yaml-language-server: $schema=../metaschema.json
tag: "541"
label: {en: Immediate source of acquisition note, fr: Note sur la source immédiate d'acquisition}
definition:
  en: >-
    From whom, how and when the institution got the material, by gift, purchase or transfer. Owners before
    that go in 561.
  fr: >-
    De qui, comment et quand l'établissement a obtenu les documents : don, achat ou versement. Les
    propriétaires précédents vont en 561.
repeatable: true
indicator1:
  use: privacy
  history:
    - {year: 2004, change: new}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Source of acquisition, fr: Source d'acquisition}, repeatable: false}
  "b": {use: address, repeatable: false}
  "c": {label: {en: Method of acquisition, fr: Méthode d'acquisition}, repeatable: false}
  "d": {label: {en: Date of acquisition, fr: Date d'acquisition}, repeatable: false}
  "e": {label: {en: Accession number, fr: Numéro d'acquisition}, repeatable: false}
  "f": {label: {en: Owner, fr: Propriétaire}, repeatable: false}
  "h": {label: {en: Purchase price, fr: Prix d'achat}, repeatable: false}
  "n": {use: extent}
  "o": {use: type-of-unit}
  "3": {use: materials-specified}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-principle]
examples:
  - "541 1#$cGift;$aPond Life Society;$d2019;$e2019-044."
  - "541 0#$cAchat ;$aLibrairie du Vieux-Quai ;$d2021 ;$h450 {dollar}."
