# yaml-language-server: $schema=../metaschema.json
tag: "006"
label:
  en: Fixed-Length Data Elements-Additional Material Characteristics
  fr: Éléments de données de longueur fixe - Caractéristiques matérielles additionnelles
control: true
repeatable: true
length: 18
positions:
  "00":
    label: {en: Form of material, fr: Genre de matériel}
    codes:
      "a": {en: Language material, fr: Document textuel}
      "c": {en: Notated music, fr: Notation musicale}
      "d": {en: Manuscript notated music, fr: Notation musicale manuscrite}
      "e": {en: Cartographic material, fr: Document cartographique}
      "f": {en: Manuscript cartographic material, fr: Document cartographique manuscrit}
      "g": {en: Projected medium, fr: Matériel visionné par projection}
      "i": {en: Nonmusical sound recording, fr: Enregistrement sonore non musical}
      "j": {en: Musical sound recording, fr: Enregistrement sonore musical}
      "k": {en: Two-dimensional nonprojectable graphic, fr: Document iconique en deux dimensions non projeté}
      "m": {en: Computer file/Electronic resource, fr: Fichier informatique/Ressource électronique}
      "o": {en: Kit, fr: Ensemble multisupport}
      "p": {en: Mixed material, fr: Documents de genre multiples}
      "r":
        en: Three-dimensional artifact or naturally occurring object
        fr: Artefact en trois dimensions ou objet naturel
      "s": {en: Serial/Integrating resource, fr: Publication en série et Ressource intégratrice}
      "t": {en: Manuscript language material, fr: Document textuel manuscrit}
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
