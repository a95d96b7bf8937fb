# yaml-language-server: $schema=../metaschema.json
tag: "571"
label: {en: Volunteers note, fr: Note sur les bénévoles, machine_translated: true}
definition:
  en: >-
    Volunteer work: either the help that the resource is looking for or the volunteers that it can send to
    others, as the first indicator says.
  fr: >-
    Bénévolat : soit l'aide que la ressource recherche, soit les bénévoles qu'elle peut fournir, selon le
    premier indicateur.
repeatable: true
indicator1:
  label: {en: Type of information, fr: Type de renseignements, machine_translated: true}
  codes:
    "0": {en: Opportunities, fr: Possibilités, machine_translated: true}
    "1": {en: Services provided, fr: Services offerts, machine_translated: true}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Volunteers note, fr: Note sur les bénévoles, machine_translated: true}, repeatable: false}
  "b":
    label: {en: Special requirements, fr: Exigences particulières, machine_translated: true}
    repeatable: true
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [final-punctuation]
examples:
  - "571 0#$aDrivers wanted one morning a week;$bvalid licence and police check."
