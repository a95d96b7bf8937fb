# yaml-language-server: $schema=../metaschema.json
tag: "376"
label: {en: Family information, fr: Renseignements sur la famille}
definition:
  en: >-
    What identifies a family beyond its name: whether it is a clan, dynasty or other kind, a well-known member
    and any title handed down in it.
  fr: >-
    Ce qui identifie une famille outre son nom : son type (clan, dynastie, etc.), un de ses membres connus et
    le titre qui s'y transmet.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Type of family, fr: Genre de famille}
    definition:
      en: A general word for the group, such as Family, Clan, Dynasty or Royal house.
      fr: Mot générique qui désigne le groupe, comme famille, clan, dynastie ou maison royale.
    repeatable: true
  "b":
    label: {en: Name of prominent member, fr: Personnalité importante de la famille}
    definition:
      en: Someone well known who belongs to the family, and by whom it can be told from others of the same name.
      fr: Personne connue qui appartient à la famille et permet de la distinguer de ses homonymes.
    repeatable: true
  "c":
    label: {en: Hereditary title, fr: Titre héréditaire}
    definition:
      en: A title, such as a dukedom, that passes down in the family.
      fr: Titre, par exemple celui de duc, qui se transmet dans la famille.
    repeatable: true
  "d":
    label: {en: Other designation, fr: Autre désignation}
    definition:
      en: >-
        A characteristic of the family that fits no other subfield or field, such as the people to which it
        belongs.
      fr: >-
        Caractéristique de la famille qui ne relève d'aucune autre sous-zone ou zone, par exemple le peuple
        auquel elle appartient.
    repeatable: true
    history:
      - {year: 2023, change: new}
  "i":
    use: relationship-information
    history:
      - {year: 2025, change: new, inferred: true}
  "s":
    use: start-period
    definition:
      en: The earliest date tied to the family, such as that of its origin.
      fr: Première date liée à la famille, par exemple celle de son origine.
  "t":
    use: end-period
    definition:
      en: The last date tied to the family, such as when it died out.
      fr: Dernière date liée à la famille, par exemple celle de son extinction.
  "u": {use: uri}
  "v": {use: source-of-information}
  "0": {use: authority-number-of-term}
  "1": {use: real-world-object-uri}
  "2":
    use: source-of-term
    definition:
      en: The code of the name file that $b comes from, or of the vocabulary that $a or $d comes from.
      fr: Code du fichier de noms d'où provient $b, ou du vocabulaire d'où provient $a ou $d.
    history:
      - {year: 2023, change: redescribed}
  "4":
    use: relationship
    history:
      - {year: 2025, change: new, inferred: true}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
examples:
  - "376 ##$aFamille$bPapineau, Louis-Joseph, 1786-1871"
history:
  - {year: 2009, change: new}
