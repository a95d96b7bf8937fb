# yaml-language-server: $schema=../metaschema.json
tag: "368"
label:
  en: Other attributes of person or corporate body
  fr: Autres attributs associés à des personnes ou des collectivités
definition:
  en: >-
    Words that characterize a person or body and have no field of their own: a title of rank or office, a
    designation such as Saint, the kind of body or of jurisdiction.
  fr: >-
    Termes qui caractérisent une personne ou une collectivité et n'ont pas de zone propre : titre de
    noblesse ou de fonction, désignation comme « saint », type de collectivité ou d'administration.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Type of corporate body, fr: Type de collectivité}
    definition:
      en: >-
        What kind of body this is, such as a firm or a radio station. It helps when the name does not sound
        like that of a body.
      fr: >-
        Genre de collectivité dont il s'agit, par exemple une firme ou une station de radio. Utile lorsque
        le nom n'évoque pas une collectivité.
    repeatable: true
  "b":
    label: {en: Type of jurisdiction, fr: Type de collectivité publique}
    definition:
      en: >-
        What kind of territorial unit this is, such as a county or province, in the language of the
        cataloguing agency.
      fr: >-
        Genre d'unité territoriale dont il s'agit, par exemple un comté ou une province, dans la langue de
        l'agence de catalogage.
    repeatable: true
  "c":
    label: {en: Other designation, fr: Autre désignation}
    definition:
      en: A characteristic that fits none of $a, $b and $d, such as Saint or Fictitious character.
      fr: >-
        Caractéristique qui ne relève ni de $a, ni de $b, ni de $d, par exemple « saint » ou « personnage
        fictif ».
    repeatable: true
    history:
      - {year: 2012, change: redefined}
  "d":
    label: {en: Title of person, fr: Titre d'une personne}
    definition:
      en: >-
        A term of rank, honour or office: royal, noble or religious, or the initials of a degree or an
        order. Mr., Mrs. and the like do not count.
      fr: >-
        Terme de rang, d'honneur ou de fonction : titre royal, nobiliaire ou religieux, ou initiales d'un
        grade ou d'un ordre. M., Mme et leurs semblables sont exclus.
    repeatable: true
    history:
      - {year: 2012, change: new}
      - {year: 2023, change: redescribed}
  "i":
    use: relationship-information
    history:
      - {year: 2025, change: new, inferred: true}
  "s":
    use: start-period
    history:
      - {year: 2012, change: new}
  "t":
    use: end-period
    history:
      - {year: 2012, change: new}
  "u":
    use: uri
    history:
      - {year: 2012, change: new}
  "v":
    use: source-of-information
    history:
      - {year: 2012, change: new}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri}
  "2": {use: source}
  "4":
    use: relationship
    history:
      - {year: 2025, change: new, inferred: true}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
examples:
  - "368 ##$aBotanical gardens$2lcsh"
  - "368 ##$dcomte de Frontenac"
history:
  - {year: 2011, change: new}
  - {year: 2011, change: renamed}
  - year: 2012
    change: renamed
    was:
      label:
        en: Other corporate body attributes
        fr: Autres attributs de la collectivité
        machine_translated: true
  - {year: 2012, change: redefined}
