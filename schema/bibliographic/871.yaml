# yaml-language-server: $schema=../metaschema.json
tag: "871"
label: {en: Variant Corporate Name, fr: Variante de nom de collectivité}
history:
  - {year: 1987, change: obsolete, scope: [books, archives, maps, music, visual-materials, serials]}
