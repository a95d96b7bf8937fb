# yaml-language-server: $schema=../metaschema.json
tag: "040"
label: {en: Record source, fr: Source de la notice, machine_translated: true}
definition:
  en: >-
    Who made the record, who keyed it and who has changed it since, usually by MARC organization code,
    with the language in which it is written.
  fr: >-
    Organismes qui ont créé, saisi puis modifié la notice, désignés d'ordinaire par leur code MARC, avec
    la langue dans laquelle elle est rédigée.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    use: originating-agency
    definition:
      en: The MARC code or the name of the organization that first drew up the record.
      fr: Code MARC ou nom de l'organisme qui a rédigé la notice à l'origine.
  "b":
    use: language-code
    definition:
      en: >-
        The MARC code of the language in which the notes (5XX) are written. The languages of the service
        itself go in 008 and 041.
      fr: >-
        Code MARC de la langue dans laquelle les notes (5XX) sont rédigées. Les langues du service même vont
        en 008 et 041.
    repeatable: false
    codelist: languages
  "c": {use: transcribing-agency}
  "d": {use: modifying-agency}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [no-period-added]
examples:
  - "040 ##$aCaOTU$beng$cCaOTU"
  - "040 ##$aCaQMBN$bfre$cCaQMBN$dCaQQLA"
