# yaml-language-server: $schema=../metaschema.json
tag: "247"
label: {en: Former title, fr: Ancien titre}
definition:
  en: What the program or event used to be called, and when.
  fr: Ancienne appellation du programme ou de l'événement, avec ses dates.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    use: title
    definition:
      en: The earlier title itself, without any subtitle, part or medium.
      fr: Le titre antérieur même, sans sous-titre, partie ni indication du genre de document.
  "b":
    use: remainder-of-title
    definition:
      en: The subtitle or whatever else completes the title in $a.
      fr: Sous-titre ou tout autre élément qui complète le titre donné en $a.
  "f":
    label: {en: Dates of title use, fr: Dates d'utilisation du titre, machine_translated: true}
    definition:
      en: The period during which the program or event went by this title.
      fr: Période pendant laquelle le programme ou l'événement a porté ce titre.
    repeatable: false
  "g": {use: miscellaneous-information}
  "h": {use: medium}
  "n": {use: number-of-part-section-of-title}
  "p": {use: name-of-part-section-of-title}
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - no-final-period
  - variant-title-drops-article
  - label: {en: Order of fields, fr: Ordre des zones}
    definition:
      en: Several 247 fields go in the order of the earliest date in their $f.
      fr: Plusieurs zones 247 se suivent dans l'ordre de la date la plus ancienne de leur sous-zone $f.
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        "Former title:" is not typed into the record; a catalogue may supply it from the tag.
      fr: "« Ancien titre : » n'est pas saisi dans la notice; le catalogue peut le tirer de l'étiquette."
examples:
  - "247 ##$aContes en pyjama$f2008-2019"
