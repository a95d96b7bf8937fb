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
  "a": {label: {en: Media type term, fr: Type de média, machine_translated: true}, repeatable: true}
  "b": {label: {en: Media type code, fr: Code du type de média, machine_translated: true}, repeatable: true}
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
  - "337 ##$acomputer$bc$2rdamedia$3companion website"
  - "337 ##$asans médiation$bn$2rdamedia/fre"
history:
  - {year: 2009, change: new}
