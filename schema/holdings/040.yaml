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
  "a": {use: original-cataloging-agency}
  "b": {use: language-of-cataloging}
  "c": {use: transcribing-agency}
  "d": {use: modifying-agency}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [canadian-organization-prefix]
examples:
  - "040 ##$aCaOTU$beng$cCaOTU"
  - fields: "040 ##$aCaQMBN$bfre$cCaQMBN$dCaQQLA"
    lang: fr
