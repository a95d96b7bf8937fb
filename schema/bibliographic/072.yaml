# yaml-language-server: $schema=../metaschema.json
tag: "072"
label: {en: Subject category code, fr: Code de catégorie de sujets}
definition:
  en: >-
    A broad subject as a code from a list of categories, such as a BISAC code or a branch of the MeSH
    tree. It groups resources more coarsely than headings or class numbers do.
  fr: >-
    Grand domaine exprimé par un code tiré d'une liste de catégories, comme un code BISAC ou une branche
    de l'arborescence MeSH. Il regroupe les ressources plus largement que les vedettes ou les indices.
repeatable: true
indicator1: {use: undefined}
indicator2:
  use: code-source-in-subfield-2
  codes:
    "#":
      label: {en: Undefined, fr: Non défini}
      history:
        - {year: 1981, change: obsolete}
    "0":
      label: {en: NAL subject category code list, fr: Liste des codes de catégorie de sujets de la NAL}
      definition:
        en: The categories of AGRICOLA, the database of the National Agricultural Library.
        fr: Catégories d'AGRICOLA, la base de données de la National Agricultural Library.
  history:
    - {year: 1981, change: new, scope: [books, serials]}
subfields:
  "a":
    label: {en: Subject category code, fr: Code de catégorie de sujets}
    definition:
      en: The code of one broad subject. Another category takes another field.
      fr: Code d'un grand sujet. Une autre catégorie occupe une autre zone.
    repeatable: false
  "x":
    label: {en: Subject category code subdivision, fr: Subdivision de code de catégorie de sujets}
    definition:
      en: A further level that narrows the category in $a.
      fr: Niveau supplémentaire qui précise la catégorie de $a.
    repeatable: true
  "2":
    use: source
    definition:
      en: The code of the list of categories, when the second indicator is 7.
      fr: Code de la liste de catégories, quand le second indicateur vaut 7.
    codelist: subject-category-sources
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-indicator-7}
examples:
  - "072 #7$aNAT010000$2bisacsh"
