# yaml-language-server: $schema=../metaschema.json
tag: "257"
label: {en: Country of producing entity, fr: Pays de l'agence de production}
definition:
  en: >-
    The home country of the company that produced a film or other resource. It need not be where the film
    was shot, nor where this copy was published.
  fr: >-
    Pays d'attache de la société qui a produit un film ou une autre ressource. Ce n'est pas forcément le
    lieu du tournage ni celui de la publication.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Country of producing entity, fr: Pays de l'agence de production}
    repeatable: true
    history:
      - {year: 2009, change: renamed}
      - {year: 2017, change: redescribed}
  "0":
    use: authority-number
    history:
      - {year: 2016, change: new}
  "1": {use: real-world-object-uri}
  "2":
    use: [source, holds-vocabulary]
    history:
      - {year: 2009, change: new}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "257 ##$aCanada ; Belgique."
history:
  - {year: 2009, change: renamed}
  - {year: 2017, change: redescribed}
