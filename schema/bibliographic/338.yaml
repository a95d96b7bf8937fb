# yaml-language-server: $schema=../metaschema.json
tag: "338"
label: {en: Carrier type, fr: Type de support}
definition:
  en: >-
    The kind of object that holds the content, such as a volume, a videodisc or an online resource. It
    narrows the media type in 337.
  fr: >-
    Genre d'objet qui porte le contenu, comme un volume, un vidéodisque ou une ressource en ligne. Il
    précise le type de média de la zone 337.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Carrier type term, fr: Type de support, machine_translated: true}
    definition:
      en: >-
        The kind of object that holds the content, in words, such as volume or audio disc. It may stand beside
        007/01 or replace it.
      fr: >-
        Genre d'objet qui porte le contenu, en mots, comme volume ou disque audio. Il peut compléter 007/01 ou
        en tenir lieu.
    repeatable: true
  "b":
    label: {en: Carrier type code, fr: Code du type de support}
    definition:
      en: The kind of object as a code from the list named in $2, such as nc for volume.
      fr: Genre d'objet en code tiré de la liste nommée en $2, comme nc pour volume.
    repeatable: true
  "0":
    use: authority-number
    history:
      - {year: 2015, change: new}
  "1": {use: real-world-object-uri}
  "2":
    use: source
    definition:
      en: The code of the list of types, such as rdacarrier.
      fr: Code de la liste de types, comme rdacarrier.
    codelist: genre-form-sources
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - one-vocabulary-to-a-field
examples:
  - fields: "338 ##$asheet$bnb$2rdacarrier$3folded map"
    comment: {en: The carrier of one part., fr: Le support d'une partie.}
  - fields: "338 ##$avolume$bnc$2rdacarrier/fre"
    comment: {en: A printed book., fr: Un livre imprimé.}
    lang: fr
  - fields: "338 ##$aressource en ligne$bcr$2rdacarrier/fre"
    comment: {en: An e-book or a streamed film alike., fr: Aussi bien un livre numérique qu'un film en continu.}
    lang: fr
  - fields: "338 ##$amicrofiche$bhe$0http://id.loc.gov/vocabulary/carriers/he$2rdacarrier"
    comment:
      en: Term, code and URI.
      fr: Terme, code et URI.
history:
  - {year: 2009, change: new}
