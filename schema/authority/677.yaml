# yaml-language-server: $schema=../metaschema.json
tag: "677"
label: {en: Definition, fr: Définition}
definition:
  en: States what the concept or thing in the heading is. Guidance on when to use the heading goes in 680.
  fr: >-
    Énonce ce qu'est le concept ou la chose que nomme la vedette. Les consignes d'emploi de la vedette
    vont en 680.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Definition, fr: Définition}
    definition:
      en: >-
        The wording that fixes the meaning of the heading, as a dictionary would give it. If it is quoted, its
        source goes in $v.
      fr: >-
        Énoncé qui fixe le sens de la vedette, tel que le donnerait un dictionnaire. S'il est cité, sa source
        va en $v.
    repeatable: true
  "u": {use: uri}
  "v":
    label: {en: Source of definition, fr: Source de la définition}
    definition:
      en: The work from which the wording in $a is quoted.
      fr: Ouvrage d'où est cité le libellé de la sous-zone $a.
    repeatable: false
  "5": {use: institution}
  "7": {use: data-provenance}
examples:
  - "677 ##$aPeuplement d'érables exploité pour sa sève."
history:
  - {year: 2016, change: new}
