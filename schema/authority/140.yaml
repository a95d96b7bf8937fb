# yaml-language-server: $schema=../metaschema.json
tag: "140"
label: {en: Uniform Title, fr: Titre uniforme}
history:
  - {year: 1997, change: obsolete, scope: can-marc}
