# yaml-language-server: $schema=../metaschema.json
tag: "336"
label: {en: Content type, fr: Type de contenu}
definition:
  en: >-
    What the content is made of, whatever carries it: text, still images, performed music, spoken word.
    With 337 and 338, it replaces the general material designation of 245 $h.
  fr: >-
    Ce dont le contenu est fait, quel qu'en soit le support : texte, image fixe, musique exécutée, parole
    énoncée. Avec les zones 337 et 338, elle remplace l'indication générale du genre de document de 245
    $h.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Content type term, fr: Type de contenu}, repeatable: true}
  "b": {label: {en: Content type code, fr: Code du type de contenu}, repeatable: true}
  "0":
    use: authority-number
    history:
      - {year: 2015, change: new}
  "1": {use: real-world-object-uri}
  "2": {use: source, codelist: genre-form-sources}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
examples:
  - "336 ##$acartographic image$bcri$2rdacontent"
  - "336 ##$atexte$btxt$2rdacontent/fre"
history:
  - {year: 2009, change: new}
