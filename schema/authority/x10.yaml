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
        named alone goes in 151, and a meeting entered under its own name in 111.
      fr: >-
        Collectivité qui fait l'objet de la notice, sous le nom retenu pour le catalogue. Un nom
        d'administration employé seul va en 151, et une réunion entrée sous son propre nom, en 111.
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
        A corporate name that stands for the same thing as the 1XX in another thesaurus or file, often one
        in another language. The second indicator says which.
      fr: >-
        Nom de collectivité qui désigne la même chose que la zone 1XX dans un autre thésaurus ou fichier,
        souvent d'une autre langue. Le second indicateur précise lequel.
    repeatable: true
indicator1:
  use: type-of-corporate-name
  definition:
    en: >-
      1 when the heading begins with the name of a jurisdiction, 2 for most other bodies, 0 for an old
      form that begins with an inverted personal name.
    fr: >-
      1 si la vedette commence par un nom d'administration, 2 pour la plupart des autres collectivités, 0
      pour une forme ancienne commençant par un nom de personne inversé.
indicator2:
  - {use: formerly-nonfiling, only: ["110", "410", "510"]}
  - use: thesaurus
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
      en: One level of the hierarchy below the body in $a; repeat it for each level.
      fr: Un échelon de la hiérarchie sous la collectivité en $a; on répète la sous-zone pour chaque échelon.
  "c": {use: location-of-meeting}
  "d": {use: date-of-meeting-or-treaty-signing}
  "e": {use: relator-term}
  "f": {use: date-of-work}
  "g": {use: miscellaneous-information}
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
  "s": {use: version-made-repeatable}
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
  "2": {use: source-of-heading, only: ["710"]}
  "3": {use: former-authority-number}
  "4":
    - {use: tracing-relationship, only: ["410", "510"]}
    - {use: link-relationship, only: ["710"]}
  "5": {use: institution, only: ["410", "510", "710"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7, only: ["710"]}
conventions: [no-final-period]
examples:
  - "110 2#$aGeological Survey of Canada"
  - "110 1#$aQuébec (Province).$bAssemblée nationale"
  - "410 1#$aCanada.$bGeological Survey"
  - "410 2#$aBAnQ"
  - "510 2#$wa$aNational Library of Canada"
  - "510 2#$wb$aBibliothèque et Archives nationales du Québec"
  - "710 26$aCommission géologique du Canada"
  - "710 25$aLibrary and Archives Canada"
