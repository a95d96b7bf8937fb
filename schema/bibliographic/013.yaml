# yaml-language-server: $schema=../metaschema.json
tag: "013"
label: {en: Patent control information, fr: Données de contrôle des brevets}
definition:
  en: >-
    Identifies a patent or similar document by its number, the country that issued it, its kind and its
    dates. An application and the patent granted on it each get a field.
  fr: >-
    Identifie un brevet ou un document analogue par son numéro, le pays qui l'a délivré, son genre et ses
    dates. La demande et le brevet accordé font chacun l'objet d'une zone.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Number, fr: Numéro}, repeatable: false}
  "b": {use: country}
  "c": {label: {en: Type of number, fr: Genre de numéro}, repeatable: false}
  "d": {use: holds-date, label: {en: Date, fr: Date}, repeatable: true}
  "e": {label: {en: Status, fr: Statut}, repeatable: true}
  "f": {label: {en: Party to document, fr: Parties associées au document}, repeatable: true}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "013 ##$a174465$bxxu$cA$d18760307"
