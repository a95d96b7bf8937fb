# yaml-language-server: $schema=../metaschema.json
tag: "870"
label: {en: Variant Personal Name, fr: Variante de nom de personne}
history:
  - {year: 1987, change: obsolete, scope: [books, archives, maps, music, visual-materials, serials]}
