# yaml-language-server: $schema=../metaschema.json
tag: "008"
label: {en: Fixed-length data elements, fr: Éléments de données de longueur fixe}
definition:
  en: >-
    Fourteen coded positions that say whether the record is for a schedule number, a table number or an
    index term, and whether the number is single or a span, valid, optional or built.
  fr: >-
    Quatorze positions codées qui disent si la notice porte sur un indice des tables générales, un indice
    de table auxiliaire ou un terme d'index, et si l'indice est unique ou en tranche, valide, facultatif
    ou construit.
control: true
repeatable: false
length: 14
positions:
  "00-05": {use: date-entered-on-file}
  "06":
    label: {en: Kind of record, fr: Genre de notice}
    codes:
      "a": {en: Schedule record, fr: Notice de la table générale}
      "b": {en: Table record, fr: Notice de la table auxiliaire}
      "c": {en: Index term record, fr: Notice de terme d'indexation}
      "|": {use: fill}
  "07":
    label: {en: Type of number, fr: Type d'indice}
    codes:
      "a": {en: Single number, fr: Indice simple}
      "b": {en: Defined number span, fr: Séquence d'indices définie}
      "c": {en: Summary number span, fr: Séquence d'indices sommaire, machine_translated: true}
      "n": {use: not-applicable}
      "|": {use: fill}
  "08":
    label: {en: Classification validity, fr: Validité de la classification}
    codes:
      "a": {en: Valid, fr: Valide}
      "b": {en: First number of span invalid, fr: Indice initial invalide de la séquence d'indices}
      "c": {en: Last number of span invalid, fr: Indice final invalide de la séquence d'indices}
      "d": {en: Completely invalid, fr: Entièrement invalide}
      "e": {en: Obsolete, fr: Périmé}
      "n": {use: not-applicable}
      "|": {use: fill}
  "09":
    label: {en: Standard or optional designation, fr: Désignation normalisée ou facultative}
    codes:
      "a": {en: Standard, fr: Normalisé}
      "b": {en: Optional, fr: Facultatif}
      "n": {use: not-applicable}
      "|": {use: fill}
  "10": {use: record-update-in-process}
  "11": {use: level-of-establishment}
  "12":
    label: {en: Synthesized number indication, fr: Indicateur d'indice synthétisé}
    codes:
      "a": {en: Not synthesized, fr: Non synthétisé}
      "b": {en: Synthesized, fr: Synthétisé}
      "n": {use: not-applicable}
      "|": {use: fill}
  "13":
    label: {en: Display controller, fr: Contrôle de l'affichage, machine_translated: true}
    codes:
      "a":
        en: Displayed in standard schedules or tables
        fr: Affichage dans les tables générales ou auxiliaires normalisées
      "b": {en: Extended display, fr: Affichage élargi}
      "|": {use: fill}
examples:
  - "008 240315aaaaaaaa"
