# yaml-language-server: $schema=../metaschema.json
tag: "040"
use: bibliographic/040
definition:
  en: >-
    Who made the record, who keyed it and who has changed it since, with the language of cataloguing and
    the rules followed.
  fr: Organismes qui ont créé, saisi puis modifié la notice, avec la langue de catalogage et les règles suivies.
subfields:
  "f":
    label:
      en: Subject heading/thesaurus conventions
      fr: Règles utilisées pour les vedettes-matière ou les thésaurus
    definition:
      en: The code of the thesaurus, when 008/11 has no code for it and holds z.
      fr: Code du thésaurus, lorsque la position 008/11 n'en prévoit pas et contient z.
    repeatable: false
    codelist: [subject-sources, genre-form-sources]
    also: "[^ A-Z]*[ A-Z].*"
    form: {en: a name in words, fr: un nom en toutes lettres}
examples:
  - "040 ##$aCaOTU$beng$erda$cCaOTU$dDLC"
  - "040 ##$aCaQMBN$bfre$erda$cCaQMBN"
