# yaml-language-server: $schema=../metaschema.json
tag: "006"
label:
  en: Fixed-Length Data Elements-Additional Material Characteristics
  fr: Éléments de données de longueur fixe - Caractéristiques matérielles additionnelles
control: true
repeatable: true
length: 18
positions:
  "00": {label: {en: Form of material, fr: Genre de matériel}, codes: {use: form-of-material}}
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
history:
  - {year: 1995, change: new}
