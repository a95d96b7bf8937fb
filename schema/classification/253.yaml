# yaml-language-server: $schema=../metaschema.json
tag: "253"
label: {en: Complex see reference, fr: Renvoi complexe « voir »}
definition:
  en: >-
    A sentence that sends the classifier to another number for some topic, where a reference generated
    from 453 or 553 would not say enough.
  fr: >-
    Phrase qui dirige le classificateur vers un autre indice pour un sujet donné, là où un renvoi produit
    à partir des zones 453 ou 553 n'en dirait pas assez.
repeatable: true
indicator1:
  label: {en: Type of reference, fr: Type de renvoi, machine_translated: true}
  codes:
    "0": {en: See reference, fr: Renvoi « voir »}
    "1":
      en: Standard subdivisions do-not-use reference
      fr: Renvoi « ne pas utiliser » pour les subdivisions communes
      machine_translated: true
    "2": {en: Class elsewhere reference, fr: Renvoi « classer ailleurs », machine_translated: true}
indicator2: {use: undefined}
subfields:
  "a": {use: referred-span-start}
  "c": {use: referred-span-end}
  "i": {use: explanatory-text}
  "y": {use: table-sequence-number-in-references}
  "z": {use: table-identification}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "253 2#$iClasser la biologie des abeilles à$a595.799"
