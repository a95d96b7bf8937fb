# yaml-language-server: $schema=../metaschema.json
tag: "091"
label: {en: Microfilm shelf location, fr: Emplacement des microfilms sur les rayons}
definition:
  en: Held the shelf location of a microfilm of manuscripts; the tag is now left to local use.
  fr: Contenait l'emplacement d'un microfilm de manuscrits; l'étiquette est maintenant réservée à l'usage local.
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Microfilm shelf location, fr: Emplacement des microfilms sur les rayons}
    repeatable: false
examples:
  - "091 ##$aReel 214"
history:
  - {year: 1977, change: obsolete, scope: [usmarc, archives]}
