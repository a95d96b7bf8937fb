# yaml-language-server: $schema=../metaschema.json
tag: "048"
label: {en: Number of musical instruments or voices code, fr: Code relatif au nombre d'instruments et de voix}
definition:
  en: >-
    The instruments and voices that a piece calls for, each as a two-letter code that may be followed by a
    two-digit count. Field 382 does the same with terms.
  fr: >-
    Instruments et voix qu'exige une pièce, chacun désigné par un code de deux lettres que peut suivre un
    nombre de deux chiffres. La zone 382 fait de même avec des termes.
repeatable: true
indicator1:
  use: undefined
  formerly:
    - label:
        en: Relationship of performer to work
        fr: Relation entre l'interprète et l'œuvre
        machine_translated: true
      codes:
        "0": {en: One performer to a part, fr: Un interprète par partie, machine_translated: true}
        "1":
          en: More than one performer to some or all parts
          fr: Plusieurs interprètes pour certaines parties ou pour toutes
          machine_translated: true
        "2": {en: Soloist with such an ensemble, fr: Soliste avec un tel ensemble, machine_translated: true}
      history:
        - {year: 1981, change: obsolete, scope: music}
indicator2:
  label: {en: Source of code, fr: Source du code}
  definition:
    en: Blank for codes from the MARC list; 7 for those of another list, named in $2.
    fr: Blanc pour les codes de la liste MARC; 7 pour ceux d'une autre liste, nommée en $2.
  codes:
    "#": {en: MARC code, fr: Code MARC}
    "7": {use: source-in-subfield-2}
  history:
    - {year: 2005, change: new}
subfields:
  "a": {label: {en: Performer or ensemble, fr: Interprète ou ensemble}, repeatable: true}
  "b": {label: {en: Soloist, fr: Soliste}, repeatable: true}
  "2":
    use: source-of-code
    codelist: instrumentation-sources
    history:
      - {year: 2005, change: new}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
  - when: {indicator2: "#"}
    unless: {subfield: "2"}
    check: {of: ["a", "b"], codelist: instruments-and-voices}
examples:
  - "048 ##$awc01$asc01$aka01"
