# yaml-language-server: $schema=../metaschema.json
tag: "873"
label: {en: Variant Uniform Title Heading, fr: Variante de vedette de titre uniforme}
history:
  - {year: 1987, change: obsolete, scope: [books, archives, maps, music, visual-materials, serials]}
