# yaml-language-server: $schema=../metaschema.json
tag: "583"
use: bibliographic/583
definition:
  en: >-
    Something that the library has done or plans to do with this copy, such as soliciting, repairing,
    digitizing or retaining it, with the date and the agent.
  fr: >-
    Mesure que la bibliothèque a prise ou prévoit de prendre pour cet exemplaire, comme le solliciter, le
    restaurer, le numériser ou le conserver, avec la date et le responsable.
subfields:
  without: ["7"]
  "l":
    definition:
      en: >-
        The state of the material, whether or not the action caused it, such as its physical condition, its
        insured value or how far it has been described.
      fr: >-
        État des documents, qu'il résulte ou non de la mesure : leur état matériel, leur valeur assurée ou
        l'avancement de leur description, par exemple.
examples:
  - "583 1#$adigitized$c20230612$2pda$5CaOTU"
