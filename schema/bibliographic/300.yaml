# yaml-language-server: $schema=../metaschema.json
tag: "300"
label: {en: Physical description, fr: Description matérielle}
definition:
  en: >-
    How much there is of the resource and what it looks like: the number of pages, discs or boxes,
    illustrations, size, and anything that comes with it.
  fr: >-
    Étendue et aspect de la ressource : nombre de pages, de disques ou de boîtes, illustrations,
    dimensions et matériel qui l'accompagne.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: extent}
  "b":
    use: other-physical-details
    definition:
      en: Illustrations, colour, sound, material and the like.
      fr: Illustrations, couleur, son, matériau, etc.
    history:
      - {year: 1978, change: new, scope: maps}
  "c": {use: dimensions, repeatable: true}
  "d":
    use: accompanying-material
    history:
      - {year: 1997, change: obsolete, scope: can-marc}
  "e":
    use: accompanying-material
    repeatable: false
    history:
      - {year: 1980, change: new, scope: usmarc}
  "f":
    use: type-of-unit
    definition:
      en: In archival description, the thing counted in $a, such as boxes or metres.
      fr: En description archivistique, ce que compte la sous-zone $a, par exemple des boîtes ou des mètres.
  "g": {label: {en: Size of unit, fr: Dimensions de l'unité}, repeatable: true}
  "k":
    label:
      en: Speed [videodiscs, pre-AACR 2 records only]
      fr: Vitesse [vidéodisques, notices pré-RCAA 2 seulement]
      machine_translated: true
    history:
      - {year: 1998, change: obsolete, scope: can-marc}
  "m":
    label:
      en: Identification/manufacturer number [pre-AACR 2 records only]
      fr: Numéro d'identification ou de manufacturier [notices pré-RCAA 2 seulement]
      machine_translated: true
    history:
      - {year: 1988, change: obsolete, scope: can-marc}
  "n":
    label:
      en: Matrix and/or take number [sound recordings, pre-AACR 2 records only]
      fr: Numéro de matrice et/ou de prise d'enregistrement [enregistrements sonores, notices pré-RCAA 2 seulement]
      machine_translated: true
    history:
      - {year: 1988, change: obsolete, scope: can-marc}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
examples:
  - "300 ##$axii, 214 pages :$billustrations, maps ;$c23 cm"
  - "300 ##$a1 disque audio (52 min) :$bnumérique ;$c12 cm +$e1 livret (16 pages)"
