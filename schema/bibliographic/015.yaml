# yaml-language-server: $schema=../metaschema.json
tag: "015"
label: {en: National bibliography number, fr: Numéro de bibliographie nationale}
definition:
  en: >-
    The number under which the resource is listed in a national bibliography, named in $2. The number of
    the agency's record goes in 016 instead.
  fr: >-
    Numéro sous lequel la ressource est recensée dans une bibliographie nationale, nommée en $2. Le numéro
    de la notice de l'agence va plutôt en 016.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: National bibliography number, fr: Numéro de bibliographie nationale}
    definition:
      en: The number of the resource's entry in the bibliography. Several numbers normally take several fields.
      fr: >-
        Numéro sous lequel la ressource figure dans la bibliographie. Plusieurs numéros occupent normalement
        plusieurs zones.
    repeatable: true
  "q":
    use: qualifying-information
    history:
      - {year: 2013, change: new}
  "z":
    label:
      en: Canceled/invalid national bibliography number
      fr: Numéro de bibliographie nationale annulé ou invalide
    definition:
      en: An entry number that was withdrawn, is badly formed or does not apply to this resource.
      fr: Numéro retiré, mal formé ou qui ne s'applique pas à cette ressource.
    repeatable: true
    history:
      - {year: 2007, change: new}
  "2":
    use: source
    definition:
      en: The code of the bibliography, such as bnb or bnf.
      fr: Code de la bibliographie, comme bnb ou bnf.
    codelist: national-bibliography-sources
    history:
      - {year: 2001, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - no-final-period
  - qualifier-shown-in-parentheses
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: Parentheses around the number are not typed; a display may add them.
      fr: Les parenthèses autour du numéro ne se saisissent pas; l'affichage peut les ajouter.
  - label: {en: Spacing, fr: Espacement}
    definition:
      en: No space comes between the letters and the digits of the number.
      fr: Aucune espace ne sépare les lettres et les chiffres du numéro.
  - label: {en: Capitalization, fr: Emploi des majuscules}
    definition:
      en: Letters that open the number may be in either case.
      fr: Les lettres qui ouvrent le numéro peuvent être majuscules ou minuscules.
examples:
  - "015 ##$aGBC4F2817$2bnb"
