# yaml-language-server: $schema=../metaschema.json
tag: "670"
label: {en: Source data found, fr: Source des données}
definition:
  en: >-
    One source that was consulted and had something on the entity or on a related one, often with what it
    says. Sources that said nothing go in 675.
  fr: >-
    Une source consultée qui renseigne sur l'entité ou sur une entité apparentée, souvent avec ce qu'elle dit.
    Les sources qui n'ont rien donné vont en 675.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Source citation, fr: Citation de la source}
    definition:
      en: >-
        Enough to identify the source, usually its title and date, with the author if the title is not
        distinctive. A telephone call or a message can be cited too.
      fr: >-
        De quoi identifier la source, d'ordinaire son titre et sa date, avec l'auteur si le titre n'est pas
        distinctif. On peut aussi citer un appel téléphonique ou un message.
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
      en: >-
        What the source says, in parentheses, after the place where it says it. All that one source yields
        goes in this one subfield.
      fr: >-
        Ce que dit la source, entre parenthèses, après l'endroit où elle le dit. Tout ce que fournit une
        même source tient dans cette seule sous-zone.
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
conventions:
  - punctuation-left-to-judgment
  - label: {en: Order of fields, fr: Ordre des zones}
    definition:
      en: >-
        The first 670 cites the work for which the heading was made, if there is one. The others follow in
        any order.
      fr: >-
        La première zone 670 cite le document pour lequel la vedette a été établie, s'il y en a un. Les
        autres suivent dans n'importe quel ordre.
examples:
  - fields: "670 ##$aAnne of Green Gables, 1908:$btitle page (L.M. Montgomery)"
    comment:
      en: The work being catalogued, and the name as it appears there.
      fr: Le document catalogué, et le nom tel qu'il y figure.
  - fields: "670 ##$aHarbour Heritage Society website, viewed March 15, 2024:$babout page (founded 1974)$uhttps://example.org/about/"
    comment:
      en: An online source, with the day of the visit and its address.
      fr: Une source en ligne, avec le jour de la consultation et son adresse.
  - fields: "670 ##$aFlore laurentienne, 1935 :$bpage de titre (frère Marie-Victorin)$w(CaQMBN)0000127735"
    comment:
      en: $w points to the bibliographic record of the source.
      fr: La sous-zone $w pointe vers la notice bibliographique de la source.
    lang: fr
  - fields: "670 ##$aCourriel de l'éditeur, 4 mai 2023$b(la collection a cessé de paraître en 2019)"
    comment: {en: A source need not be published., fr: Une source n'a pas à être publiée.}
    lang: fr
