# yaml-language-server: $schema=../metaschema.json
tag: "073"
label: {en: Subdivision usage, fr: Usage de la subdivision}
definition:
  en: >-
    In the record for a subdivision, the categories of headings that it may follow. The codes answer to
    those that the headings carry in 072.
  fr: >-
    Dans la notice d'une subdivision, catégories de vedettes à la suite desquelles elle peut s'employer.
    Les codes répondent à ceux que ces vedettes portent en 072.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Subdivision usage, fr: Usage de la subdivision}
    definition:
      en: >-
        The code of one category of headings that can take this subdivision. It may match all or part of
        their 072.
      fr: >-
        Code d'une catégorie de vedettes qui admettent cette subdivision. Il peut correspondre à tout ou
        partie de leur zone 072.
    repeatable: true
  "z":
    use: code-source
    definition:
      en: The code of the thesaurus whose categories these are, such as mesh.
      fr: Code du thésaurus auquel appartiennent ces catégories, par exemple mesh.
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "073 ##$aC1$aC4$aC8$zmesh"
