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
        A geographic name that stands for the same thing as the 1XX in another thesaurus or file, often
        one in another language. The second indicator says which.
      fr: >-
        Nom géographique qui désigne la même chose que la zone 1XX dans un autre thésaurus ou fichier,
        souvent d'une autre langue. Le second indicateur précise lequel.
    repeatable: true
indicator1: {use: undefined}
indicator2:
  - {use: formerly-nonfiling, only: ["151", "451", "551"]}
  - {use: thesaurus, only: ["751"]}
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
        - {year: 1987, change: obsolete}
    - only: ["551"]
      label:
        en: Name following place as entry element
        fr: Nom suivant un lieu comme élément de classement
        machine_translated: true
      repeatable: false
      history:
        - {change: obsolete}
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
  "2": {use: source-of-heading, only: ["751"]}
  "3": {use: former-authority-number}
  "4":
    - {use: tracing-relationship, only: ["451", "551"]}
    - {use: link-relationship, only: ["751"]}
  "5": {use: institution, only: ["451", "551", "751"]}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7, only: ["751"]}
conventions: [no-final-period]
examples:
  - "151 ##$aSable Island (N.S.)"
  - "151 ##$aTrois-Rivières (Québec)$xHistoire"
  - "451 ##$aIsle of Sable (N.S.)"
  - "451 ##$aTrois-Rivières, Ville de (Québec)"
  - "551 ##$wa$aBytown (Ont.)"
  - "551 ##$wb$aIqaluit (Nunavut)"
  - "751 #6$aNouvelle-Écosse"
  - "751 #0$aNew Brunswick"
