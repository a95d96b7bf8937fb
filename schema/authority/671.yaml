# yaml-language-server: $schema=../metaschema.json
tag: "671"
label:
  en: Note - Work cataloged (names/titles)
  fr: Note - Ouvrage catalogué (noms/titres)
  machine_translated: true
definition:
  en: In CAN/MARC, cited the item for which a name or title was established; 670 now serves.
  fr: >-
    Dans le CAN/MARC, citait le document pour lequel un nom ou un titre avait été établi; on emploie
    maintenant la zone 670.
history:
  - {year: 1997, change: obsolete, successor: "670", scope: can-marc}
