# yaml-language-server: $schema=../metaschema.json
tag: "511"
use: bibliographic/511
definition:
  en: Who performs, speaks or otherwise takes part in the event. Those who run the organization go in 570.
  fr: >-
    Personnes ou groupes qui se produisent, prennent la parole ou participent à l'événement. Les
    dirigeants de l'organisme vont en 570.
indicator1:
  label: {en: Undefined, fr: Non défini}
  codes:
    without: ["0", "1", "2", "3"]
    "#": {label: {en: Undefined, fr: Non défini}, history: []}
  history: []
subfields: {without: ["3"]}
examples:
  - "511 ##$aAvec les cuivres de l'Orchestre symphonique de Québec."
