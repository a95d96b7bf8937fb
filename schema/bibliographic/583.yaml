# yaml-language-server: $schema=../metaschema.json
tag: "583"
label: {en: Action note, fr: Note sur les mesures prises}
definition:
  en: >-
    Logs something that the institution has done or promised to do with the material, such as appraising,
    repairing, digitizing or retaining it. Each action takes its own field.
  fr: >-
    Consigne une intervention que l'établissement a faite ou promis de faire sur les documents :
    évaluation, restauration, numérisation, conservation à long terme, etc. Chaque intervention a sa zone.
repeatable: true
indicator1:
  use: privacy
  history:
    - {year: 2004, change: new}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Action, fr: Mesures prises}, repeatable: false}
  "b": {label: {en: Action identification, fr: Identification des mesures}, repeatable: true}
  "c": {label: {en: Time/date of action, fr: Heure/date où les mesures ont été prises}, repeatable: true}
  "d": {label: {en: Action interval, fr: Période où les mesures ont été prises}, repeatable: true}
  "e":
    label: {en: Contingency for action, fr: Circonstances de la prise des mesures}
    definition:
      en: An event, rather than a date, that will set off the action.
      fr: Événement, plutôt que date, qui déclenchera l'intervention.
    repeatable: true
  "f": {use: authorization, repeatable: true}
  "h": {use: jurisdiction}
  "i": {label: {en: Method of action, fr: Méthode suivie dans la prise des mesures}, repeatable: true}
  "j": {label: {en: Site of action, fr: Lieu de la prise des mesures}, repeatable: true}
  "k": {label: {en: Action agent, fr: Responsable de la prise des mesures}, repeatable: true}
  "l":
    label: {en: Status, fr: État des documents}
    definition:
      en: The condition in which the material was found or left.
      fr: État dans lequel les documents ont été trouvés ou laissés.
    repeatable: true
  "n": {use: extent}
  "o": {use: type-of-unit}
  "u": {use: uri}
  "x": {use: nonpublic-note}
  "z": {use: public-note}
  "2": {use: source-of-term}
  "3": {use: materials-specified}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
conventions: [no-final-period]
examples:
  - "583 1#$adigitized$c20240612$2pda$5CaOTU"
  - "583 0#$aRestauration$c20230904$ireprise de la couture$kAtelier de reliure"
