# yaml-language-server: $schema=../metaschema.json
family: X48
use: subdivided-heading
label: {en: Chronological terms, fr: Termes chronologiques, machine_translated: true}
definition:
  en: >-
    Dates and periods that are subjects in their own right, as in faceted vocabularies, in 148, 448, 548
    and 748. A period that only follows another heading is X82.
  fr: >-
    Dates et périodes qui sont des sujets à part entière, comme dans les vocabulaires à facettes, en 148,
    448, 548 et 748. Une période qui ne fait que suivre une autre vedette relève des zones X82.
fields:
  "148":
    label: {en: Heading - Chronological term, fr: Vedette - Terme chronologique}
    definition:
      en: >-
        The date or period that the record is about, when it can stand alone as a subject. One used only
        as a subdivision goes in 182.
      fr: >-
        Date ou période qui fait l'objet de la notice, lorsqu'elle peut être un sujet à elle seule. Celle
        qui ne sert que de subdivision va en 182.
    repeatable: false
  "448":
    label: {en: See from tracing - Chronological term, fr: Rappel de renvoi « voir » - Terme chronologique}
    definition:
      en: >-
        A chronological term that is not used, such as a century written out in words. Whoever searches
        for it is sent to the heading in 1XX.
      fr: >-
        Terme chronologique non retenu, par exemple un siècle écrit en lettres. Un renvoi « voir » mène de
        cette forme à la vedette de la zone 1XX.
    repeatable: true
  "548":
    label:
      en: See also from tracing - Chronological term
      fr: Rappel de renvoi « voir aussi » - Terme chronologique
    definition:
      en: >-
        A chronological term that is a heading in its own right and is related to the one in 1XX, such as
        a longer period that contains this one. A mere variant goes in 448.
      fr: >-
        Terme chronologique qui est une vedette à part entière, apparentée à celle de la zone 1XX, par
        exemple une période plus longue qui englobe celle-ci. Une simple variante va en 448.
    repeatable: true
  "748":
    label:
      en: Established heading linking entry - Chronological term
      fr: Liaison des vedettes établies - Terme chronologique
    definition:
      en: >-
        A chronological term that stands for the same thing as the 1XX in another thesaurus or file, often
        one in another language. The second indicator says which.
      fr: >-
        Terme chronologique qui désigne la même chose que la zone 1XX dans un autre thésaurus ou fichier,
        souvent d'une autre langue. Le second indicateur précise lequel.
    repeatable: true
indicator1: {use: undefined}
indicator2:
  - {use: undefined, only: ["148", "448", "548"]}
  - {use: thesaurus, only: ["748"]}
subfields:
  "a": {use: chronological-term}
  "i":
    - {use: tracing-information, only: ["448", "548"]}
    - {use: link-information, only: ["748"]}
  "v": {use: form-subdivision}
  "w":
    - use: tracing-control
      only: ["448", "548"]
      positions:
        without: ["4"]
        "0": {history: []}
        "2": {codes: {without: ["x"]}}
        "3": {codes: {without: ["e", "i", "x"]}}
    - {use: link-control, only: ["748"]}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-redefined, only: ["548", "748"]}
  "1": {use: real-world-object-uri, only: ["548", "748"]}
  "2": {use: source-of-heading, only: ["748"]}
  "4":
    - {use: tracing-relationship, only: ["448", "548"]}
    - {use: link-relationship, only: ["748"]}
  "5": {use: institution, only: ["448", "548", "748"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7, only: ["748"]}
conventions: [no-final-period]
examples:
  - "148 ##$a1760-1867"
  - "448 ##$aDix-septième siècle"
  - "548 ##$wg$a1600-1699"
  - "748 #7$a1760-1867$2fast"
history:
  - {year: 2002, change: new}
