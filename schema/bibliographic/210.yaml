# yaml-language-server: $schema=../metaschema.json
tag: "210"
label: {en: Abbreviated title, fr: Titre abrégé}
definition:
  en: >-
    A shortened form of the title, for indexing or identification. It comes from an ISSN centre, an indexing service
    or another cataloguing agency, or from the item itself.
  fr: >-
    Forme abrégée du titre, qui sert à l'indexer ou à l'identifier. Elle vient d'un centre ISSN, d'un service
    d'indexation ou d'un autre organisme de catalogage, ou du document lui-même.
repeatable: true
indicator1:
  use: added-entry-or-none
  codes:
    "#":
      label: {en: Undefined, fr: Non défini}
      history:
        - {year: 1977, change: obsolete}
  history:
    - {year: 1977, change: new}
indicator2:
  label: {en: Type, fr: Genre}
  definition:
    en: Tells the ISSN network's abbreviation of the key title from any other.
    fr: Distingue l'abréviation du titre-clé établie par le réseau de l'ISSN de toute autre abréviation.
  codes:
    "#":
      label: {en: Abbreviated key title, fr: Titre-clé abrégé}
      definition:
        en: The title in 222, shortened by an ISSN centre under ISO 4.
        fr: Titre de la zone 222, abrégé par un centre ISSN selon la norme ISO 4.
    "0":
      label: {en: Other abbreviated title, fr: Autre titre abrégé}
      definition:
        en: An abbreviation from elsewhere, such as an indexing service or the item itself; $2 may name its list.
        fr: >-
          Abréviation d'une autre provenance, comme un service d'indexation ou le document lui-même; $2 peut
          en nommer la liste.
  history:
    - {year: 1998, change: new}
subfields:
  "a":
    label: {en: Abbreviated title, fr: Titre abrégé}
    definition:
      en: The whole of the shortened title, apart from any qualifier.
      fr: Le titre sous sa forme abrégée, en entier, sauf son qualificatif éventuel.
    repeatable: false
  "b":
    use: qualifying-information
    definition:
      en: The qualifier that tells this title from a like one. It repeats that of 222, abbreviated.
      fr: Qualificatif qui distingue ce titre d'un titre semblable. Il reprend, en abrégé, celui de la zone 222.
    repeatable: false
  "2":
    use: source
    definition:
      en: >-
        The code of the list in which the abbreviation is found. It goes mainly with second indicator 0, but
        may also show that a list agrees with the abbreviated key title.
      fr: >-
        Code de la liste où figure l'abréviation. Il accompagne surtout le second indicateur 0, mais peut
        aussi montrer qu'une liste concorde avec le titre-clé abrégé.
    repeatable: true
    codelist: abbreviated-title-sources
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions:
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: No period is added at the end, though that of an abbreviation or an initial stays.
      fr: On n'ajoute pas de point à la fin, mais celui d'une abréviation ou d'une initiale demeure.
  - key-title-qualifier-in-parentheses
examples:
  - fields: ["210 0#$aCah. milieux humides$b(Rimouski)", "222 #0$aCahiers des milieux humides$b(Rimouski)"]
    comment:
      en: The abbreviation follows the key title, qualifier included.
      fr: L'abréviation suit le titre-clé, qualificatif compris.
    lang: fr
  - fields: "210 10$aJ North Nurs$2dnlm"
    comment: {en: The form used by an indexing service., fr: Forme employée par un service d'indexation.}
