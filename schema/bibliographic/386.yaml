# yaml-language-server: $schema=../metaschema.json
tag: "386"
label:
  en: Creator/contributor characteristics
  fr: Caractéristiques du créateur ou du collaborateur
  machine_translated: true
definition:
  en: >-
    The groups to which the authors or contributors belong, such as a nationality or an occupation. It
    lets a reader find works by a group rather than about it.
  fr: >-
    Groupes auxquels appartiennent les auteurs ou les contributeurs, comme une nationalité ou une
    profession. Elle permet de trouver les œuvres créées par un groupe plutôt que celles qui en traitent.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Creator/contributor term, fr: Terme identifiant le créateur ou le collaborateur}
    definition:
      en: A group to which one or more of the creators or contributors belong, such as women or Acadians.
      fr: >-
        Groupe auquel appartiennent un ou plusieurs des créateurs ou contributeurs, comme les femmes ou les
        Acadiens.
    repeatable: true
  "b":
    label: {en: Creator/contributor code, fr: Code identifiant le créateur ou le collaborateur}
    definition:
      en: A group of the kind that $a names in words, as a code from the list named in $2.
      fr: Groupe du genre de ceux que $a nomme en toutes lettres, sous forme de code tiré de la liste nommée en $2.
    repeatable: true
  "i":
    use: relationship-information
    definition:
      en: Says in words what part the members of the group had, such as author or performer.
      fr: Dit en mots le rôle qu'ont tenu les membres du groupe, comme auteur ou interprète.
    history:
      - {year: 2017, change: new}
  "m": {use: demographic-group-term}
  "n": {use: demographic-group-code}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri}
  "2": {use: source}
  "3": {use: materials-specified}
  "4":
    use: relationship
    history:
      - {year: 2017, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions:
  - one-vocabulary-to-a-field
  - one-kind-of-trait-to-a-field
examples:
  - "386 ##$aCanadians$aNurses$2lcdgt"
  - "386 ##$aQuébécois$2rvmgd"
history:
  - {year: 2013, change: new}
