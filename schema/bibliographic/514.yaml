# yaml-language-server: $schema=../metaschema.json
tag: "514"
label: {en: Data Quality Note, fr: Note sur la qualité des données}
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Attribute accuracy report, fr: Rapport sur l'exactitude des caractéristiques}
    repeatable: false
  "b": {label: {en: Attribute accuracy value, fr: Valeur d'exactitude des caractéristiques}, repeatable: true}
  "c":
    label: {en: Attribute accuracy explanation, fr: Explication de l'exactitude des caractéristiques}
    repeatable: true
  "d": {label: {en: Logical consistency report, fr: Rapport sur la cohérence logique}, repeatable: false}
  "e": {label: {en: Completeness report, fr: Rapport sur l'intégralité}, repeatable: false}
  "f":
    label: {en: Horizontal position accuracy report, fr: Rapport sur l'exactitude de position horizontale}
    repeatable: false
  "g":
    label: {en: Horizontal position accuracy value, fr: Valeur d'exactitude de position horizontale}
    repeatable: true
  "h":
    label:
      en: Horizontal position accuracy explanation
      fr: Explication de l'exactitude de position horizontale
    repeatable: true
  "i":
    label: {en: Vertical positional accuracy report, fr: Rapport sur l'exactitude de position verticale}
    repeatable: false
  "j":
    label: {en: Vertical positional accuracy value, fr: Valeur d'exactitude de position verticale}
    repeatable: true
  "k":
    label:
      en: Vertical positional accuracy explanation
      fr: Explication de l'exactitude de position verticale
    repeatable: true
  "m": {label: {en: Cloud cover, fr: Couverture nuageuse}, repeatable: false}
  "u": {use: uri-in-notes}
  "z": {use: display-note}
  "6": {use: linkage}
  "8": {use: field-link}
