# yaml-language-server: $schema=../metaschema.json
tag: "873"
label: {en: Variant uniform title heading, fr: Variante de vedette de titre uniforme}
definition:
  en: Held a variant of a uniform title used in the record; variants now go in authority records (430).
  fr: >-
    Contenait une variante d'un titre uniforme employé dans la notice; les variantes vont maintenant dans
    les notices d'autorité (430).
history:
  - {year: 1987, change: obsolete, scope: [books, archives, maps, music, visual-materials, serials]}
