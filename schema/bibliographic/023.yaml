# yaml-language-server: $schema=../metaschema.json
tag: "023"
label: {en: Cluster ISSN, fr: ISSN de regroupement}
definition:
  en: >-
    An ISSN that stands for a group of related titles: the ISSN-L ties together the print, online and
    other versions, and the ISSN-H the successive titles. The resource's own ISSN stays in 022.
  fr: >-
    ISSN qui représente un groupe de titres apparentés : l'ISSN-L réunit les versions imprimée, en ligne
    et autres, et l'ISSN-H, les titres successifs. L'ISSN propre à la ressource reste en 022.
repeatable: true
indicator1:
  label: {en: Type of cluster ISSN, fr: Type d'ISSN de regroupement, machine_translated: true}
  codes:
    "0": {en: ISSN-L, fr: ISSN-L}
    "1": {en: ISSN-H, fr: ISSN-H, machine_translated: true}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Cluster ISSN, fr: ISSN de regroupement}, repeatable: false, checksum: issn}
  "y": {label: {en: Incorrect cluster ISSN, fr: ISSN de regroupement incorrect}, repeatable: true}
  "z": {label: {en: Canceled cluster ISSN, fr: ISSN de regroupement annulé}, repeatable: true}
  "0": {use: authority-number, repeatable: false}
  "1": {use: real-world-object-uri, history: []}
  "2":
    use: source
    definition:
      en: The code of the ISSN centre in charge of the cluster.
      fr: Code du centre ISSN responsable du groupe.
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [no-period-after-code]
examples:
  - "023 0#$a2817-4038$24"
history:
  - {year: 2023, change: new}
