# yaml-language-server: $schema=../metaschema.json
tag: "260"
label: {en: Complex see reference - Subject, fr: Renvoi complexe « voir » - Vedette-matière}
definition:
  en: >-
    In the record for a subject term that is not used, a sentence that sends the reader to what is used
    instead. It serves where a plain 4XX reference cannot, as when the target is a whole class of
    headings.
  fr: >-
    Dans la notice d'un terme matière rejeté, phrase qui dirige le lecteur vers ce qui s'emploie à sa
    place. Elle sert là où un simple rappel 4XX ne suffit pas, par exemple pour renvoyer à toute une
    catégorie de vedettes.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    use: heading-referred-to
    definition:
      en: >-
        An established heading or subdivision to which the reader is sent, without its usual subfield codes.
        Headings cited in a row may share one subfield.
      fr: >-
        Vedette ou subdivision établie vers laquelle on dirige le lecteur, sans ses codes de sous-zones
        habituels. Des vedettes citées à la suite peuvent partager une sous-zone.
  "i": {use: text-around-headings}
  "0": {use: authority-number-in-access-points}
  "1": {use: real-world-object-uri}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions:
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        Opening words such as "see" or "search under" are not typed into the record; a catalogue may supply
        them from the tag.
      fr: >-
        Les premiers mots, comme « voir » ou « chercher sous », ne sont pas saisis dans la notice; le
        catalogue peut les tirer de l'étiquette.
examples:
  - "260 ##$ila subdivision$aEntretien et réparations$isous les types de véhicules"
