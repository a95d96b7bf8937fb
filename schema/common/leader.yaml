# yaml-language-server: $schema=../metaschema.json
# Positions that the leaders share.
positions:
  base-address-of-data:
    label: {en: Base address of data, fr: Adresse de base des données}
    definition:
      en: >-
        Where the first field starts: the length of the leader plus that of the directory and its terminator.
        The system works it out, as five digits with leading zeros.
      fr: >-
        Endroit où commence la première zone : la longueur du guide, plus celle du répertoire et de son
        caractère de fin. Le système la calcule, en cinq chiffres complétés par des zéros à gauche.
    pattern: "[0-9 ]{5}"
    form: {en: "five digits, or blanks outside ISO 2709", fr: "cinq chiffres, ou des blancs hors ISO 2709"}

  character-coding-scheme:
    label: {en: Character coding scheme, fr: Système de codage des caractères}
    definition:
      en: >-
        Tells a program how to turn the bytes of the record into characters. It must match the encoding
        actually used, or accented letters are misread.
      fr: >-
        Indique à un programme comment convertir en caractères les octets de la notice. Le code doit
        correspondre au codage réel, sans quoi les lettres accentuées sont mal lues.
    codes:
      "#":
        label: {en: MARC-8, fr: MARC-8}
        definition:
          en: The 8-bit character sets of MARC. Field 066 names any set used besides the default ones.
          fr: Jeux de caractères à 8 bits de MARC. La zone 066 nomme tout jeu employé en plus des jeux par défaut.
      "a":
        label: {en: UCS/Unicode, fr: Jeu de caractères universels ou Unicode}
        definition:
          en: The characters of ISO 10646, or Unicode, which MARC records exchange as UTF-8.
          fr: Caractères de l'ISO 10646, ou Unicode, que les notices MARC échangent en UTF-8.

  indicator-count:
    label: {en: Indicator count, fr: Compte des indicateurs}
    definition:
      en: Always 2, since every data field opens with two indicators.
      fr: Toujours 2, puisque chaque zone de données s'ouvre sur deux indicateurs.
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
    definition:
      en: >-
        Always 0: in MARC 21, a directory entry has nothing after the field's tag, length and starting
        position.
      fr: >-
        Toujours 0 : dans MARC 21, une entrée du répertoire ne contient rien après l'étiquette, la longueur et
        la position de départ de la zone.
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
    definition:
      en: "Always 4: the directory gives the length of each field in four digits."
      fr: "Toujours 4 : le répertoire donne la longueur de chaque zone en quatre chiffres."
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
    definition:
      en: "Always 5: the directory says where each field starts in five digits."
      fr: "Toujours 5 : le répertoire donne en cinq chiffres la position où commence chaque zone."
    codes:
      "5":
        en: Number of characters in the starting-character-position portion of a directory entry
        fr: Nombre de caractères du segment « position du premier caractère » d'une entrée du répertoire
        machine_translated: true

  record-length:
    label: {en: Record length, fr: Longueur de l'enregistrement}
    definition:
      en: >-
        The size of the whole record, from the leader to the record terminator. The system works it out, as
        five digits with leading zeros.
      fr: >-
        Taille de toute la notice, du guide au caractère de fin de notice. Le système la calcule, en cinq
        chiffres complétés par des zéros à gauche.
    pattern: "[0-9 ]{5}"
    form: {en: "five digits, or blanks outside ISO 2709", fr: "cinq chiffres, ou des blancs hors ISO 2709"}

  record-status:
    label: {en: Record status, fr: Statut de la notice}
    definition:
      en: Whether the record is new, changed or deleted, so that a receiving system knows what to do with it.
      fr: >-
        Indique si la notice est nouvelle, modifiée ou supprimée, pour que le système qui la reçoit sache quoi
        en faire.
    codes:
      "a":
        label: {en: Increase in encoding level, fr: Rehaussement du niveau d'enregistrement}
        definition:
          en: The record has been made fuller, and Leader/17 raised to match.
          fr: La notice a été complétée, et la position 17 du guide, rehaussée en conséquence.
      "c":
        label: {en: Corrected or revised, fr: Notice corrigée ou révisée}
        definition:
          en: >-
            Something was added or changed. Where the format has a code for a rise in encoding level, that
            change takes its own code.
          fr: >-
            Un ajout ou une modification a été fait. Si le format prévoit un code pour le rehaussement du
            niveau d'enregistrement, ce changement prend son propre code.
      "d": {en: Deleted, fr: Notice supprimée}
      "n": {en: New, fr: Nouvelle notice}

  subfield-code-length:
    label: {en: Subfield code length, fr: Compte des codes de sous-zones}
    definition:
      en: "Always 2: the delimiter, then one letter or digit."
      fr: "Toujours 2 : le délimiteur, puis une lettre ou un chiffre."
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
