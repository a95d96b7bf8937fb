# yaml-language-server: $schema=../metaschema.json
tag: "670"
label: {en: Source data found, fr: Source des données}
definition:
  en: >-
    The evidence for the heading: one source that was consulted, and what it says. Sources that said
    nothing go in 675.
  fr: >-
    Justification de la vedette : une source consultée et ce qu'elle dit. Les sources qui n'ont rien donné
    vont en 675.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Source citation, fr: Citation de la source}
    repeatable: false
    history:
      - year: 1997
        change: redefined
        was:
          label:
            en: Source consulted and information found
            fr: Source consultée et information trouvée
            machine_translated: true
        scope: can-marc
  "b":
    label: {en: Information found, fr: Information trouvée}
    definition:
      en: What the source says, usually in parentheses after the place where it says it.
      fr: Ce que dit la source, d'ordinaire entre parenthèses après l'endroit où elle le dit.
    repeatable: false
  "u":
    use: uri
    history:
      - {year: 2002, change: new}
  "w":
    use: bibliographic-number
    history:
      - {year: 2015, change: new}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
examples:
  - "670 ##$aAnne of Green Gables, 1908:$btitle page (L.M. Montgomery)"
  - "670 ##$aFlore laurentienne, 1935 :$bpage de titre (frère Marie-Victorin)"
