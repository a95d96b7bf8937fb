# yaml-language-server: $schema=../metaschema.json
tag: "308"
label:
  en: Physical Description for Films (Archival)
  fr: Description physique pour les films cinématographiques (archives)
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Number of reels, fr: Nombre de bobines}, repeatable: false}
  "b": {label: {en: Footage, fr: Footage, machine_translated: true}, repeatable: false}
  "c": {use: sound-characteristics}
  "d": {use: color-characteristics}
  "e": {label: {en: Width, fr: Largeur}, repeatable: false}
  "f": {use: presentation-format, repeatable: false}
  "6": {use: linkage}
history:
  - {year: 1990, change: obsolete, scope: visual-materials}
