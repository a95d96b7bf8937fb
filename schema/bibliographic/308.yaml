# yaml-language-server: $schema=../metaschema.json
tag: "308"
label:
  en: Physical description for films (archival)
  fr: Description matérielle des films (archives)
  machine_translated: true
definition:
  en: Held the physical description of an archival film print; use 300 and 007.
  fr: Contenait la description matérielle d'une copie de film d'archives; on emploie les zones 300 et 007.
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Number of reels, fr: Nombre de bobines}, repeatable: false}
  "b": {label: {en: Footage, fr: Métrage, machine_translated: true}, repeatable: false}
  "c": {use: sound-characteristics}
  "d": {use: color-characteristics}
  "e": {label: {en: Width, fr: Largeur}, repeatable: false}
  "f": {use: presentation-format, repeatable: false}
  "6": {use: linkage}
examples:
  - "308 ##$a2 reels$b1640 ft.$csi.$db&w.$e35 mm."
history:
  - {year: 1990, change: obsolete, successor: "300", scope: visual-materials}
