# yaml-language-server: $schema=../metaschema.json
tag: "087"
label: {en: Government document classification number, fr: Indice de classification du document officiel}
definition:
  en: The number, stem or range that a government documents scheme gives to the heading, most often an issuing body.
  fr: >-
    Indice, racine ou tranche d'indices qu'un système de classement de documents officiels attribue à la
    vedette, le plus souvent un organisme éditeur.
repeatable: true
indicator1: {use: number-source}
indicator2: {use: undefined}
subfields:
  "a": {use: number-element-start}
  "b": {use: number-element-end}
  "c":
    label: {en: Explanatory information, fr: Information explicative, machine_translated: true}
    definition:
      en: >-
        What sets this number apart, such as the years that it covers, when the heading has several in one
        scheme.
      fr: >-
        Ce qui distingue cet indice, par exemple les années qu'il couvre, lorsque la vedette en a plusieurs
        dans un même système.
    repeatable: false
  "0": {use: authority-number-in-class-numbers}
  "1": {use: real-world-object-uri}
  "2": {use: number-source, codelist: classification-sources}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-blank-first-indicator}
conventions: [no-period-after-document-number, spaces-in-document-numbers, span-and-term-marks-shown, scheme-name-shown]
examples:
  - "087 0#$aI 19"
history:
  - year: 1997
    change: redefined
    was:
      label:
        en: Dewey classification number assigned in Canada
        fr: Indice de classification Dewey attribué au Canada
        machine_translated: true
    scope: can-marc
