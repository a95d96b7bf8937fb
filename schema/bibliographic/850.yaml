# yaml-language-server: $schema=../metaschema.json
tag: "850"
label: {en: Holding institution, fr: Institution possédant les fonds}
definition:
  en: >-
    Lists the institutions that have the resource, by their codes or names, with no detail of copies or shelves.
    That detail goes in 852.
  fr: >-
    Énumère, par leurs codes ou leurs noms, les établissements qui possèdent la ressource, sans détail sur les
    exemplaires ni leur emplacement. Ces détails vont en 852.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Holding institution, fr: Institution possédant les fonds}
    definition:
      en: >-
        The MARC organization code, or the name, of an institution that has the resource. Each takes its own
        subfield.
      fr: >-
        Code d'organisme MARC, ou nom, d'un établissement qui possède la ressource. Chacun occupe sa propre
        sous-zone.
    repeatable: true
  "b":
    label: {en: Holdings, fr: Fonds}
    repeatable: false
    history:
      - {year: 1990, change: obsolete, scope: [music, visual-materials, serials]}
  "d":
    label: {en: Inclusive dates, fr: Dates extrêmes}
    repeatable: false
    history:
      - {year: 1990, change: obsolete, scope: [music, visual-materials, serials]}
  "e":
    label: {en: Retention statement, fr: Mention de conservation}
    repeatable: false
    history:
      - {year: 1990, change: obsolete, scope: [computer-files, music, visual-materials, serials]}
  "8": {use: field-link}
conventions: [no-final-period]
examples:
  - "850 ##$aCaOONL$aCaQMBN$aCaOTU"
