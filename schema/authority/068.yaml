# yaml-language-server: $schema=../metaschema.json
tag: "068"
label:
  en: NLM Classification Number Assigned in Canada
  fr: Indice de classification de la NLM attribué au Canada
history:
  - {year: 1997, change: obsolete, scope: can-marc}
