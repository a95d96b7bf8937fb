# yaml-language-server: $schema=../metaschema.json
tag: "537"
label: {en: Source of data note, fr: Note sur la source des données}
definition:
  en: Said where the data in a computer file came from; use 500 or 567.
  fr: Indiquait la provenance des données d'un fichier d'ordinateur; on emploie la zone 500 ou 567.
repeatable: false
indicator1: {use: optional-display-constant}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Source of data note, fr: Note sur la source des données}, repeatable: false}
  "6": {use: linkage}
examples:
  - "537 ##$aCompiled from volunteers' weekly counts."
history:
  - {year: 1993, change: obsolete, successor: ["500", "567"], scope: computer-files}
