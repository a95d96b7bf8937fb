# yaml-language-server: $schema=../metaschema.json
tag: "084"
label:
  en: Classification scheme and edition
  fr: Système de classification et édition
  machine_translated: true
definition:
  en: >-
    Names the scheme and the edition that the record belongs to. Without it the number in 153 cannot be
    interpreted.
  fr: >-
    Nomme le système et l'édition dont relève la notice. Sans cette zone, l'indice de la zone 153 ne peut
    pas s'interpréter.
repeatable: false
indicator1:
  use: type-of-edition
  definition:
    en: Whether the data comes from the whole scheme, from its abridgement or from some other version.
    fr: Indique si les données viennent du système intégral, de son abrégé ou d'une autre version.
  codes:
    without: ["7"]
    "0":
      definition:
        en: The unabridged edition. A scheme that has no abridgement takes this value too.
        fr: Édition intégrale. Un système qui n'a pas d'abrégé prend aussi cette valeur.
    "1":
      definition:
        en: A shortened edition. For Dewey, only the standard abridgement takes this value.
        fr: Édition raccourcie. Pour la Dewey, seul l'abrégé officiel prend cette valeur.
    "8":
      use: other
      definition:
        en: Any other version, which $b or $c then names.
        fr: Toute autre version, que nomme alors $b ou $c.
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Classification scheme code, fr: Code du système de classification, machine_translated: true}
    definition:
      en: >-
        The MARC code of the scheme, such as ddc or lcc, whatever the edition. A library that adapts a number
        keeps the scheme's code and names itself in 040.
      fr: >-
        Code MARC du système, par exemple ddc ou lcc, quelle que soit l'édition. La bibliothèque qui adapte un
        indice garde le code du système et se nomme en 040.
    repeatable: false
    codelist: classification-sources
  "b":
    label: {en: Edition title, fr: Titre d'édition}
    definition:
      en: >-
        What the edition is called, when the scheme has no code or the code does not say enough, as for a
        translation.
      fr: >-
        Nom de l'édition, lorsque le système n'a pas de code ou que le code n'en dit pas assez, comme pour une
        traduction.
    repeatable: false
  "c":
    use: edition-identifier
    definition:
      en: The number, date or other wording that tells this edition of the scheme from the rest.
      fr: Numéro, date ou autre mention qui distingue cette édition du système des autres.
  "d":
    label: {en: Source edition identifier, fr: Identifiant pour l'édition source}
    definition:
      en: >-
        For a translation or adaptation, the edition that it was chiefly made from. Leave it out if it would
        repeat $c.
      fr: >-
        Pour une traduction ou une adaptation, édition dont elle est principalement tirée. On l'omet si elle
        répète $c.
    repeatable: false
  "e":
    use: language-code
    definition:
      en: The MARC code of the language in which the edition is written. It is left out for English.
      fr: Code MARC de la langue dans laquelle l'édition est rédigée. On l'omet pour l'anglais.
    codelist: languages
  "f":
    use: authorization
    definition:
      en: >-
        Says whether the producer of the source edition approved the translation. Without this subfield,
        approval is assumed.
      fr: >-
        Indique si le producteur de l'édition source a approuvé la traduction. En l'absence de cette
        sous-zone, on présume que oui.
  "n":
    label: {en: Variations, fr: Variations}
    definition:
      en: How this edition departs from its source as a whole. The departure of one number goes in 686.
      fr: Écarts d'ensemble entre cette édition et sa source. L'écart propre à un indice va en 686.
    repeatable: true
  "q":
    use: assigning-agency
    definition:
      en: The organization that assigned the number, by its MARC code.
      fr: Organisme qui a attribué l'indice, désigné par son code MARC.
    history:
      - {year: 2008, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - when: {indicator1: "8"}
    count: {of: ["b", "c"], min: 1}
    severity: notice
    note:
      en: First indicator 8 is for another kind of edition. Name it in $b or $c.
      fr: Le premier indicateur 8 vaut pour un autre genre d'édition. Nommez-la en $b ou en $c.
  - {use: same-value-is-left-out, different: ["d", "c"]}
examples:
  - fields: "084 0#$addc$c23"
    comment:
      en: The full Dewey, 23rd edition, in English.
      fr: La Dewey intégrale, 23e édition, en anglais.
  - fields: "084 8#$addc$bClassification décimale Dewey$c23$efre"
    comment:
      en: A translation, with its title and language.
      fr: Une traduction, avec son titre et sa langue.
    lang: fr
