# yaml-language-server: $schema=../metaschema.json
tag: "575"
label:
  en: Accommodations for the disabled note
  fr: Note sur les aménagements pour les personnes handicapées
  machine_translated: true
definition:
  en: What is provided for people with disabilities, in words. Field 007 gives part of it in code.
  fr: >-
    Aménagements et services offerts aux personnes handicapées, en toutes lettres. La zone 007 en donne
    une partie sous forme codée.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Accommodations for the disabled note
      fr: Note sur les aménagements pour les personnes handicapées
      machine_translated: true
    definition:
      en: >-
        The provisions in free wording, such as ramps, adapted washrooms, braille, sign language or special
        transport.
      fr: >-
        Aménagements décrits librement, comme les rampes, les toilettes adaptées, le braille, la langue des
        signes ou le transport adapté.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation]
examples:
  - "575 ##$aRamp at the side door; hearing loop in the main hall."
