# yaml-language-server: $schema=../metaschema.json
tag: "583"
use: bibliographic/583
definition:
  en: >-
    Something that the library has done or promised to do with this copy, such as repairing, digitizing or
    retaining it, with the date and the agent.
  fr: >-
    Mesure que la bibliothèque a prise ou s'est engagée à prendre pour cet exemplaire, comme le restaurer,
    le numériser ou le conserver, avec la date et le responsable.
subfields: {without: ["7"]}
examples:
  - "583 1#$adigitized$c20230612$2pda$5CaOTU"
