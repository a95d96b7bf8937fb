# yaml-language-server: $schema=../metaschema.json
# Positions that the leaders share.
positions:
  base-address-of-data:
    label: {en: Base address of data, fr: Adresse de base des données}
    pattern: "[0-9 ]{5}"
    form: {en: "five digits, or blanks outside ISO 2709", fr: "cinq chiffres, ou des blancs hors ISO 2709"}

  character-coding-scheme:
    label: {en: Character coding scheme, fr: Système de codages des caractères}
    codes:
      "#": {en: MARC-8, fr: MARC-8}
      "a": {en: UCS/Unicode, fr: Jeu de caractères universels ou Unicode}

  indicator-count:
    label: {en: Indicator count, fr: Compte des indicateurs}
    codes:
      "2":
        en: Number of character positions used for indicators
        fr: Number of character positions used for indicators
        machine_translated: true

  length-of-implementation-portion:
    label:
      en: Length of the implementation-defined portion
      fr: Length of the implementation-defined portion
      machine_translated: true
    codes:
      "0":
        en: Number of characters in the implementation-defined portion of a Directory entry
        fr: Number of characters in the implementation-defined portion of a Directory entry
        machine_translated: true

  length-of-length-portion:
    label:
      en: Length of the length-of-field portion
      fr: Length of the length-of-field portion
      machine_translated: true
    codes:
      "4":
        en: Number of characters in the length-of-field portion of a Directory entry
        fr: Number of characters in the length-of-field portion of a Directory entry
        machine_translated: true

  length-of-start-portion:
    label:
      en: Length of the starting-character-position portion
      fr: Length of the starting-character-position portion
      machine_translated: true
    codes:
      "5":
        en: Number of characters in the starting-character-position portion of a Directory entry
        fr: Number of characters in the starting-character-position portion of a Directory entry
        machine_translated: true

  record-length:
    label: {en: Record length, fr: Longueur de l'enregistrement}
    pattern: "[0-9 ]{5}"
    form: {en: "five digits, or blanks outside ISO 2709", fr: "cinq chiffres, ou des blancs hors ISO 2709"}

  record-status:
    label: {en: Record status, fr: Statut de la notice}
    codes:
      "a": {en: Increase in encoding level, fr: Rehaussement du niveau d'enregistrement}
      "c": {en: Corrected or revised, fr: Notice corrigée ou révisée}
      "d": {en: Deleted, fr: Notice supprimée}
      "n": {en: New, fr: Nouvelle notice}

  subfield-code-length:
    label: {en: Subfield code length, fr: Compte des codes de sous-zones}
    codes:
      "2":
        en: Number of character positions used for a subfield code
        fr: Number of character positions used for a subfield code
        machine_translated: true

  undefined-character-position:
    label: {en: Undefined character position, fr: Position de caractère non définie}
    codes:
      "#": {use: undefined}

  undefined-character-positions:
    label: {en: Undefined character positions, fr: Positions de caractères non définies}
    codes:
      "#": {use: undefined}

  undefined-in-entry-map:
    label: {en: Undefined, fr: Non définie}
    codes:
      "0": {use: undefined}
