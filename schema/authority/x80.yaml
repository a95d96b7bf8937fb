# yaml-language-server: $schema=../metaschema.json
family: X80
use: subdivided-heading
label: {en: General subdivisions, fr: Subdivisions générales, machine_translated: true}
definition:
  en: >-
    Topical and language terms that are added to other headings and do not stand alone, in 180, 480, 580
    and 780. These fields have no $a: the term is in $x.
  fr: >-
    Termes de sujet ou de langue qui s'ajoutent à d'autres vedettes et ne s'emploient pas seuls, en 180,
    480, 580 et 780. Ces zones n'ont pas de $a : le terme est en $x.
fields:
  "180":
    label: {en: Heading - General subdivision, fr: Vedette - Subdivision générale}
    definition:
      en: >-
        The general subdivision, such as a topic or a language, that the record is about, in $x. A topic that
        can begin a heading goes in 150.
      fr: >-
        Subdivision générale, par exemple un sujet ou une langue, qui fait l'objet de la notice, en $x. Un
        sujet qui peut servir de tête de vedette va en 150.
    repeatable: false
  "480":
    label: {en: See from tracing - General subdivision, fr: Rappel de renvoi « voir » - Subdivision générale}
    definition:
      en: >-
        A general subdivision that is not used, such as a synonym or a former wording. Whoever searches
        for it is sent to the heading in 1XX.
      fr: >-
        Subdivision générale non retenue, par exemple un synonyme ou une ancienne formulation. Un renvoi
        « voir » mène de cette forme à la vedette de la zone 1XX.
    repeatable: true
  "580":
    label:
      en: See also from tracing - General subdivision
      fr: Rappel de renvoi « voir aussi » - Subdivision générale
    definition:
      en: >-
        A general subdivision that is a heading in its own right and is related to the one in 1XX, such as
        a broader or narrower aspect. A mere variant goes in 480.
      fr: >-
        Subdivision générale qui est une vedette à part entière, apparentée à celle de la zone 1XX, par
        exemple un aspect plus large ou plus étroit. Une simple variante va en 480.
    repeatable: true
  "780":
    label:
      en: Subdivision linking entry - General subdivision
      fr: Liaison des vedettes de subdivision - Subdivision générale
    definition:
      en: >-
        A general subdivision equivalent to the 150 or 180 of the record: its counterpart in another
        thesaurus, or the form that the topic takes after another heading. The second indicator names the
        thesaurus.
      fr: >-
        Subdivision générale qui équivaut à la zone 150 ou 180 de la notice : son pendant dans un autre
        thésaurus, ou la forme que prend le sujet à la suite d'une autre vedette. Le second indicateur
        désigne le thésaurus.
    repeatable: true
indicator1: {use: undefined}
indicator2:
  - {use: undefined, only: ["180", "480", "580"]}
  - {use: thesaurus-of-link, only: ["780"]}
subfields:
  "i":
    - {use: tracing-information, only: ["480", "580"]}
    - {use: link-information, only: ["780"]}
  "u": {use: record-control-number, only: ["780"]}
  "v":
    use: added-form-subdivision
    history:
      - {year: 1995, change: redefined, only: ["780"], scope: usmarc}
  "w":
    - {use: tracing-control, only: ["480", "580"]}
    - {use: link-control, only: ["780"]}
  "x":
    use: general-subdivision
    definition:
      en: The topic or language that is the heading of this field. A second $x extends the first.
      fr: Sujet ou langue qui constitue la vedette de cette zone. Une seconde sous-zone $x prolonge la première.
  "y": {use: added-chronological-subdivision}
  "z": {use: added-geographic-subdivision}
  "0":
    - {use: authority-number-of-term, only: ["580"]}
    - {use: authority-number-in-links, only: ["780"]}
  "1": {use: real-world-object-uri, only: ["580", "780"]}
  "2": {use: source-of-link, only: ["780"]}
  "4":
    - {use: tracing-relationship, only: ["480", "580"]}
    - {use: link-relationship-in-headings, only: ["780"]}
  "5": {use: institution, only: ["480", "580", "780"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7, only: ["780"]}
  - only: ["180", "480", "580"]
    require: "x"
    severity: warning
    note:
      en: This heading starts with a general subdivision in $x. Add it, or correct the tag.
      fr: Cette vedette commence par une subdivision générale en $x. Ajoutez-la, ou corrigez l'étiquette.
conventions:
  - no-final-period
  - heading-punctuated-by-its-rules
  - spacing-in-headings
  - dash-shown-before-subdivisions
  - {use: see-reference-words, only: ["480"]}
  - {use: see-also-reference-words, only: ["580"]}
  - {use: heading-link-words, only: ["780"]}
  - {use: order-in-heading-links, only: ["780"]}
examples:
  - "180 ##$xWintering"
  - "180 ##$xConservation et restauration"
  - "480 ##$xRestauration"
  - "580 ##$wg$xMœurs et comportement"
  - "780 #6$xHivernage"
