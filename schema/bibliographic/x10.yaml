# yaml-language-server: $schema=../metaschema.json
family: X10
use: heading
label: {en: Corporate names, fr: Noms de collectivités, machine_translated: true}
definition:
  en: >-
    The name of an organization or government, built the same way in 110, 610, 710 and 810. A meeting
    entered under the body that holds it belongs here too, not in X11.
  fr: >-
    Nom d'un organisme ou d'un gouvernement, construit de la même façon en 110, 610, 710 et 810. Une
    réunion établie sous le nom de la collectivité qui la tient relève aussi de ces zones, et non des X11.
fields:
  "110":
    label: {en: Main entry - Corporate name, fr: Vedette principale - Nom de collectivité}
    definition:
      en: >-
        The organization or government treated as the creator of the work, as of its own annual report or
        laws. A body that only published or sponsored it goes in 710.
      fr: >-
        Organisme ou gouvernement considéré comme le créateur de l'œuvre, par exemple de son rapport
        annuel ou de ses lois. La collectivité qui l'a seulement publiée ou parrainée va en 710.
    repeatable: false
  "610":
    use: subdivided-heading
    label: {en: Subject added entry - Corporate name, fr: Vedette-matière - Nom de collectivité}
    definition:
      en: An organization or government body that the resource is about. A country or city on its own goes in 651.
      fr: >-
        Collectivité ou organisme gouvernemental dont traite la ressource. Un pays ou une ville employés seuls
        vont en 651.
    repeatable: true
  "710":
    label: {en: Added entry - Corporate name, fr: Vedette secondaire - Nom de collectivité}
    definition:
      en: >-
        An organization or government, other than the main entry, under whose name the resource should be
        found, such as an issuing body, a sponsor or an orchestra. With $t, it names a contained or
        related work.
      fr: >-
        Organisme ou gouvernement, autre que la vedette principale, sous lequel on doit pouvoir trouver la
        ressource, comme un organisme de publication, un commanditaire ou un orchestre. Avec $t, elle
        désigne une œuvre contenue ou liée.
    repeatable: true
  "810":
    label:
      en: Series added entry - Corporate name
      fr: Vedette secondaire de collection - Nom de collectivité
    definition:
      en: >-
        The searchable form of a series entered under the name of an organization or government. The
        series as it appears on the resource goes in 490.
      fr: >-
        Forme interrogeable d'une collection établie au nom d'un organisme ou d'un gouvernement. La
        collection telle qu'elle figure sur la ressource va en 490.
    repeatable: true
indicator1: {use: type-of-corporate-name}
indicator2:
  - {use: undefined-in-main-entries, only: ["110"]}
  - {use: undefined, only: ["810"]}
  - {use: thesaurus-or-name-file-of-subject, only: ["610"]}
  - {use: type-of-added-entry, only: ["710"]}
subfields:
  "a": {use: corporate-name}
  "b":
    use: subordinate-unit
    definition:
      en: >-
        A department, committee or meeting under the body in $a, or a district under its city; one subfield
        for each level.
      fr: >-
        Service, comité ou réunion relevant de la collectivité nommée en $a, ou quartier sous sa ville; une
        sous-zone par échelon.
  "c":
    use: location-of-meeting
    history:
      - {year: 1980, change: new}
      - {year: 2014, change: changed, was: {repeatable: false}}
  "d":
    use: date-of-meeting-or-treaty-signing
    history:
      - {year: 1980, change: new}
  "e":
    use: relator-term
    definition:
      en: >-
        What the body did, in words, such as author, issuing body or performer; in a subject, a word such as
        depicted. The same role as a code or URI goes in $4.
      fr: >-
        Rôle de la collectivité, en toutes lettres, comme auteur, organisme de publication ou interprète; dans
        une vedette-matière, un terme comme entité représentée. Le même rôle sous forme de code ou d'URI va en
        $4.
  "f": {use: date-of-work}
  "g":
    use: miscellaneous-information
    definition:
      en: >-
        The other party to a treaty, or any part of the heading that has no subfield of its own, such as a
        detail of a meeting other than its number, date and place.
      fr: >-
        L'autre partie à un traité, ou tout élément de la vedette qui n'a pas sa propre sous-zone, comme une
        précision sur une réunion autre que son numéro, sa date et son lieu.
  "h": {use: medium, only: ["610", "710", "810"]}
  "i":
    use: relationship-information
    only: ["710"]
    definition:
      en: >-
        Says how the entry relates to the resource described, in free words or a term from a list, such as
        "Adaptation of (work)". A catalogue shows it before the heading.
      fr: >-
        Dit le rapport de la vedette à la ressource décrite, en mots libres ou par un terme tiré d'une liste,
        comme « Adaptation de (œuvre) ». Le catalogue l'affiche devant la vedette.
    history:
      - {year: 2009, change: new}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "m": {use: medium-of-performance-for-music, only: ["610", "710", "810"]}
  "n":
    use: part-or-meeting-number
    history:
      - {year: 1979, change: new}
  "o": {use: arranged-statement-for-music, only: ["610", "710", "810"]}
  "p": {use: part-name-in-access-points}
  "r": {use: key-for-music, only: ["610", "710", "810"]}
  "s": {use: version-in-headings, only: ["610", "710", "810"]}
  "t": {use: title-of-work}
  "u": {use: affiliation}
  "v":
    - {use: form-subdivision, only: ["610"]}
    - {use: volume-sequential-designation, only: ["810"]}
  "w": {use: bibliographic-number, only: ["810"]}
  "x":
    - {use: general-subdivision, only: ["610"]}
    - use: issn
      only: ["710", "810"]
      history:
        - {year: 2008, change: new, only: ["810"]}
  "y":
    - {use: chronological-subdivision, only: ["610"]}
    - {use: data-provenance, only: ["810"]}
  "z": {use: geographic-subdivision, only: ["610"]}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2":
    - use: source-of-heading
      only: ["110", "710", "810"]
      history:
        - {year: 2019, change: new}
    - {use: source-of-subject, only: ["610"]}
  "3":
    use: materials-specified
    only: ["610", "710", "810"]
    history:
      - {year: 2008, change: new, only: ["810"]}
  "4": {use: name-relationship}
  "5":
    - {use: institution, only: ["710"], repeatable: false}
    - use: institution
      only: ["810"]
      history:
        - {year: 2010, change: new}
  "6": {use: linkage}
  "7":
    - {use: data-provenance, only: ["110", "610", "710"]}
    - {use: series-control, only: ["810"]}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7, only: ["610"]}
conventions:
  - {use: final-punctuation-in-entries, only: ["110", "710", "810"]}
  - {use: final-punctuation-in-lc-subjects, only: ["610"]}
  - heading-punctuated-by-its-rules
  - mark-after-name-portion
  - {use: no-mark-before-subdivision, only: ["610"]}
  - label: {en: Spacing, fr: Espacement}
    definition:
      en: >-
        Initials are run together, even those of a person within the name. An abbreviation of two letters or
        more is set off from them by a space.
      fr: >-
        Les initiales sont accolées, même celles d'une personne comprises dans le nom. Une abréviation de deux
        lettres ou plus en est séparée par une espace.
  - heading-drops-initial-article
  - {use: title-after-name-drops-article, only: ["610", "710", "810"]}
  - {use: dash-shown-before-subdivisions, only: ["610"]}
examples:
  - fields: "110 2#$aPond Life Society.$bSurvey Committee,$eauthor."
    comment:
      en: A committee, entered under its society.
      fr: Un comité, établi sous le nom de sa société.
  - fields: "110 1#$aQuébec (Province).$bAssemblée nationale,$eauteur."
    comment:
      en: A government body, entered under its jurisdiction.
      fr: Un organisme gouvernemental, établi sous le nom de son territoire.
    lang: fr
  - fields: "110 1#$aManitoba,$eenacting jurisdiction."
    comment:
      en: A jurisdiction alone, as for its laws.
      fr: Une administration employée seule, comme pour ses lois.
  - fields: "110 2#$aAssociation des luthiers de l'Est.$bCongrès$n(8e :$d2019 :$cLévis, Québec),$eauteur."
    comment:
      en: A meeting entered under the body that holds it, with number, date and place.
      fr: Une réunion établie sous la collectivité qui la tient, avec son numéro, sa date et son lieu.
    lang: fr
  - fields: "110 0#$aHartwell (Amos) & Sons, Ltd."
    comment:
      en: A firm under its founder's inverted name, as older rules had it.
      fr: Une entreprise au nom inversé de son fondateur, selon d'anciennes règles.
  - fields: "610 20$aHudson's Bay Company$xHistory$y19th century."
    comment:
      en: A company, narrowed by topic and period.
      fr: Une entreprise, avec une subdivision de sujet et une période.
  - fields: "610 26$aUniversité Laval$xHistoire$vOuvrages illustrés."
    comment:
      en: An RVM heading that ends with a form subdivision.
      fr: Une vedette du RVM terminée par une subdivision de forme.
    lang: fr
  - fields: "610 16$aFrance.$tCode civil."
    comment:
      en: "A law as subject: the jurisdiction, then the title."
      fr: "Une loi comme sujet : l'administration, puis le titre."
    lang: fr
  - fields: "610 17$aCanada.$bRoyal Canadian Navy.$2fast"
    comment:
      en: A government body, from a vocabulary named in $2.
      fr: Un organisme gouvernemental, d'après un vocabulaire nommé en $2.
  - fields: "710 2#$aPond Life Society,$eissuing body."
    comment: {en: The body that issued the resource., fr: La collectivité qui a publié la ressource.}
  - fields: "710 1#$aCanada.$bService canadien de la faune,$eorganisme de publication."
    comment:
      en: A government agency, entered under its jurisdiction.
      fr: Un organisme gouvernemental, établi sous le nom de son territoire.
    lang: fr
  - fields: "710 2#$aOrchestre symphonique de Québec,$einterprète.$4prf"
    comment:
      en: A performing group, with its role in words and as a code.
      fr: Un ensemble d'interprètes, avec son rôle en toutes lettres et en code.
    lang: fr
  - fields: "710 12$iContainer of (work):$aCanada.$tCopyright Act."
    comment:
      en: A statute printed in the resource, so the second indicator is 2.
      fr: Une loi reproduite dans la ressource, d'où la valeur 2 du second indicateur.
  - fields: "710 2#$aKingsmere Bindery,$ebinder.$5CaOTU"
    comment: {en: The binder of one library's copy., fr: Le relieur de l'exemplaire d'une bibliothèque.}
  - "810 2#$aPond Life Society.$tCommittee reports ;$vno. 18."
  - "810 2#$aSociété des amis de l'étang.$tRapports d'activité ;$v6."
