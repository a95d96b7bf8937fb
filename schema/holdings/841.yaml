# yaml-language-server: $schema=../metaschema.json
tag: "841"
label: {en: Holdings coded data values, fr: Données codées sur les fonds}
definition:
  en: >-
    When holdings are embedded in a bibliographic record, keeps the codes that a separate holdings record
    would have in its leader and 008, so that one can be rebuilt.
  fr: >-
    Lorsque le fonds est intégré à une notice bibliographique, conserve les codes qu'une notice de fonds
    distincte aurait dans son guide et sa zone 008, afin qu'on puisse la reconstituer.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Type of record, fr: Type de notice}
    definition:
      en: "Positions 06-09 of the holdings leader: four characters, blanks included."
      fr: "Positions 06-09 du guide de la notice de fonds : quatre caractères, blancs compris."
    repeatable: false
    length: 4
    positions:
      "0": {use: type-of-holdings-record}
      "1-2": {use: undefined-character-positions}
      "3": {use: character-coding-scheme}
  "b":
    label: {en: Fixed-length data elements, fr: Éléments de données de longueur fixe}
    definition:
      en: All 32 positions of the holdings 008.
      fr: Les 32 positions de la zone 008 de la notice de fonds.
    repeatable: false
    length: 32
    positions:
      "0-31":
        label: {en: Holdings 008 values, fr: Valeurs de fonds 008}
        definition:
          en: The same codes, in the same places, as in the 008 of a separate holdings record.
          fr: Mêmes codes, aux mêmes positions, que dans la zone 008 d'une notice de fonds distincte.
  "e":
    label: {en: Encoding level, fr: Niveau d'enregistrement}
    definition: {en: Position 17 of the holdings leader., fr: Position 17 du guide de la notice de fonds.}
    repeatable: false
    length: 1
    positions:
      "0": {use: encoding-level}
examples:
  - "841 ##$ay##a$b2403154p####8###1001aafre0240315$e4"
