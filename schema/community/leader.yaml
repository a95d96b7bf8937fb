# yaml-language-server: $schema=../metaschema.json
tag: "LDR"
label: {en: Leader, fr: Guide}
definition:
  en: >-
    The 24 characters that open the record and tell a program how to read it. Position 06 is always q;
    position 07 says whether the record is for a person, an organization, a program, an event or something
    else.
  fr: >-
    Les 24 caractères qui ouvrent la notice et indiquent à un programme comment la lire. La position 06 vaut
    toujours q; la position 07 dit si la notice décrit une personne, un organisme, un programme, un événement
    ou autre chose.
control: true
repeatable: false
official_page: https://www.loc.gov/marc/community/cileader.html
length: 24
positions:
  "00-04": {use: record-length}
  "05": {use: record-status, codes: {without: ["a"]}}
  "06":
    label: {en: Type of record, fr: Type de notice}
    definition:
      en: >-
        Always q, which marks a record for a community resource rather than a document. Position 07 says which
        kind.
      fr: >-
        Toujours q, qui désigne la notice d'une ressource communautaire plutôt que d'un document. La position
        07 en précise le genre.
    codes:
      "q": {en: Community information, fr: Renseignements communautaires, machine_translated: true}
  "07":
    label: {en: Kind of data, fr: Genre de données, machine_translated: true}
    definition:
      en: >-
        What the record describes. Equipment gets no record of its own: it goes in 311 or 312 of the record
        for whoever offers it.
      fr: >-
        Ce que décrit la notice. L'équipement n'a pas de notice propre : il figure en 311 ou en 312 dans la
        notice de qui l'offre.
    codes:
      "n":
        label: {en: Individual, fr: Personne, machine_translated: true}
        definition:
          en: Someone with expertise to offer, such as a tutor or an interpreter.
          fr: Personne qui offre une expertise, comme un tuteur ou une interprète.
      "o":
        label: {en: Organization, fr: Organisme, machine_translated: true}
        definition:
          en: Any group, such as a club, an agency or a company.
          fr: Tout groupe, comme un club, une agence ou une entreprise.
      "p":
        label: {en: Program or service, fr: Programme ou service, machine_translated: true}
        definition:
          en: >-
            Something that an organization offers or does to fulfill its purpose, such as a food bank or a
            course.
          fr: Ce qu'un organisme offre ou fait pour remplir sa mission, comme une banque alimentaire ou un cours.
      "q":
        label: {en: Event, fr: Événement, machine_translated: true}
        definition:
          en: Something scheduled, once or regularly, such as a concert, a festival or a monthly meeting.
          fr: >-
            Activité prévue à date fixe, unique ou régulière, comme un concert, un festival ou une réunion
            mensuelle.
      "z":
        use: other
        definition:
          en: Anything else, such as a facility.
          fr: Toute autre ressource, comme une installation.
  "08": {use: undefined-character-position}
  "09": {use: character-coding-scheme}
  "10": {use: indicator-count}
  "11": {use: subfield-code-length}
  "12-16": {use: base-address-of-data}
  "17-19": {use: undefined-character-positions}
  "20": {use: length-of-length-portion}
  "21": {use: length-of-start-portion}
  "22": {use: length-of-implementation-portion}
  "23": {use: undefined-in-entry-map}
conventions: [codes-in-lowercase, leader-from-system]
examples:
  - fields: "LDR 00000nqo#a2200000###4500"
    comment: {en: A new record for an organization., fr: Nouvelle notice d'un organisme.}
  - fields: "LDR 00000cqq#a2200000###4500"
    comment: {en: A corrected record for an event., fr: Notice corrigée d'un événement.}
