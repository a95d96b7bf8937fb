# yaml-language-server: $schema=../metaschema.json
tag: "006"
label:
  en: Fixed-length data elements - Additional material characteristics
  fr: Éléments de données de longueur fixe - Caractéristiques matérielles additionnelles
definition:
  en: >-
    A second set of the codes found in 008/18-34, for a resource that is more than one kind of thing, such
    as an online book or a map issued as a serial. Position 00 says which set the other 17 follow.
  fr: >-
    Second jeu des codes de 008/18-34, pour une ressource qui relève de plus d'un genre, comme un livre en
    ligne ou une carte publiée en série. La position 00 indique quel jeu suivent les 17 autres.
control: true
repeatable: true
length: 18
positions:
  "00": {label: {en: Form of material, fr: Genre de matériel}, codes: {use: types-of-record}}
variants:
  use: materials
  books: {when: {position: {006/00: ["a", "t"]}}, positions: {use: books, shift: -17}}
  computer-files: {when: {position: {006/00: "m"}}, positions: {use: computer-files, shift: -17}}
  maps: {when: {position: {006/00: ["e", "f"]}}, positions: {use: maps, shift: -17}}
  music: {when: {position: {006/00: ["c", "d", "i", "j"]}}, positions: {use: music, shift: -17}}
  continuing-resources: {when: {position: {006/00: "s"}}, positions: {use: continuing-resources, shift: -17}}
  visual-materials:
    when: {position: {006/00: ["g", "k", "o", "r"]}}
    positions: {use: visual-materials, shift: -17}
  mixed-materials: {when: {position: {006/00: "p"}}, positions: {use: mixed-materials, shift: -17}}
examples:
  - "006 m#####o##d########"
history:
  - {year: 1995, change: new}
