# yaml-language-server: $schema=../metaschema.json
tag: "440"
label: {en: Series title, fr: Titre de la série, machine_translated: true}
definition:
  en: The series, such as a season of concerts or talks, to which the event belongs.
  fr: Série dont fait partie l'événement, par exemple une saison de concerts ou de conférences.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: nonfiling-none-or-digit}
subfields:
  "a":
    use: title
    definition:
      en: What the series is called, without the number or name of any part.
      fr: Appellation de la série, sans le numéro ni le nom d'une partie.
  "n": {use: part-number}
  "p": {use: part-name, repeatable: true}
  "v":
    label: {en: Sequential designation, fr: Désignation séquentielle, machine_translated: true}
    definition:
      en: The number or other mark that places this event within the series.
      fr: Numéro ou autre marque qui situe cet événement dans la série.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - community-nonfiling-in-indicator-2
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        No punctuation is added at the end of the field. A mark stays if it belongs to the data, like the
        period of an abbreviation.
      fr: >-
        On n'ajoute pas de ponctuation à la fin de la zone. Un signe reste s'il appartient aux données,
        comme le point d'une abréviation.
examples:
  - "440 #4$aLes midis de la science ;$v7"
