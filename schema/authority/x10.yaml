# yaml-language-server: $schema=../metaschema.json
family: X10
use: subdivided-heading
label: {en: Corporate names, fr: Noms de collectivités, machine_translated: true}
definition:
  en: >-
    Names of organizations, of governments and their agencies, and of meetings entered under a body. The
    same parts serve in 110, 410, 510 and 710.
  fr: >-
    Noms d'organismes, de gouvernements et de leurs services, et de réunions entrées sous une
    collectivité. Les mêmes éléments servent en 110, 410, 510 et 710.
fields:
  "110":
    label: {en: Heading - Corporate name, fr: Vedette - Nom de collectivité}
    definition:
      en: >-
        The organization that the record is about, under the name chosen for the catalogue. A jurisdiction
        named alone as a subject goes in 151, and a meeting entered under its own name in 111. In a
        reference record, the field holds a form that is not used.
      fr: >-
        Collectivité qui fait l'objet de la notice, sous le nom retenu pour le catalogue. Un nom
        d'administration employé seul comme sujet va en 151, et une réunion entrée sous son propre nom, en
        111. Dans une notice de renvoi, la zone contient une forme non retenue.
    repeatable: false
  "410":
    label: {en: See from tracing - Corporate name, fr: Rappel de renvoi « voir » - Nom de collectivité}
    definition:
      en: >-
        A corporate name that is not used, such as an acronym or a form entered under a parent body.
        Whoever searches for it is sent to the heading in 1XX.
      fr: >-
        Nom de collectivité non retenu, par exemple un sigle ou une forme entrée sous la collectivité
        mère. Un renvoi « voir » mène de cette forme à la vedette de la zone 1XX.
    repeatable: true
  "510":
    label:
      en: See also from tracing - Corporate name
      fr: Rappel de renvoi « voir aussi » - Nom de collectivité
    definition:
      en: >-
        A corporate name that is a heading in its own right and is related to the one in 1XX, such as an
        earlier or later name, or a parent body. A mere variant goes in 410.
      fr: >-
        Nom de collectivité qui est une vedette à part entière, apparentée à celle de la zone 1XX, par
        exemple un nom antérieur ou postérieur, ou une collectivité mère. Une simple variante va en 410.
    repeatable: true
  "710":
    label:
      en: Established heading linking entry - Corporate name
      fr: Liaison des vedettes établies - Nom de collectivité
    definition:
      en: >-
        A corporate name that stands for the same thing as the 1XX, usually in another thesaurus or file and
        often in another language. The second indicator says which.
      fr: >-
        Nom de collectivité qui désigne la même chose que la zone 1XX, d'ordinaire dans un autre thésaurus ou
        fichier et souvent dans une autre langue. Le second indicateur précise lequel.
    repeatable: true
indicator1:
  use: type-of-corporate-name
indicator2:
  - {use: undefined-in-authority-headings, only: ["110", "410", "510"]}
  - use: thesaurus-of-link
    only: ["710"]
    formerly:
      - label: {en: Nonfiling characters, fr: Caractères à ignorer dans le classement}
        codes:
          "0-9": {use: nonfiling-count}
        history:
          - {year: 1993, change: obsolete}
subfields:
  "a": {use: corporate-name}
  "b":
    use: subordinate-unit
    definition:
      en: >-
        One level of the hierarchy below the name in $a: a unit, a part of a city, or a meeting of the body.
        Repeat it for each level.
      fr: >-
        Un échelon de la hiérarchie sous le nom donné en $a : unité, quartier d'une ville ou réunion de la
        collectivité. On répète la sous-zone pour chaque échelon.
  "c": {use: location-of-meeting}
  "d": {use: date-of-meeting-or-treaty-signing}
  "e": {use: relator-term}
  "f": {use: date-of-work}
  "g":
    use: miscellaneous-information
    definition:
      en: Any part for which there is no more precise subfield, such as the other party to a treaty.
      fr: Tout élément pour lequel il n'y a pas de sous-zone plus précise, par exemple l'autre partie à un traité.
  "h": {use: medium}
  "i":
    - {use: tracing-information, only: ["410", "510"]}
    - {use: link-information, only: ["710"]}
  "k": {use: form-subheading}
  "l": {use: language-of-work}
  "m": {use: medium-of-performance-for-music}
  "n": {use: part-or-meeting-number}
  "o": {use: arranged-statement-for-music}
  "p": {use: part-name-of-work}
  "r": {use: key-for-music}
  "s": {use: version-in-headings}
  "t": {use: title-of-work}
  "u": {use: record-control-number, only: ["710"]}
  "v":
    - {use: form-subdivision, only: ["110", "410", "510"]}
    - {use: form-subdivision-in-links, only: ["710"]}
  "w":
    - {use: tracing-control, only: ["410", "510"]}
    - {use: link-control, only: ["710"]}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-in-links, only: ["510", "710"]}
  "1": {use: real-world-object-uri, only: ["510", "710"]}
  "2": {use: source-of-link, only: ["710"]}
  "3": {use: authority-number-in-subfield-3}
  "4":
    - {use: tracing-relationship, only: ["410", "510"]}
    - {use: link-relationship-in-headings, only: ["710"]}
  "5": {use: institution, only: ["410", "510", "710"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7, only: ["710"]}
conventions:
  - no-final-period
  - heading-punctuated-by-its-rules
  - mark-after-name-portion
  - no-mark-before-subdivision
  - spacing-of-initials
  - space-beside-longer-abbreviation
  - dash-shown-before-subdivisions
  - {use: see-reference-words, only: ["410"]}
  - {use: see-also-reference-words, only: ["510"]}
  - {use: heading-link-words, only: ["710"]}
  - {use: order-in-heading-links, only: ["710"]}
examples:
  - fields: "110 2#$aGeological Survey of Canada"
    comment:
      en: A name that contains a place is still in direct order.
      fr: Un nom qui contient un lieu reste un nom en ordre direct.
  - fields: "110 1#$aQuébec (Province).$bAssemblée nationale"
    comment: {en: A body entered under its government., fr: Une collectivité entrée sous son gouvernement.}
    lang: fr
  - fields: "110 1#$aCanada.$tCopyright Act"
    comment: {en: "A law, under its jurisdiction.", fr: "Une loi, sous l'administration qui l'a adoptée."}
  - fields: "110 2#$aSociété d'horticulture des Trois-Lacs.$bCongrès$n(12e :$d1998 :$cSherbrooke, Québec)"
    comment:
      en: A meeting of a body, with its number, date and place.
      fr: Une réunion d'une collectivité, avec son numéro, sa date et son lieu.
    lang: fr
  - fields: "110 0#$aEaton (T.) Company"
    comment:
      en: An inverted personal name, as older rules wrote it. Today it would be a variant in 410.
      fr: Un nom de personne inversé, selon d'anciennes règles. Ce serait aujourd'hui une variante en 410.
  - "410 1#$aCanada.$bGeological Survey"
  - "410 2#$aBAnQ"
  - "510 2#$wa$aNational Library of Canada"
  - "510 2#$wb$aBibliothèque et Archives nationales du Québec"
  - "710 26$aCommission géologique du Canada"
  - "710 25$aLibrary and Archives Canada"
