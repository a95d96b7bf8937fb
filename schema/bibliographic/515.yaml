# yaml-language-server: $schema=../metaschema.json
tag: "515"
label: {en: Numbering peculiarities note, fr: Note sur les particularités de la numérotation}
definition:
  en: >-
    Explains oddities in a serial's numbering or appearance, such as skipped, combined or misnumbered
    issues, or a suspension.
  fr: >-
    Explique les anomalies de numérotation ou de parution d'une publication en série : livraisons sautées,
    fusionnées ou mal numérotées, interruption, etc.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    use: numbering-peculiarities-note
    definition:
      en: >-
        The oddity in free text: double or combined numbers, issues that never appeared, issue in parts or
        revised editions, or the year that a report covers.
      fr: >-
        La particularité en texte libre : numéros doubles ou réunis, livraisons jamais parues, parution en
        parties ou en éditions révisées, ou année que couvre un rapport.
  "z": {use: source-of-serial-note}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "515 ##$aVol. 14, no. 3 misnumbered vol. 15, no. 3."
  - "515 ##$aParution interrompue de 1940 à 1945."
