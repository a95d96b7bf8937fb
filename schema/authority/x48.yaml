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
        A chronological term equivalent to the 148 or 182 of the record, usually in another thesaurus. The
        second indicator says which.
      fr: >-
        Terme chronologique qui équivaut à la zone 148 ou 182 de la notice, d'ordinaire dans un autre
        thésaurus. Le second indicateur précise lequel.
    repeatable: true
indicator1: {use: undefined}
indicator2:
  - {use: undefined, only: ["148", "448", "548"]}
  - {use: thesaurus-of-link, only: ["748"]}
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
  "0": {use: authority-number-of-term, only: ["548", "748"]}
  "1": {use: real-world-object-uri, only: ["548", "748"]}
  "2": {use: source-of-link, only: ["748"]}
  "4":
    - {use: tracing-relationship, only: ["448", "548"]}
    - {use: link-relationship-in-headings, only: ["748"]}
  "5": {use: institution, only: ["448", "548", "748"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7, only: ["748"]}
conventions:
  - no-final-period
  - heading-punctuated-by-its-rules
  - no-space-in-initialisms
  - space-beside-longer-abbreviation
  - space-after-open-date
  - dash-shown-before-subdivisions
  - {use: see-reference-words, only: ["448"]}
  - {use: see-also-reference-words, only: ["548"]}
  - {use: heading-link-words, only: ["748"]}
  - {use: order-in-heading-links, only: ["748"]}
examples:
  - fields: "148 ##$a1760-1867"
    comment: {en: A span of years., fr: Une tranche d'années.}
  - fields: "148 ##$a1929"
    comment: {en: A single year., fr: Une seule année.}
  - fields: "148 ##$aMoyen Âge"
    comment:
      en: A period that its vocabulary names in words.
      fr: Une période que son vocabulaire nomme en toutes lettres.
    lang: fr
  - fields: "148 ##$aBronze Age$zScandinavia$vMaps"
    comment: {en: A period extended by a place and a form., fr: Une période prolongée par un lieu et une forme.}
  - fields: "148 ##$a18e siècle$xHistoriographie"
    comment:
      en: A century, extended by a topic.
      fr: Un siècle, prolongé par un sujet.
    lang: fr
  - fields: "448 ##$aDix-septième siècle"
    comment:
      en: The century in words leads to a heading in figures.
      fr: Le siècle en lettres renvoie à une vedette en chiffres.
    lang: fr
  - fields: ["448 ##$aRoaring Twenties", "148 ##$a1920-1929"]
    comment: {en: A popular name leads to the dates., fr: Une appellation courante renvoie aux dates.}
  - fields: ["448 ##$wnne$a1901-2000", "148 ##$a1900-1999"]
    comment: {en: Code e in $w/2 marks a former heading., fr: Le code e en $w/2 signale une ancienne vedette.}
  - fields: "448 ##$aÉpoque médiévale$5CaQMBN"
    comment: {en: A variant that only one institution uses., fr: Une variante propre à un seul établissement.}
    lang: fr
  - "548 ##$wg$a1600-1699"
  - "748 #7$a1760-1867$2fast"
history:
  - {year: 2002, change: new}
