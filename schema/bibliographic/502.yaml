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
  "a":
    label: {en: Dissertation note, fr: Note de thèse}
    definition:
      en: The note as one sentence, when it is not split among $b, $c and $d.
      fr: La note en une seule phrase, lorsqu'elle n'est pas répartie entre $b, $c et $d.
    repeatable: false
  "b":
    label: {en: Degree type, fr: Genre de diplôme}
    definition:
      en: The degree that the author was seeking, such as M.A. or Ph. D.
      fr: Grade que postulait l'auteur, comme M.A. ou Ph. D.
    repeatable: false
    history:
      - {year: 2008, change: new}
  "c":
    label: {en: Name of granting institution, fr: Nom de l'institution conférant le grade}
    definition:
      en: The university or faculty to which the thesis was submitted.
      fr: Université ou faculté à laquelle la thèse a été présentée.
    repeatable: false
    history:
      - {year: 2008, change: new}
  "d":
    label: {en: Year degree granted, fr: Année de l'obtention du diplôme}
    definition:
      en: The year in which the degree was conferred, which may differ from that of publication.
      fr: Année où le grade a été conféré, qui peut différer de celle de la publication.
    repeatable: false
    history:
      - {year: 2008, change: new}
  "g":
    use: miscellaneous-information
    history:
      - {year: 2008, change: new}
  "o":
    label: {en: Dissertation identifier, fr: Identificateur de thèse}
    definition:
      en: A number or code, local or worldwide, by which the thesis is known.
      fr: Numéro ou code, local ou international, sous lequel la thèse est connue.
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
