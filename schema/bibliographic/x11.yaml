# yaml-language-server: $schema=../metaschema.json
family: X11
use: heading
label: {en: Meeting names, fr: Noms de réunions, machine_translated: true}
definition:
  en: >-
    The name of a conference, festival, exhibition or expedition entered under its own name, with its number,
    date and place. It is built the same way in 111, 611, 711 and 811. A meeting entered under a body goes in
    X10, as does an association that is merely called a conference or congress.
  fr: >-
    Nom d'un congrès, d'un festival, d'une exposition ou d'une expédition établi à son propre nom, avec son
    numéro, sa date et son lieu. Il se construit de la même façon en 111, 611, 711 et 811. Une réunion établie
    sous une collectivité va en X10, tout comme une association qui porte simplement le nom de conférence ou
    de congrès.
fields:
  "111":
    label: {en: Main entry - Meeting name, fr: Vedette principale - Nom de réunion}
    definition:
      en: The conference, exhibition or expedition whose own proceedings or report the resource is.
      fr: Congrès, exposition ou expédition dont la ressource constitue les actes ou le rapport.
    repeatable: false
  "611":
    use: subdivided-heading
    label: {en: Subject added entry - Meeting name, fr: Vedette-matière - Nom de réunion}
    definition:
      en: >-
        A conference, exhibition or other organized gathering that the resource is about. An event such as
        a battle or a storm goes in 647 or 650, as the thesaurus directs.
      fr: >-
        Congrès, exposition ou autre rassemblement organisé dont traite la ressource. Un événement comme
        une bataille ou une tempête va en 647 ou en 650, selon le thésaurus.
    repeatable: true
  "711":
    label: {en: Added entry - Meeting name, fr: Vedette secondaire - Nom de réunion}
    definition:
      en: >-
        A meeting, such as a conference, festival or exhibition, that had a part in the resource without being its
        main entry. With $t, it names a contained or related work.
      fr: >-
        Réunion, comme un congrès, un festival ou une exposition, qui a joué un rôle dans la ressource sans en être
        la vedette principale. Avec $t, elle désigne une œuvre contenue ou liée.
    repeatable: true
  "811":
    label: {en: Series added entry - Meeting name, fr: Vedette secondaire de collection - Nom de réunion}
    definition:
      en: >-
        The searchable form of a series entered under the name of a meeting, such as a conference or expedition. The
        series as it appears on the resource goes in 490.
      fr: >-
        Forme interrogeable d'une collection établie au nom d'une réunion, comme un congrès ou une expédition. La
        collection telle qu'elle figure sur la ressource va en 490.
    repeatable: true
indicator1: {use: type-of-meeting-name}
indicator2:
  - {use: undefined-in-main-entries, only: ["111"]}
  - {use: undefined, only: ["811"]}
  - {use: thesaurus-or-name-file-of-subject, only: ["611"]}
  - {use: type-of-added-entry, only: ["711"]}
subfields:
  "a":
    use: meeting-name
    history:
      - {year: 1972, change: redefined}
  "b":
    only: ["111", "611", "711"]
    label: {en: Number, fr: Numérotation}
    history:
      - {year: 1980, change: obsolete, successor: "$n", repair: meeting-number}
  "c": {use: location-of-meeting}
  "d":
    use: date-of-meeting-or-treaty-signing
    history:
      - {year: 2017, change: redefined, was: {label: {en: Date of meeting, fr: Date de réunion}}}
  "e":
    use: subordinate-unit
    definition:
      en: A committee or section of the meeting. The role, which other names put in $e, goes in $j here.
      fr: Comité ou section de la réunion. Le rôle, que les autres noms donnent en $e, va ici en $j.
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information}
  "h": {use: medium, only: ["611", "711", "811"]}
  "i":
    use: relationship-information
    only: ["711"]
    definition:
      en: >-
        Says how the entry relates to the resource described, in free words or a term from a list, such as
        "Adaptation of (work)". A catalogue shows it before the heading.
      fr: >-
        Dit le rapport de la vedette à la ressource décrite, en mots libres ou par un terme tiré d'une liste,
        comme « Adaptation de (œuvre) ». Le catalogue l'affiche devant la vedette.
    history:
      - {year: 2009, change: new}
  "j":
    use: relator-term
    history:
      - {year: 2006, change: new}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "n":
    use: part-or-meeting-number
    history:
      - {year: 1979, change: new}
  "p": {use: part-name-in-access-points}
  "q":
    use: meeting-after-jurisdiction
    definition:
      en: Under rules before AACR2, the meeting's name when the heading began with a place.
      fr: Selon les règles antérieures aux RCAA2, nom de la réunion lorsque la vedette commençait par un lieu.
    history:
      - {year: 1972, change: new}
  "s": {use: version-in-headings, only: ["611", "711", "811"]}
  "t": {use: title-of-work}
  "u": {use: affiliation}
  "v":
    - {use: form-subdivision, only: ["611"]}
    - {use: volume-sequential-designation, only: ["811"]}
  "w": {use: bibliographic-number, only: ["811"]}
  "x":
    - {use: general-subdivision, only: ["611"]}
    - use: issn
      only: ["711", "811"]
      history:
        - {year: 2008, change: new, only: ["811"]}
  "y":
    - {use: chronological-subdivision, only: ["611"]}
    - {use: data-provenance, only: ["811"]}
  "z": {use: geographic-subdivision, only: ["611"]}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2":
    - use: source-of-heading
      only: ["111", "711", "811"]
      history:
        - {year: 2019, change: new}
    - {use: source-of-subject, only: ["611"]}
  "3":
    use: materials-specified
    only: ["611", "711", "811"]
    history:
      - {year: 2008, change: new, only: ["811"]}
  "4": {use: name-relationship}
  "5":
    - {use: institution, only: ["711"], repeatable: false}
    - use: institution
      only: ["811"]
      history:
        - {year: 2010, change: new}
  "6": {use: linkage}
  "7":
    - {use: data-provenance, only: ["111", "611", "711"]}
    - {use: series-control, only: ["811"]}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7, only: ["611"]}
  - {use: meeting-follows-jurisdiction}
conventions:
  - {use: final-punctuation-in-entries, only: ["111", "711", "811"]}
  - {use: final-punctuation-in-lc-subjects, only: ["611"]}
  - heading-punctuated-by-its-rules
  - mark-after-name-portion
  - {use: no-mark-before-subdivision, only: ["611"]}
  - space-beside-longer-abbreviation
  - heading-drops-initial-article
  - {use: title-after-name-drops-article, only: ["611", "711", "811"]}
  - {use: dash-shown-before-subdivisions, only: ["611"]}
examples:
  - "111 2#$aNorthern Wetlands Symposium$n(4th :$d2024 :$cWinnipeg, Man.),$jauthor."
  - "111 2#$aColloque sur les milieux humides$n(12e :$d2023 :$cRimouski, Québec),$jauteur."
  - "611 20$aGreat Exhibition$d(1851 :$cLondon, England)$vPictorial works."
  - "611 26$aExpo 67$c(Montréal, Québec)$xHistoire."
  - "711 2#$aNorthern Wetlands Symposium$n(3rd :$d2022 :$cThunder Bay, Ont.)"
  - "711 2#$aFestival du film de nature$d(2021 :$cSherbrooke, Québec)"
  - "811 2#$aNorthern Wetlands Symposium$n(4th :$d2024 :$cWinnipeg, Man.).$tProceedings ;$vv. 2."
