# yaml-language-server: $schema=../metaschema.json
tag: "681"
label: {en: Subject example tracing note, fr: Note de rappel d'exemple de vedette-matière}
definition:
  en: >-
    Records that another subject record cites this heading in a note or complex reference (260, 360, 680),
    so that the citation can be corrected if the heading changes.
  fr: >-
    Signale qu'une autre notice de sujet cite cette vedette dans une note ou un renvoi complexe (260, 360,
    680), afin qu'on puisse corriger la citation si la vedette change.
repeatable: true
indicator1:
  use: undefined
  formerly:
    - label: {en: Print constant, fr: Constante d'impression, machine_translated: true}
      codes:
        "0":
          en: No print constant required
          fr: Aucune constante d'impression requise
          machine_translated: true
        "1": {en: Example under, fr: Exemple sous, machine_translated: true}
        "2": {en: Note under, fr: Note sous, machine_translated: true}
        "3": {en: Example under reference from, fr: Exemple sous le renvoi de, machine_translated: true}
      history:
        - {year: 1997, change: obsolete, scope: can-marc}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Subject heading or subdivision term, fr: Vedette-matière ou terme de subdivision}
    definition:
      en: The 1XX of the other record, the one whose note or reference cites this heading.
      fr: Vedette 1XX de l'autre notice, celle dont la note ou le renvoi cite la présente vedette.
    repeatable: true
    history:
      - {year: 1991, change: redefined, scope: usmarc}
  "i":
    use: text-around-headings
    definition:
      en: Words such as "Example under" or "Note under", which say how the other record uses this heading.
      fr: >-
        Mots comme « Exemple sous » ou « Note sous », qui disent l'emploi que l'autre notice fait de cette
        vedette.
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "681 ##$iNote sous$aApiculture"
