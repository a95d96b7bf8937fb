# yaml-language-server: $schema=../metaschema.json
tag: "511"
label: {en: Participant or performer note, fr: Note sur les participants ou les interprètes}
definition:
  en: Who performs, speaks or otherwise takes part in the event. Those who run the organization go in 570.
  fr: >-
    Personnes ou groupes qui se produisent, prennent la parole ou participent à l'événement. Les
    dirigeants de l'organisme vont en 570.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    use: participant-or-performer-note
    definition:
      en: The names of the players, speakers, narrators or presenters, with what each does.
      fr: Noms des interprètes, conférenciers, narrateurs ou animateurs, avec le rôle de chacun.
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation-in-principle]
examples:
  - "511 ##$aAvec les cuivres de l'Orchestre symphonique de Québec."
