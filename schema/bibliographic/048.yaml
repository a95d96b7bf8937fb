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
  "a":
    label: {en: Performer or ensemble, fr: Interprète ou ensemble}
    definition:
      en: >-
        The code of an instrument, voice or ensemble, then the number of parts or players (01-99) if known. An
        unaccompanied solo goes here, not in $b.
      fr: >-
        Code d'un instrument, d'une voix ou d'un ensemble, suivi du nombre de parties ou d'exécutants (01-99)
        s'il est connu. Un solo sans accompagnement va ici, et non en $b.
    repeatable: true
  "b":
    label: {en: Soloist, fr: Soliste}
    definition:
      en: The code of an instrument or voice featured against an accompaniment, then the number of parts if known.
      fr: >-
        Code d'un instrument ou d'une voix qui se détache d'un accompagnement, suivi du nombre de parties s'il
        est connu.
    repeatable: true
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
conventions:
  - codes-entered-in-lowercase
  - label: {en: Order of subfields, fr: Ordre des sous-zones}
    definition:
      en: Soloists come first where possible, and the codes follow the order of the score.
      fr: Les solistes viennent si possible en premier, et les codes suivent l'ordre de la partition.
  - label: {en: Choice of codes, fr: Choix des codes}
    definition:
      en: >-
        An arrangement is coded as it stands, not as the original. A player of several instruments is coded by
        the main or first one, percussion by the number of players, and a narrator as vn. A large ensemble
        takes a number only if there are several.
      fr: >-
        Un arrangement se code tel quel, et non d'après l'original. Un musicien qui joue de plusieurs
        instruments se code par le principal ou le premier, la percussion par le nombre d'exécutants, et un
        récitant par vn. Un grand ensemble ne prend de nombre que s'il y en a plusieurs.
  - label: {en: Repeating the field, fr: Répétition de la zone}
    definition:
      en: >-
        Each stated medium of a piece, and each piece with different forces, takes its own field. None is made
        when the medium is neither stated nor plain, as with most operas, hymns and popular recordings.
      fr: >-
        Chaque distribution indiquée pour une pièce, et chaque pièce d'effectif différent, a sa propre zone.
        On n'en fait pas si la distribution n'est ni indiquée ni évidente, comme pour la plupart des opéras,
        des cantiques et des enregistrements populaires.
examples:
  - "048 ##$awc01$asc01$aka01"
