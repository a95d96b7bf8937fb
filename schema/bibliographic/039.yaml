# yaml-language-server: $schema=../metaschema.json
tag: "039"
label:
  en: Level of Bibliographic Control and Coding Detail
  fr: Niveau de contrôle bibliographique et détails sur les codes
history:
  - {year: 1986, change: obsolete}
