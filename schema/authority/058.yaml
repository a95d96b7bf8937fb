# yaml-language-server: $schema=../metaschema.json
tag: "058"
label:
  en: LC Classification Number Assigned in Canada
  fr: Indice de classification de la LC attribuée au Canada
history:
  - {year: 1997, change: obsolete, scope: can-marc}
