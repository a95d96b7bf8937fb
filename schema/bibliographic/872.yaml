# yaml-language-server: $schema=../metaschema.json
tag: "872"
label: {en: Variant conference or meeting name, fr: Variante de nom de conférence ou de réunion}
definition:
  en: Held a variant of a meeting name used in the record; variants now go in authority records (411).
  fr: >-
    Contenait une variante d'un nom de réunion employé dans la notice; les variantes vont maintenant dans
    les notices d'autorité (411).
history:
  - {year: 1987, change: obsolete, scope: [books, archives, maps, music, visual-materials, serials]}
