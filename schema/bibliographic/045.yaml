# yaml-language-server: $schema=../metaschema.json
tag: "045"
label: {en: Time period of content, fr: Période de temps associée au contenu}
definition:
  en: >-
    The period that the resource is about, as a four-character code or as exact dates. It has nothing to
    do with when the resource was made or published.
  fr: >-
    Période dont traite la ressource, sous forme de code de quatre caractères ou de dates précises. Elle
    est sans rapport avec la date de création ou de publication.
repeatable: false
indicator1:
  use: type-of-time-period
  history:
    - {year: 1979, change: new}
indicator2: {use: undefined}
subfields:
  "a": {use: time-period-code}
  "b":
    use: formatted-date
    history:
      - {year: 1979, change: new}
      - year: 1987
        change: redefined
        note:
          en: Until then $b held every date, however early.
          fr: Jusque-là, $b contenait toutes les dates, même les plus anciennes.
  "c": {use: formatted-early-date}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {when: {indicator1: "#"}, forbid: ["b", "c"]}
  - {when: {indicator1: "0"}, count: {of: ["b", "c"], min: 1, max: 1}}
  - {when: {indicator1: "1"}, count: {of: ["b", "c"], min: 2}}
  - {when: {indicator1: "2"}, count: {of: ["b", "c"], min: 2, max: 2}}
  - {order: ["c", "b"]}
conventions: [no-punctuation]
examples:
  - "045 2#$aw3w3$bd1837$bd1838"
