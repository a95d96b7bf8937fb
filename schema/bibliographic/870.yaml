# yaml-language-server: $schema=../metaschema.json
tag: "870"
label: {en: Variant personal name, fr: Variante de nom de personne}
definition:
  en: Held a variant of a personal name used in the record; variants now go in authority records (400).
  fr: >-
    Contenait une variante d'un nom de personne employé dans la notice; les variantes vont maintenant dans
    les notices d'autorité (400).
history:
  - {year: 1987, change: obsolete, scope: [books, archives, maps, music, visual-materials, serials]}
