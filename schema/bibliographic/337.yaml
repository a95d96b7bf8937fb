# yaml-language-server: $schema=../metaschema.json
tag: "337"
label: {en: Media type, fr: Type de média}
definition:
  en: >-
    The broad kind of equipment needed to get at the content, such as audio, video or computer. A printed
    book needs none and is "unmediated".
  fr: >-
    Grande catégorie d'appareil nécessaire pour accéder au contenu : audio, vidéo, informatique, etc. Un
    livre imprimé n'en demande aucun et est dit « sans médiation ».
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Media type term, fr: Type de média, machine_translated: true}
    definition:
      en: >-
        The kind of device needed, in words, such as audio or computer, or unmediated if there is none. It may
        stand beside 007/00 or replace it.
      fr: >-
        Genre d'appareil nécessaire, en mots, comme audio ou informatique, ou sans médiation s'il n'en faut
        aucun. Il peut compléter 007/00 ou en tenir lieu.
    repeatable: true
  "b":
    label: {en: Media type code, fr: Code du type de média, machine_translated: true}
    definition:
      en: The kind of device as a code from the list named in $2, such as n for unmediated.
      fr: Genre d'appareil en code tiré de la liste nommée en $2, comme n pour sans médiation.
    repeatable: true
  "0":
    use: authority-number
    history:
      - {year: 2015, change: new}
  "1": {use: real-world-object-uri}
  "2":
    use: source
    definition:
      en: The code of the list of types, such as rdamedia.
      fr: Code de la liste de types, comme rdamedia.
    codelist: genre-form-sources
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - when:
      subfield:
        "2":
          pattern: "rdamedia(/.*|[. ]*)"
          form:
            en: rdamedia
            fr: rdamedia
    check: {of: "b", codelist: rda-media-types}
    severity: warning
    note:
      en: Use the code of an RDA media type, or name another list in $2.
      fr: Employez le code d'un type de média RDA, ou nommez une autre liste en $2.
  - when:
      - subfield:
          "2":
            pattern: "rdamedia(/.*|[. ]*)"
            form:
              en: rdamedia
              fr: rdamedia
      - subfield:
          "b":
            pattern: "c|e|g|h|n|p|s|v|x|z"
            form:
              en: the code of an RDA media type
              fr: le code d'un type de média RDA
    among: ["a", "b"]
    terms_of: rda-media-types
    severity: warning
    note:
      en: The term and the code name different media types. Correct one of them.
      fr: Le terme et le code désignent des types de média différents. Corrigez l'un ou l'autre.
  - check: {of: "2", avoids: "rda(content|carrier)(/.*|[. ]*)"}
    severity: warning
    note:
      en: This list belongs to another field. The source of media types is rdamedia.
      fr: Cette liste est celle d'une autre zone. La source des types de média est rdamedia.
conventions:
  - one-vocabulary-to-a-field
examples:
  - fields: "337 ##$acomputer$bc$2rdamedia$3companion website"
    comment: {en: The type of one part., fr: Le type d'une partie.}
  - fields: "337 ##$asans médiation$bn$2rdamedia/fre"
    comment: {en: A printed book needs no device., fr: Un livre imprimé ne demande aucun appareil.}
    lang: fr
  - fields: "337 ##$aaudio$avidéo$2rdamedia/fre"
    comment: {en: A box that holds a CD and a DVD., fr: Un coffret qui contient un CD et un DVD.}
    lang: fr
  - fields: "337 ##$amicroform$bh$0http://id.loc.gov/vocabulary/mediaTypes/h$2rdamedia"
    comment:
      en: Term, code and URI.
      fr: Terme, code et URI.
history:
  - {year: 2009, change: new}
