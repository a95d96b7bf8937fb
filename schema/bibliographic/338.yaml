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
  "a": {label: {en: Carrier type term, fr: Type de support, machine_translated: true}, repeatable: true}
  "b": {label: {en: Carrier type code, fr: Code du type de support}, repeatable: true}
  "0":
    use: authority-number
    history:
      - {year: 2015, change: new}
  "1": {use: real-world-object-uri}
  "2": {use: source, codelist: genre-form-sources}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "338 ##$asheet$bnb$2rdacarrier$3folded map"
  - "338 ##$avolume$bnc$2rdacarrier/fre"
history:
  - {year: 2009, change: new}
