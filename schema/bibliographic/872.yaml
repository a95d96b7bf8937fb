# yaml-language-server: $schema=../metaschema.json
tag: "872"
label: {en: Variant Conference or Meeting Name, fr: Variante de nom de conférence ou de réunion}
history:
  - {year: 1987, change: obsolete, scope: [books, archives, maps, music, visual-materials, serials]}
