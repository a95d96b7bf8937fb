# yaml-language-server: $schema=../metaschema.json
tag: "260"
label:
  en: Publication, Distribution, etc. (Imprint)
  fr: Publication, diffusion, etc. (Adresse bibliographique)
repeatable: true
indicator1:
  label:
    en: Sequence of publishing statements
    fr: Sequence of publishing statements
    machine_translated: true
  codes:
    "#":
      en: Not applicable/No information provided/Earliest available publisher
      fr: Non défini/Sans objet/Aucune information fournie/Éditeur le plus ancien
    "2": {en: Intervening publisher, fr: Éditeur intermédiaire}
    "3": {en: Current/latest publisher, fr: Éditeur actuel/le plus récent}
  history:
    - {year: 2001, change: redefined}
  formerly:
    - label:
        en: Presence of publisher in imprint
        fr: Presence of publisher in imprint
        machine_translated: true
      codes:
        "0":
          en: Publisher, distributor, etc. is present
          fr: Publisher, distributor, etc. is present
          machine_translated: true
        "1":
          en: Publisher, distributor, etc. is not present
          fr: Publisher, distributor, etc. is not present
          machine_translated: true
      history:
        - {year: 1990, change: obsolete, scope: [books, maps, music, serials]}
indicator2:
  use: undefined
  formerly:
    - label:
        en: Added entry/publisher relationship
        fr: Added entry/publisher relationship
        machine_translated: true
      codes:
        "0":
          en: Publisher, distributor, etc. not same as issuing body in added entry
          fr: Publisher, distributor, etc. not same as issuing body in added entry
          machine_translated: true
        "1":
          en: Publisher, distributor, etc. same as issuing body in added entry
          fr: Publisher, distributor, etc. same as issuing body in added entry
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
      en: Plate or publisher's number for music (Pre-AACR 2)
      fr: Cotage ou numéro d'éditeur pour la musique (Pré-RCAA 2)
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
