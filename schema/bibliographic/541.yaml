# yaml-language-server: $schema=../metaschema.json
tag: "541"
label: {en: Immediate Source of Acquisition Note, fr: Note sur la source immédiate d'acquisition}
repeatable: true
indicator1:
  use: privacy
  history:
    - {year: 2004, change: new}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Source of acquisition, fr: Source de l'acquisition}, repeatable: false}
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
