# yaml-language-server: $schema=../metaschema.json
tag: "336"
label: {en: Content Type, fr: TYPE DE CONTENU}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Content type term, fr: Type de contenu}, repeatable: true}
  "b": {use: content-type-code}
  "0":
    use: authority-record-control-number-or-standard-number-in-authority-335
    history:
      - {year: 2015, change: new}
  "1": {use: real-world-object-uri, label: {en: Real World Object URI, fr: URI de l’objet du monde réel}}
  "2": {use: source}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link-and-sequence-number}
history:
  - {year: 2009, change: new}
