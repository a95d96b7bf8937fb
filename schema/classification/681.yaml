# yaml-language-server: $schema=../metaschema.json
tag: "681"
label:
  en: Classification example tracing note
  fr: Note de rappel d'exemple de classification
  machine_translated: true
definition:
  en: >-
    Records that another record cites this number in a note or reference, so that the citation can be
    corrected if the number changes.
  fr: >-
    Signale qu'une autre notice cite cet indice dans une note ou un renvoi, afin qu'on puisse corriger la
    citation si l'indice change.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    use: span-start
    definition:
      en: The number, or start of the span, in 153 of the record that does the citing.
      fr: Indice, ou début de la séquence, en 153 de la notice où se trouve la citation.
  "c": {use: span-end}
  "i":
    use: text-around-numbers
    definition:
      en: The words around the number, such as Example under, which say how the other record cites this one.
      fr: Mots qui entourent l'indice, comme « Exemple sous », et disent comment l'autre notice cite celle-ci.
  "y": {use: table-sequence-number-in-notes}
  "z": {use: table-identification}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [dewey-traces-no-examples]
examples:
  - "681 ##$iExample under$aQL568.A6$iHoneybee (Zoology)"
