# yaml-language-server: $schema=../metaschema.json
family: X51
use: subdivided-heading
label: {en: Geographic names, fr: Noms géographiques, machine_translated: true}
definition:
  en: >-
    Names of places, whether jurisdictions or natural features, alone or with subject subdivisions, in
    151, 451, 551 and 751. A jurisdiction followed by one of its agencies or by a title is X10.
  fr: >-
    Noms de lieux, qu'il s'agisse d'administrations ou d'entités naturelles, seuls ou avec des
    subdivisions de sujet, en 151, 451, 551 et 751. Une administration suivie d'un de ses services ou d'un
    titre relève des zones X10.
fields:
  "151":
    label: {en: Heading - Geographic name, fr: Vedette - Nom géographique}
    definition:
      en: >-
        The place that the record is about, under the name chosen for the catalogue. The form that it
        takes as a subdivision can be given in 781.
      fr: >-
        Lieu qui fait l'objet de la notice, sous le nom retenu pour le catalogue. La forme qu'il prend
        comme subdivision peut être donnée en 781.
    repeatable: false
  "451":
    label: {en: See from tracing - Geographic name, fr: Rappel de renvoi « voir » - Nom géographique}
    definition:
      en: >-
        A geographic name that is not used, such as another spelling or the name in another language.
        Whoever searches for it is sent to the heading in 1XX.
      fr: >-
        Nom géographique non retenu, par exemple une autre graphie ou le nom dans une autre langue. Un
        renvoi « voir » mène de cette forme à la vedette de la zone 1XX.
    repeatable: true
  "551":
    label:
      en: See also from tracing - Geographic name
      fr: Rappel de renvoi « voir aussi » - Nom géographique
    definition:
      en: >-
        A geographic name that is a heading in its own right and is related to the one in 1XX, such as a
        town's earlier or later name. A mere variant goes in 451.
      fr: >-
        Nom géographique qui est une vedette à part entière, apparentée à celle de la zone 1XX, par
        exemple le nom antérieur ou postérieur d'une ville. Une simple variante va en 451.
    repeatable: true
  "751":
    label:
      en: Established heading linking entry - Geographic name
      fr: Liaison des vedettes établies - Nom géographique
    definition:
      en: >-
        A geographic name equivalent to the 151 or 181 of the record, usually in another thesaurus or file
        and often in another language. The second indicator says which.
      fr: >-
        Nom géographique qui équivaut à la zone 151 ou 181 de la notice, d'ordinaire dans un autre thésaurus
        ou fichier et souvent dans une autre langue. Le second indicateur précise lequel.
    repeatable: true
indicator1: {use: undefined}
indicator2:
  - {use: undefined-in-authority-headings, only: ["151", "451", "551"]}
  - {use: thesaurus-of-link, only: ["751"]}
subfields:
  "a": {use: geographic-name}
  "b":
    - only: ["151", "451"]
      label:
        en: Name following place as entry element
        fr: Nom suivant un lieu comme élément de classement
        machine_translated: true
      repeatable: false
      history:
        - {year: 1987, change: obsolete, successor: "X10$b"}
    - only: ["551"]
      label:
        en: Name following place as entry element
        fr: Nom suivant un lieu comme élément de classement
        machine_translated: true
      repeatable: false
      history:
        - {change: obsolete, successor: "510$b"}
    - only: ["751"]
      label:
        en: Name following place as entry element
        fr: Nom suivant un lieu comme élément de classement
        machine_translated: true
      history:
        - {year: 1987, change: obsolete}
  "g":
    use: miscellaneous-information
    history:
      - {year: 2014, change: new}
  "i":
    - {use: tracing-information, only: ["451", "551"]}
    - {use: link-information, only: ["751"]}
  "u": {use: record-control-number, only: ["751"]}
  "v":
    - {use: form-subdivision, only: ["151", "451", "551"]}
    - {use: form-subdivision-in-links, only: ["751"]}
  "w":
    - {use: tracing-control, only: ["451", "551"]}
    - {use: link-control, only: ["751"]}
  "x": {use: general-subdivision}
  "y": {use: chronological-subdivision}
  "z": {use: geographic-subdivision}
  "0": {use: authority-number-in-links, only: ["551", "751"]}
  "1": {use: real-world-object-uri, only: ["551", "751"]}
  "2": {use: source-of-link, only: ["751"]}
  "3": {use: authority-number-in-subfield-3}
  "4":
    - {use: tracing-relationship, only: ["451", "551"]}
    - {use: link-relationship-in-headings, only: ["751"]}
  "5": {use: institution, only: ["451", "551", "751"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7, only: ["751"]}
conventions:
  - no-final-period
  - heading-punctuated-by-its-rules
  - no-space-in-initialisms
  - space-beside-longer-abbreviation
  - dash-shown-before-subdivisions
  - {use: see-reference-words, only: ["451"]}
  - {use: see-also-reference-words, only: ["551"]}
  - {use: heading-link-words, only: ["751"]}
  - {use: order-in-heading-links, only: ["751"]}
examples:
  - "151 ##$aSable Island (N.S.)"
  - "151 ##$aTrois-Rivières (Québec)$xHistoire"
  - "451 ##$aIsle of Sable (N.S.)"
  - "451 ##$aTrois-Rivières, Ville de (Québec)"
  - "551 ##$wa$aBytown (Ont.)"
  - "551 ##$wb$aIqaluit (Nunavut)"
  - fields: ["751 #6$aNouvelle-Écosse", "151 ##$aNova Scotia"]
    comment:
      en: The French equivalent of an English heading.
      fr: L'équivalent français d'une vedette anglaise.
    lang: fr
  - fields: "751 #0$aNew Brunswick"
    comment: {en: The Library of Congress's form of the name., fr: La forme du nom à la Library of Congress.}
  - fields: "751 #5$aCanada$xHistory$yTo 1763 (New France)"
    comment:
      en: A subdivided heading from Canadian Subject Headings.
      fr: Une vedette subdivisée des Vedettes-matière canadiennes.
  - fields: "751 #7$wna$aOntario$zOttawa$4EQ$2fast"
    comment:
      en: An exact equivalent that a program may substitute, from the vocabulary named in $2.
      fr: Un équivalent exact, qu'un programme peut substituer, tiré du vocabulaire nommé en $2.
  - fields: ["751 #4$iCorrespondance plus générale :$aGaspésie$4BM", "151 ##$aPercé (Québec)"]
    comment:
      en: A list with no code has only a wider place to offer.
      fr: Une liste sans code n'offre qu'un lieu plus vaste.
    lang: fr
