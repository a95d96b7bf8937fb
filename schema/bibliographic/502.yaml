# yaml-language-server: $schema=../metaschema.json
tag: "502"
label: {en: Dissertation note, fr: Note de thèse}
definition:
  en: >-
    Says that the resource is a thesis, and for which degree, institution and year, either as one sentence
    or in separate subfields. A book merely based on a thesis gets a 500.
  fr: >-
    Indique que la ressource est une thèse ou un mémoire, et pour quel grade, quel établissement et quelle
    année, en une phrase ou en sous-zones distinctes. Un livre simplement tiré d'une thèse reçoit une note
    500.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Dissertation note, fr: Note de thèse}, repeatable: false}
  "b":
    label: {en: Degree type, fr: Genre de diplôme}
    repeatable: false
    history:
      - {year: 2008, change: new}
  "c":
    label: {en: Name of granting institution, fr: Nom de l'institution conférant le grade}
    repeatable: false
    history:
      - {year: 2008, change: new}
  "d":
    label: {en: Year degree granted, fr: Année de l'obtention du diplôme}
    repeatable: false
    history:
      - {year: 2008, change: new}
  "g":
    use: miscellaneous-information
    history:
      - {year: 2008, change: new}
  "o":
    label: {en: Dissertation identifier, fr: Identificateur de thèse}
    repeatable: true
    history:
      - {year: 2008, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "502 ##$bPh. D.$cMcGill University$d2021."
  - "502 ##$aMémoire (M. Sc.)--Université Laval, 1998."
