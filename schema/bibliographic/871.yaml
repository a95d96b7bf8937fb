# yaml-language-server: $schema=../metaschema.json
tag: "871"
label: {en: Variant corporate name, fr: Variante de nom de collectivité}
definition:
  en: Held a variant of a corporate name used in the record; variants now go in authority records (410).
  fr: >-
    Contenait une variante d'un nom de collectivité employé dans la notice; les variantes vont maintenant
    dans les notices d'autorité (410).
history:
  - {year: 1987, change: obsolete, scope: [books, archives, maps, music, visual-materials, serials]}
