# yaml-language-server: $schema=../metaschema.json
tag: "754"
use: heading
label: {en: Added Entry-Taxonomic Identification, fr: Vedette secondaire--Identité taxinomique}
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Taxonomic name, fr: Nom taxinomique}
    repeatable: true
    history:
      - year: 2001
        change: redefined
        was:
          label:
            en: Taxonomic name/taxonomic hierarchical category
            fr: Taxonomic name/taxonomic hierarchical category
            machine_translated: true
  "c":
    label: {en: Taxonomic category, fr: Catégorie taxinomique}
    repeatable: true
    history:
      - {year: 2001, change: new}
  "d":
    label: {en: Common or alternative name, fr: Nom courant ou alternatif}
    repeatable: true
    history:
      - {year: 2001, change: new}
  "x":
    label: {en: Non-public note, fr: Note non destinée au public}
    repeatable: true
    history:
      - {year: 2001, change: new}
  "z":
    use: public-note
    history:
      - {year: 2001, change: new}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "2": {label: {en: Source of taxonomic identification, fr: Source de l'identité}, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
