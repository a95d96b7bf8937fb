# yaml-language-server: $schema=../metaschema.json
tag: "260"
label:
  en: Publication, distribution, etc. (imprint)
  fr: Publication, diffusion, etc. (adresse bibliographique)
definition:
  en: >-
    Where, by whom and when the resource was published or distributed, and sometimes printed, all in one
    field. RDA records normally use 264, which keeps these roles apart.
  fr: >-
    Lieu, responsable et date de la publication ou de la diffusion, parfois de l'impression, réunis dans
    une seule zone. Les notices RDA emploient d'ordinaire la zone 264, qui sépare ces fonctions.
repeatable: true
indicator1:
  label:
    en: Sequence of publishing statements
    fr: Séquence des mentions de publication
    machine_translated: true
  definition:
    en: "When the publisher changes over time: blank for the first statement, 3 for the latest, 2 for any between."
    fr: >-
      Lorsque l'éditeur change avec le temps : blanc pour la première mention, 3 pour la plus récente, 2
      pour les intermédiaires.
  codes:
    "#":
      en: Not applicable/No information provided/Earliest available publisher
      fr: Sans objet/Aucune information fournie/Éditeur le plus ancien
      machine_translated: true
    "2": {en: Intervening publisher, fr: Éditeur intermédiaire}
    "3": {en: Current/latest publisher, fr: Éditeur actuel/le plus récent}
  history:
    - {year: 2001, change: redefined}
  formerly:
    - label:
        en: Presence of publisher in imprint
        fr: Présence de l'éditeur dans l'adresse bibliographique
        machine_translated: true
      codes:
        "0":
          en: Publisher, distributor, etc. is present
          fr: Éditeur, diffuseur, etc. présent
          machine_translated: true
        "1":
          en: Publisher, distributor, etc. is not present
          fr: Éditeur, diffuseur, etc. absent
          machine_translated: true
      history:
        - {year: 1990, change: obsolete, scope: [books, maps, music, serials]}
indicator2:
  use: undefined
  formerly:
    - label:
        en: Added entry/publisher relationship
        fr: Relation entre la vedette secondaire et l'éditeur
        machine_translated: true
      codes:
        "0":
          en: Publisher, distributor, etc. not same as issuing body in added entry
          fr: Éditeur, diffuseur, etc. différent de l'organisme de publication en vedette secondaire
          machine_translated: true
        "1":
          en: Publisher, distributor, etc. same as issuing body in added entry
          fr: Éditeur, diffuseur, etc. identique à l'organisme de publication en vedette secondaire
          machine_translated: true
      history:
        - {year: 1990, change: obsolete, scope: serials}
subfields:
  "a":
    label: {en: "Place of publication, distribution, etc.", fr: "Lieu de publication, diffusion, etc."}
    repeatable: true
  "b":
    label: {en: "Name of publisher, distributor, etc.", fr: "Nom de l'éditeur, diffuseur, etc."}
    repeatable: true
  "c":
    label: {en: "Date of publication, distribution, etc.", fr: "Date de publication, diffusion, etc."}
    repeatable: true
  "d":
    label:
      en: Plate or publisher's number for music (pre-AACR 2)
      fr: Cotage ou numéro d'éditeur pour la musique (pré-RCAA 2)
    repeatable: false
    history:
      - {year: 1981, change: obsolete, scope: can-marc}
      - {year: 1999, change: obsolete, scope: usmarc}
  "e": {label: {en: Place of manufacture, fr: Lieu de fabrication}, repeatable: true}
  "f": {label: {en: Manufacturer, fr: Nom du fabricant}, repeatable: true}
  "g": {label: {en: Date of manufacture, fr: Date de fabrication}, repeatable: true}
  "k":
    label: {en: Identification/manufacturer number, fr: Numéro d'identification ou de manufacturier}
    history:
      - {year: 1988, change: obsolete, scope: can-marc}
  "l":
    use: matrix-and-or-take-number
    history:
      - {year: 1988, change: obsolete, scope: can-marc}
  "3":
    use: materials-specified
    history:
      - {year: 2001, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - label: {en: Punctuation, fr: Ponctuation}
    definition: {en: A colon precedes $b., fr: Un deux-points précède $b.}
    when: {subfield: "a", position: {LDR/18: ["a", "i"]}}
    check: {look_at: before, of: ["b"], matches: ".*[:=] ?"}
  - label: {en: Punctuation, fr: Ponctuation}
    definition: {en: A comma precedes $c., fr: Une virgule précède $c.}
    when: {subfield: ["a", "b"], position: {LDR/18: ["a", "i"]}}
    check: {look_at: before, of: ["c"], matches: ".*, ?"}
examples:
  - "260 ##$aPeterborough, Ont. :$bPond Life Society,$c1998."
  - "260 ##$aMontréal :$bBeauchemin,$c1925."
