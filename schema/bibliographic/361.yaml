# yaml-language-server: $schema=../metaschema.json
tag: "361"
label:
  en: Structured ownership and custodial history
  fr: Renseignements en format structuré sur la propriété et historique de la conservation
definition:
  en: >-
    One step in the past of a particular copy: who had it, when, and what evidence, such as a bookplate,
    shows it. It puts into searchable subfields what 561 tells as a story.
  fr: >-
    Une étape du parcours d'un exemplaire : qui l'a eu, quand, et quelle marque en témoigne, un ex-libris
    par exemple. Elle répartit en sous-zones interrogeables ce que la zone 561 raconte.
repeatable: true
indicator1: {use: privacy}
indicator2: {use: undefined}
subfields:
  "a":
    use: name
    definition:
      en: >-
        The person, family, body or collection that had a part in this step of the copy's history, with any
        dates or titles.
      fr: >-
        Personne, famille, collectivité ou collection qui a joué un rôle à cette étape de l'histoire de
        l'exemplaire, avec ses dates ou ses titres.
  "f":
    label:
      en: Ownership and custodial history evidence term
      fr: Terme témoignant de la propriété et de l'historique de la conservation
    definition:
      en: >-
        The mark that shows it, such as a bookplate or stamp, or the kind of copy, such as a presentation
        copy. A controlled term is best; $7 can name its thesaurus.
      fr: >-
        Marque qui en témoigne, comme un ex-libris ou un cachet, ou genre d'exemplaire, comme un exemplaire
        d'hommage. Un terme contrôlé est préférable; $7 peut en nommer le thésaurus.
    repeatable: true
  "k":
    label: {en: Formatted date, fr: Date structurée}
    definition:
      en: The day of the accession, withdrawal or other event, as yyyymmdd.
      fr: Jour de l'acquisition, du retrait ou d'un autre événement, sous la forme aaaammjj.
    repeatable: false
  "l":
    use: date
    definition:
      en: When the event took place, in free form, for an approximate date or a span. An exact day goes in $k.
      fr: >-
        Moment de l'événement, sous forme libre, pour une date approximative ou une période. Un jour précis va
        en $k.
  "o":
    label:
      en: Type of ownership and custodial history information
      fr: Information sur le type de propriété et d'historique de la conservation
    definition:
      en: What kind of step this is, such as former ownership, accession, withdrawal or temporary possession.
      fr: >-
        Genre d'étape dont il s'agit, comme une propriété antérieure, une acquisition, un retrait ou une
        possession temporaire.
    repeatable: true
  "s":
    label: {en: Shelf mark of copy described, fr: Cote de l'exemplaire décrit, machine_translated: true}
    definition:
      en: The call number or location that singles out the copy. It may repeat what is in 852.
      fr: Cote ou emplacement qui désigne l'exemplaire. Elle peut reprendre ce que donne la zone 852.
    repeatable: false
  "u": {use: uri}
  "x": {use: nonpublic-note}
  "y":
    label: {en: Identifier of the copy described, fr: Identifiant de l'exemplaire décrit}
    definition:
      en: The number that identifies the copy, which can lead to its holdings record.
      fr: Numéro qui identifie l'exemplaire et peut mener à sa notice de fonds.
    repeatable: false
  "z": {use: public-note}
  "0": {use: authority-number}
  "1": {use: real-world-object-uri, history: []}
  "3": {use: materials-specified}
  "5":
    use: institution
    definition:
      en: The MARC code of the institution that now holds the copy.
      fr: Code MARC de l'institution qui détient maintenant l'exemplaire.
    repeatable: false
  "6": {use: linkage}
  "7": {use: data-provenance, history: []}
  "8": {use: field-link}
examples:
  - "361 1#$oAncien propriétaire$aPapineau, Louis-Joseph, 1786-1871$fSignature$lvers 1840$5CaQMBN"
history:
  - {year: 2023, change: new}
