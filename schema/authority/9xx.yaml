# yaml-language-server: $schema=../metaschema.json
tag: "9XX"
label: {en: Equivalent headings, fr: Vedettes équivalentes, machine_translated: true}
definition:
  en: >-
    In CAN/MARC, the block of fields that gave the equivalent of the heading in another language. The 7XX
    linking entries now do this.
  fr: >-
    En CAN/MARC, bloc de zones qui donnait l'équivalent de la vedette dans une autre langue. Les zones de
    liaison 7XX remplissent désormais ce rôle.
history:
  - {year: 1997, change: obsolete, scope: can-marc}
