# yaml-language-server: $schema=../metaschema.json
# Positions that the leaders share.
positions:
  base-address-of-data:
    label: {en: Base address of data, fr: Adresse de base des données}
    pattern: "[0-9 ]{5}"
    form: {en: "five digits, or blanks outside ISO 2709", fr: "cinq chiffres, ou des blancs hors ISO 2709"}

  character-coding-scheme:
    label: {en: Character coding scheme, fr: Système de codage des caractères}
    codes:
      "#": {en: MARC-8, fr: MARC-8}
      "a": {en: UCS/Unicode, fr: Jeu de caractères universels ou Unicode}

  indicator-count:
    label: {en: Indicator count, fr: Compte des indicateurs}
    codes:
      "2":
        en: Number of character positions used for indicators
        fr: Nombre de positions de caractère utilisées pour les indicateurs
        machine_translated: true

  length-of-implementation-portion:
    label:
      en: Length of the implementation-defined portion
      fr: Longueur du segment défini par l'application
      machine_translated: true
    codes:
      "0":
        en: Number of characters in the implementation-defined portion of a directory entry
        fr: Nombre de caractères du segment défini par l'application d'une entrée du répertoire
        machine_translated: true

  length-of-length-portion:
    label:
      en: Length of the length-of-field portion
      fr: Longueur du segment « longueur de la zone »
      machine_translated: true
    codes:
      "4":
        en: Number of characters in the length-of-field portion of a directory entry
        fr: Nombre de caractères du segment « longueur de la zone » d'une entrée du répertoire
        machine_translated: true

  length-of-start-portion:
    label:
      en: Length of the starting-character-position portion
      fr: Longueur du segment « position du premier caractère »
      machine_translated: true
    codes:
      "5":
        en: Number of characters in the starting-character-position portion of a directory entry
        fr: Nombre de caractères du segment « position du premier caractère » d'une entrée du répertoire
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
        fr: Nombre de positions de caractère utilisées pour un code de sous-zone
        machine_translated: true

  undefined-character-position:
    label: {en: Undefined character position, fr: Position de caractère non définie}
    codes:
      "#": {en: Undefined, fr: Non défini}

  undefined-character-positions:
    label: {en: Undefined character positions, fr: Positions de caractère non définies}
    codes:
      "#": {en: Undefined, fr: Non défini}

  undefined-in-entry-map:
    label: {en: Undefined, fr: Non défini}
    codes:
      "0": {en: Undefined, fr: Non défini}
