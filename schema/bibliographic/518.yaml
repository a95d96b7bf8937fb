# yaml-language-server: $schema=../metaschema.json
tag: "518"
label: {en: Date/time and place of an event note, fr: "Note sur la date, l'heure et le lieu d'un événement"}
definition:
  en: >-
    Tells the reader when and where something was made, recorded, filmed, broadcast or found. Field 033 has the same
    in code.
  fr: >-
    Indique au lecteur quand et où un document a été créé, enregistré, tourné, diffusé ou découvert. La zone 033
    donne la même information sous forme codée.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a":
    label:
      en: Date/time and place of an event note
      fr: Note sur la date, l'heure et le lieu d'un événement
    definition:
      en: >-
        The note as one sentence, when it is not split among $o, $d and $p. Countries of production or
        release go in 500.
      fr: >-
        La note en une seule phrase, lorsqu'elle n'est pas répartie entre $o, $d et $p. Les pays de
        production ou de sortie vont en 500.
    repeatable: false
  "d":
    label: {en: Date of event, fr: Date de l'événement}
    definition:
      en: When it happened, with the time of day if wanted, in a standard form or freely.
      fr: Moment de l'événement, avec l'heure si on le souhaite, sous une forme normalisée ou libre.
    repeatable: true
    history:
      - {year: 2010, change: new}
  "o":
    label: {en: Other event information, fr: Autres informations concernant l'événement}
    definition:
      en: Words that go with the date or place, such as "Recorded" or "Broadcast".
      fr: Mots qui accompagnent la date ou le lieu, comme « Enregistré » ou « Diffusé ».
    repeatable: true
    history:
      - {year: 2010, change: new}
  "p":
    use: place-of-event
    definition:
      en: Where it happened, freely worded or taken from the list named in $2.
      fr: Endroit de l'événement, formulé librement ou tiré de la liste nommée en $2.
  "0":
    use: authority-number
    definition:
      en: Identifies the record for the place in $p, when that is a controlled name.
      fr: Identifie la notice du lieu donné en $p, lorsque ce nom est contrôlé.
    history:
      - {year: 2010, change: new}
      - year: 2010
        change: redefined
        was: {label: {en: Record control number, fr: Numéro de contrôle de la notice}}
  "1": {use: real-world-object-uri}
  "2":
    use: source-of-term
    definition:
      en: The code of the list from which the place in $p is taken.
      fr: Code de la liste d'où est tiré le lieu donné en $p.
    repeatable: true
    history:
      - {year: 2010, change: new}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions: [final-punctuation-in-isbd]
examples:
  - "518 ##$aRecorded at Massey Hall, Toronto, on March 9, 2024."
  - "518 ##$oEnregistré$d18 mai 2024$pSalle Pollack, Montréal."
