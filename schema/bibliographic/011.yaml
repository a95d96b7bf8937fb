# yaml-language-server: $schema=../metaschema.json
tag: "011"
label:
  en: Linking Library of Congress control number
  fr: Numéro de contrôle de liaison de la Library of Congress
definition:
  en: Held the LCCN of a related record, now given in $w of a linking entry (76X-78X).
  fr: Contenait le LCCN d'une notice apparentée, qui figure maintenant en $w d'une zone de liaison (76X-78X).
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Linking LC control number, fr: Numéro de contrôle de liaison de la Library of Congress}
    repeatable: true
examples:
  - "011 ##$a###78012463#"
history:
  - {year: 1993, change: obsolete, successor: "76X-78X$w", scope: [usmarc, books, maps, music, visual-materials, serials]}
