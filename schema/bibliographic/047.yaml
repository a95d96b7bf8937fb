# yaml-language-server: $schema=../metaschema.json
tag: "047"
label: {en: Form of musical composition code, fr: Code de forme musicale}
definition:
  en: >-
    Lists the musical forms, such as sonata or waltz, of a score or recording that has more than one; 008/18-19 then
    reads mu. The field also takes codes from other lists than MARC's, even for a single form.
  fr: >-
    Énumère les formes musicales, comme la sonate ou la valse, d'une partition ou d'un enregistrement qui en compte
    plusieurs; 008/18-19 porte alors mu. La zone reçoit aussi les codes d'autres listes que celle de MARC, même pour
    une seule forme.
repeatable: true
indicator1: {use: undefined}
indicator2:
  label: {en: Source of code, fr: Source du code}
  definition:
    en: Blank for codes from the MARC list; 7 for those of another list, named in $2.
    fr: Blanc pour les codes de la liste MARC; 7 pour ceux d'une autre liste, nommée en $2.
  codes:
    "#": {en: MARC musical composition code, fr: Code MARC de forme musicale, machine_translated: true}
    "7": {use: source-in-subfield-2}
  history:
    - {year: 2006, change: new}
subfields:
  "a":
    label: {en: Form of musical composition code, fr: Code de forme musicale}
    definition:
      en: One form, with the most important first. The MARC codes are those of 008/18-19 for music.
      fr: Une forme, la plus importante venant en premier. Les codes MARC sont ceux de 008/18-19 pour la musique.
    repeatable: true
  "2":
    use: source-of-code
    codelist: musical-composition-sources
    history:
      - {year: 2006, change: new}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
  - {when: {indicator2: "#"}, unless: {subfield: "2"}, check: {of: ["a"], codes: {use: forms-of-composition}}}
conventions:
  - codes-entered-in-lowercase
examples:
  - "047 ##$anc$awz$amz"
history:
  - {year: 2006, change: redefined}
