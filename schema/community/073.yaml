# yaml-language-server: $schema=../metaschema.json
tag: "073"
label:
  en: Type of program or organization code
  fr: Code du type de programme ou d'organisme
  machine_translated: true
definition:
  en: The kind of body or program, such as public, charitable or commercial, as a code from the list named in $2.
  fr: >-
    Genre d'organisme ou de programme (public, de bienfaisance, commercial, etc.), sous forme de code tiré
    de la liste nommée en $2.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Type of program or organization code
      fr: Code du type de programme ou d'organisme
      machine_translated: true
    definition:
      en: >-
        One code for the kind of body or program. Several from one list share the field, ahead of a single
        $2; another list takes another field.
      fr: >-
        Un code désignant le genre d'organisme ou de programme. Plusieurs codes d'une même liste partagent
        la zone, devant une seule sous-zone $2; une autre liste demande une autre zone.
    repeatable: true
  "2": {use: code-source}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "073 ##$a832$2sicm"
