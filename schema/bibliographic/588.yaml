# yaml-language-server: $schema=../metaschema.json
tag: "588"
label: {en: Source of description note, fr: Note sur la source de la description, machine_translated: true}
definition:
  en: >-
    Tells other cataloguers what the description rests on: which issue was used, where the title was taken
    from, or when a website was viewed.
  fr: >-
    Indique aux autres catalogueurs sur quoi repose la description : livraison utilisée, source du titre
    ou date de consultation d'un site Web.
repeatable: true
indicator1:
  use: optional-display-constant
  codes:
    without: ["8"]
    "#":
      definition:
        en: Any opening words are typed in $a, or none are needed.
        fr: Les mots d'introduction sont saisis en $a, ou sont inutiles.
      history:
        - {year: 2014, change: new}
    "0":
      label: {en: Source of description, fr: Source de la description, machine_translated: true}
      definition:
        en: The note names the issue, part or version on which the description is based.
        fr: La note désigne la livraison, la partie ou la version sur laquelle repose la description.
      history:
        - {year: 2014, change: new}
    "1":
      label: {en: Latest issue consulted, fr: Dernière livraison consultée, machine_translated: true}
      definition:
        en: The note names the most recent issue that the cataloguer saw.
        fr: La note désigne la livraison la plus récente que le catalogueur a vue.
      history:
        - {year: 2014, change: new}
  history:
    - {year: 2014, change: new}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Source of description note
      fr: Note sur la source de la description
      machine_translated: true
    definition:
      en: The issue or source used, or another remark that helps cataloguers to maintain the record.
      fr: Livraison ou source utilisée, ou autre remarque qui aide les catalogueurs à tenir la notice à jour.
    repeatable: false
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        With first indicator 0 or 1, the catalogue may add "Source of description:" or "Latest issue
        consulted:", or words to the same effect.
      fr: >-
        Avec le premier indicateur 0 ou 1, le catalogue peut ajouter « Source de la description : » ou
        « Dernière livraison consultée : », ou une formule équivalente.
examples:
  - fields: "588 0#$aVol. 3, no. 2 (summer 1989); title from cover."
    comment:
      en: The issue from which a serial was described.
      fr: Livraison d'après laquelle une publication en série a été décrite.
  - fields: "588 ##$aTitre de l'écran-titre (visionné le 15 janvier 2026)."
    comment:
      en: An online resource; the note needs no label.
      fr: Ressource en ligne; la note se passe de libellé.
    lang: fr
  - fields: "588 1#$aNo 112 (automne 2025)."
    comment: {en: The most recent issue seen., fr: Livraison la plus récente qui a été vue.}
    lang: fr
  - fields: "588 ##$aDescription based on the publisher's data; item not examined.$5CaOTU"
    comment:
      en: A remark by one institution on how its record was made.
      fr: Remarque d'un établissement sur la façon dont sa notice a été établie.
history:
  - {year: 2009, change: new}
