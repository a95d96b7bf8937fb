# yaml-language-server: $schema=../metaschema.json
tag: "383"
label:
  en: Numeric designation of musical work or expression
  fr: Désignation numérique d'une œuvre ou d'une expression musicale
  machine_translated: true
definition:
  en: >-
    The numbers by which a piece of music is known: its place in a series, its opus number, or its number
    in a thematic catalogue. A publisher's number goes in 028.
  fr: >-
    Numéros sous lesquels une pièce musicale est connue : numéro d'ordre, numéro d'opus ou numéro dans un
    catalogue thématique. Le numéro d'éditeur va en 028.
repeatable: true
indicator1:
  label: {en: Type of entity, fr: Type d'entité}
  definition:
    en: Whether the number belongs to the work itself or to one expression of it, such as an arrangement.
    fr: Indique si le numéro appartient à l'œuvre elle-même ou à l'une de ses expressions, comme un arrangement.
  codes:
    "#":
      use: no-information-provided
      history:
        - {year: 2024, change: new, inferred: true}
    "0":
      label: {en: Work, fr: Œuvre, machine_translated: true}
      history:
        - {year: 2024, change: new, inferred: true}
    "1":
      label: {en: Expression, fr: Expression, machine_translated: true}
      history:
        - {year: 2024, change: new, inferred: true}
  history:
    - {year: 2024, change: new, inferred: true}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Serial number, fr: Numéro de série}
    definition:
      en: >-
        The piece's place among the composer's works of the same title, such as no. 6, as the composer or
        reference works count them.
      fr: >-
        Rang de la pièce parmi les œuvres de même titre du compositeur, comme no 6, selon le compte de
        celui-ci ou des ouvrages de référence.
    repeatable: true
  "b":
    label: {en: Opus number, fr: Numéro d'opus}
    definition:
      en: The opus, with any number within it, such as op. 59, no. 2.
      fr: L'opus, avec le numéro à l'intérieur de celui-ci s'il y a lieu, comme op. 59, no 2.
    repeatable: true
  "c":
    label: {en: Thematic index number, fr: Numéro d'index thématique}
    definition:
      en: The number in a recognized catalogue of the composer's works, such as BWV 988.
      fr: Numéro dans un catalogue reconnu des œuvres du compositeur, comme BWV 988.
    repeatable: true
  "d":
    label: {en: Thematic index code, fr: Code d'index thématique}
    definition:
      en: Which catalogue the number in $c is from, as a code from the list named in $2.
      fr: Catalogue d'où vient le numéro de $c, en code tiré de la liste nommée en $2.
    repeatable: false
    history:
      - {year: 2011, change: new}
  "e":
    label: {en: Publisher associated with opus number, fr: Éditeur associé à un numéro d'opus}
    definition:
      en: >-
        A short name for the publisher that gave the number in $b. It is used only when publishers' opus
        numbers conflict.
      fr: >-
        Nom abrégé de l'éditeur qui a donné le numéro de $b. Ne s'emploie que si les numéros d'opus des
        éditeurs se contredisent.
    repeatable: false
    history:
      - {year: 2011, change: new}
  "2":
    use: source
    definition:
      en: The code of the list from which the code in $d comes, such as mlati.
      fr: Code de la liste d'où vient le code de $d, comme mlati.
    history:
      - {year: 2011, change: new}
  "3":
    use: materials-specified
    history:
      - {year: 2018, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - when: {subfield: "d"}
    require: "c"
    severity: warning
    note:
      en: $d names the thematic index of a number in $c. Add the number.
      fr: $d nomme le catalogue thématique d'un numéro donné en $c. Ajoutez ce numéro.
  - when: {subfield: "e"}
    require: "b"
    severity: warning
    note:
      en: $e names the publisher of an opus number in $b. Add the number.
      fr: $e nomme l'éditeur d'un numéro d'opus donné en $b. Ajoutez ce numéro.
  - when: {subfield: "2"}
    require: "d"
    severity: notice
    note:
      en: $2 is the source of the code of a thematic index in $d. Add the code, or remove $2.
      fr: $2 est la source du code de catalogue thématique donné en $d. Ajoutez ce code, ou retirez $2.
examples:
  - "383 ##$ano. 6$bop. 68"
  - "383 ##$cBWV 988$dBWV$2mlati"
history:
  - {year: 2010, change: new}
  - year: 2024
    change: renamed
    was:
      label:
        en: Numeric designation of musical work
        fr: Désignation numérique d'une œuvre musicale
        machine_translated: true
    inferred: true
