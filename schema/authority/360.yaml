# yaml-language-server: $schema=../metaschema.json
tag: "360"
label: {en: Complex see also reference - Subject, fr: Renvoi complexe « voir aussi » - Vedette-matière}
definition:
  en: >-
    In the record for a subject heading that is used, a sentence that suggests where else to look. It
    serves where a plain 5XX reference cannot, as when the target is a subdivision or a class of headings.
  fr: >-
    Dans la notice d'une vedette-matière retenue, phrase qui suggère d'autres pistes. Elle sert là où un
    simple rappel 5XX ne suffit pas, par exemple pour renvoyer à une subdivision ou à une catégorie de
    vedettes.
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
      en: Opening words such as "see also" are not typed into the record; a catalogue may supply them from the tag.
      fr: >-
        Les premiers mots, comme « voir aussi », ne sont pas saisis dans la notice; le catalogue peut les
        tirer de l'étiquette.
examples:
  - "360 ##$inames of individual lighthouses, e.g.$aSambro Island Lighthouse (N.S.)"
  - "360 ##$ila subdivision$aHivernage$isous les noms d'animaux"
