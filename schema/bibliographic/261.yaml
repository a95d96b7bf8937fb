# yaml-language-server: $schema=../metaschema.json
tag: "261"
label:
  en: Imprint statement for films (pre-AACR 1 revised)
  fr: Mention d'adresse bibliographique de films (avant les RCAA 1 révisées)
definition:
  en: Held the producer, distributor and date of a film under older rules; use 260 or 264.
  fr: >-
    Contenait le producteur, le distributeur et la date d'un film selon d'anciennes règles; on emploie la
    zone 260 ou 264.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Producing company, fr: Entreprise de production}, repeatable: true}
  "b":
    label: {en: Releasing company, fr: Entreprise de distribution, machine_translated: true}
    repeatable: true
  "d": {use: date-of-production-release}
  "e": {label: {en: Contractual producer, fr: Producteur contractuel}, repeatable: true}
  "f": {use: place-of-production-release}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - label: {en: Punctuation, fr: Ponctuation}
    definition: {en: The field ends with a period., fr: La zone se termine par un point.}
examples:
  - "261 ##$aPond Life Films,$d1962."
history:
  - change: obsolete
    successor: "260"
    repair:
      name: film-imprint
      label:
        en: Film imprint moved to field 260, which does not tell producer from distributor
        fr: Adresse de film déplacée dans la zone 260, qui ne distingue pas le producteur du distributeur
      on_request: true
      convert: {tag: "260", subfields: {a: b, b: b, d: c, e: f, f: a}}
      examples:
        - {before: "261 ##$aPond Films,$d1962.", after: "260 ##$bPond Films,$c1962."}
