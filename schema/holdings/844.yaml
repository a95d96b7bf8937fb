# yaml-language-server: $schema=../metaschema.json
tag: "844"
label: {en: Name of unit, fr: Nom de l'unité}
definition:
  en: >-
    Names the unit that these holdings cover (a basic unit, a supplement or an index) by its own title or by
    words supplied for it, such as a section of a loose-leaf service.
  fr: >-
    Nomme l'unité que couvre le fonds (unité de base, supplément ou index) par son propre titre ou par des
    mots fournis pour elle, par exemple une section d'un ouvrage à feuillets mobiles.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Name of unit, fr: Nom de l'unité}
    definition:
      en: >-
        The unit's own title, or words supplied to describe it. A word that serves as a caption, such as suppl.,
        goes in 853-855 instead.
      fr: >-
        Titre propre à l'unité, ou mots fournis par le catalogueur pour la décrire. Un mot qui sert de libellé,
        comme « suppl. », va plutôt en 853-855.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [unit-name-in-quotation-marks]
examples:
  - fields: "844 ##$aRèglements"
    lang: fr
