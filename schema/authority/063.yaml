# yaml-language-server: $schema=../metaschema.json
tag: "063"
label:
  en: NLM Classification Number Assigned by NLM
  fr: Indice de classification de la NLM attribué par la NLM
history:
  - {year: 1997, change: obsolete, scope: can-marc}
