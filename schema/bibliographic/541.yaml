# yaml-language-server: $schema=../metaschema.json
tag: "541"
label: {en: Immediate source of acquisition note, fr: Note sur la source immédiate d'acquisition}
definition:
  en: >-
    From whom, how and when the institution got the material, by gift, purchase or transfer. Owners before
    that go in 561.
  fr: >-
    De qui, comment et quand l'établissement a obtenu les documents : don, achat ou versement. Les
    propriétaires précédents vont en 561.
repeatable: true
indicator1:
  use: privacy
  history:
    - {year: 2004, change: new}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Source of acquisition, fr: Source d'acquisition}
    definition:
      en: The person or body from whom the material came. If that was an agent, the owner goes in $f.
      fr: >-
        Personne ou collectivité de qui provient le document. S'il s'agit d'un intermédiaire, le
        propriétaire va en $f.
    repeatable: false
  "b":
    use: address
    definition:
      en: Where the person or body in $a can be reached.
      fr: Adresse où joindre la personne ou la collectivité nommée en $a.
    repeatable: false
  "c":
    label: {en: Method of acquisition, fr: Méthode d'acquisition}
    definition:
      en: How the material changed hands, such as by gift, bequest, purchase, loan or deposit.
      fr: "Façon dont le document a changé de mains : don, legs, achat, prêt ou dépôt, par exemple."
    repeatable: false
  "d":
    label: {en: Date of acquisition, fr: Date d'acquisition}
    definition:
      en: When the material was received, preferably as yyyymmdd.
      fr: Moment où le document a été reçu, de préférence sous la forme aaaammjj.
    repeatable: false
  "e":
    label: {en: Accession number, fr: Numéro d'acquisition}
    definition:
      en: The code given to everything received in this one transfer.
      fr: Code attribué à tout ce qui a été reçu lors de ce même versement.
    repeatable: false
  "f":
    label: {en: Owner, fr: Propriétaire}
    definition:
      en: The person or body that has legal custody of the material.
      fr: Personne ou collectivité qui a la garde légale du document.
    repeatable: false
  "h":
    label: {en: Purchase price, fr: Prix d'achat}
    definition:
      en: The sum paid, with its currency.
      fr: Somme payée, avec sa devise.
    repeatable: false
  "n":
    use: extent
    definition:
      en: How many units were received; the unit goes in $o.
      fr: Nombre d'unités reçues; l'unité va en $o.
  "o":
    use: type-of-unit
    definition:
      en: What the number in the preceding $n counts, such as boxes or metres.
      fr: Ce que compte le nombre de la sous-zone $n qui précède, comme des boîtes ou des mètres.
  "3": {use: materials-specified}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-principle]
examples:
  - "541 1#$cGift;$aPond Life Society;$d2019;$e2019-044."
  - "541 0#$cAchat ;$aLibrairie du Vieux-Quai ;$d2021 ;$h450 {dollar}."
