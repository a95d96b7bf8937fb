# yaml-language-server: $schema=../metaschema.json
tag: "214"
label: {en: Augmented title, fr: Titre augmenté}
definition:
  en: Held the title with words added by the cataloguer to help searching; use 246.
  fr: Contenait le titre enrichi de mots ajoutés par le catalogueur pour la recherche; on emploie la zone 246.
repeatable: true
indicator1: {use: title-added-entry}
indicator2: {use: nonfiling-zero-to-nine}
subfields:
  "a": {label: {en: Augmented title, fr: Titre augmenté}, repeatable: false}
  "6": {use: linkage}
examples:
  - "214 10$aUnder the ice (of freshwater ponds)"
history:
  - {year: 1993, change: obsolete, successor: "246", scope: [books, computer-files]}
