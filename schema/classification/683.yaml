# yaml-language-server: $schema=../metaschema.json
tag: "683"
label: {en: Application instruction note, fr: Note d'instructions d'application, machine_translated: true}
definition:
  en: >-
    Tells the classifier how to apply the number: how to arrange works under it, which tables to use, what
    options exist.
  fr: >-
    Indique au classificateur comment appliquer l'indice : ordre des ouvrages qui s'y classent, tables à
    employer, options offertes.
repeatable: true
indicator1:
  label: {en: Type of note, fr: Type de note, machine_translated: true}
  definition:
    en: Whether the instruction concerns the order of topics, an option, or anything else.
    fr: Indique si l'instruction porte sur l'ordre des sujets, sur une option ou sur autre chose.
  codes:
    "0":
      label: {en: General application, fr: Application générale, machine_translated: true}
      definition:
        en: Any instruction that values 1 and 2 do not cover.
        fr: Toute instruction que ne couvrent pas les valeurs 1 et 2.
    "1":
      label:
        en: Special arrangement of classification topics
        fr: Classement particulier des sujets de la classification
        machine_translated: true
      definition:
        en: Says how to order topics within the number or span, as by name or by date.
        fr: Dit comment ordonner les sujets sous l'indice ou la séquence, par exemple par nom ou par date.
    "2":
      label: {en: Optional classification, fr: Classification facultative, machine_translated: true}
      definition:
        en: Explains an alternative that a library may choose over the standard number.
        fr: Explique une solution qu'une bibliothèque peut préférer à l'indice normal.
indicator2: {use: undefined}
subfields:
  "a": {use: span-start}
  "c": {use: span-end}
  "i": {use: text-around-numbers}
  "p":
    use: corresponding-classification-field
    definition:
      en: >-
        For an option (first indicator 2), the tag that the note would have if it were standard practice. Go
        by its present wording, and leave the subfield out if in doubt.
      fr: >-
        Pour une option (premier indicateur 2), étiquette que porterait la note si elle était la règle. On en
        juge d'après sa formulation actuelle, et l'on omet la sous-zone dans le doute.
  "t":
    use: topic
    history:
      - {year: 2008, change: new}
  "y": {use: table-sequence-number-in-notes}
  "z": {use: table-identification}
  "5": {use: institution}
  "6": {use: linkage}
  "8": {use: field-link, repeatable: false}
conventions: [punctuation-of-instructions, lcc-general-instructions, dewey-options]
examples:
  - fields: "683 1#$iSous-classer par ordre alphabétique de région"
    lang: fr
