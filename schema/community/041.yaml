# yaml-language-server: $schema=../metaschema.json
tag: "041"
label: {en: Language code, fr: Code de langue}
definition:
  en: >-
    The languages of the person, organization, service or event, in code, when the single code in 008/12-14 is
    not enough. Field 546 says it in words.
  fr: >-
    Langues de la personne, de l'organisme, du service ou de l'événement, sous forme codée, lorsque le code
    unique de 008/12-14 ne suffit pas. La zone 546 les donne en toutes lettres.
repeatable: true
indicator1:
  label: {en: Translation indication, fr: Indication de traduction, machine_translated: true}
  definition:
    en: Whether what is offered, such as a play, has been translated from another language.
    fr: Indique si ce qui est offert, par exemple une pièce de théâtre, est traduit d'une autre langue.
  codes:
    "#":
      use: no-information-provided
      history:
        - {year: 2008, change: new}
    "0": {en: Not translation, fr: N'est pas une traduction, machine_translated: true}
    "1":
      label: {en: Translation, fr: Traduction, machine_translated: true}
      definition:
        en: What is offered is in translation; $h can give the original language.
        fr: Ce qui est offert est une traduction; la sous-zone $h peut donner la langue d'origine.
indicator2:
  use: source-of-code
  history:
    - {year: 2001, change: new}
subfields:
  "a":
    label:
      en: Language code associated with community information entity
      fr: Code de langue associé à l'entité de renseignements communautaires
      machine_translated: true
    definition:
      en: >-
        One language spoken by the staff, by the person described or by those taking part in the event. With
        MARC codes, the first is also the code in 008/12-14.
      fr: >-
        Une langue que parle le personnel, la personne décrite ou les participants de l'événement. Avec les
        codes MARC, la première est aussi le code de 008/12-14.
    repeatable: true
  "b":
    label:
      en: Language code of supertitle or subtitle
      fr: Code de langue des surtitres ou des sous-titres
      machine_translated: true
    definition:
      en: A language of the words projected during a performance or film, when it differs from that in $a.
      fr: >-
        Langue du texte projeté pendant un spectacle ou un film, lorsqu'elle diffère de celle de la
        sous-zone $a.
    repeatable: true
  "h":
    use: language-code-of-original
    definition:
      en: The language from which the work presented was translated.
      fr: Langue de laquelle l'œuvre présentée a été traduite.
  "2":
    use: source-of-code
    codelist: language-sources
    history:
      - {year: 2001, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
  - {use: marc-language-code, check: {of: ["a", "b", "h"], codelist: languages}}
repairs: [split-codes]
conventions:
  - no-period-added
  - label: {en: Capitalization, fr: Emploi des majuscules}
    definition:
      en: Language codes are written in small letters.
      fr: Les codes de langue s'écrivent en minuscules.
  - label: {en: Order of subfields, fr: Ordre des sous-zones}
    definition:
      en: >-
        The languages go by importance, and otherwise in the alphabetical order of English. When there are
        many, the code mul can stand for them.
      fr: >-
        Les langues se suivent par ordre d'importance et, à défaut, dans l'ordre alphabétique anglais. Si
        elles sont nombreuses, le code mul peut en tenir lieu.
examples:
  - "041 0#$afre$aeng$aara"
