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
  definition:
    en: "What the titles in the group have in common: their content, or their history."
    fr: "Ce qui unit les titres du groupe : leur contenu ou leur histoire."
  codes:
    "0":
      label: {en: ISSN-L, fr: ISSN-L}
      definition:
        en: The linking ISSN, shared by the print, online and other versions of one resource.
        fr: ISSN de liaison, commun aux versions imprimée, en ligne et autres d'une même ressource.
    "1":
      label: {en: ISSN-H, fr: ISSN-H, machine_translated: true}
      definition:
        en: The history ISSN, shared by the titles that a serial has borne in turn.
        fr: ISSN d'historique, commun aux titres qu'une publication en série a portés tour à tour.
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Cluster ISSN, fr: ISSN de regroupement}
    definition:
      en: >-
        The valid number of the group, as the ISSN International Centre designates it, with its hyphen and
        without a prefix.
      fr: >-
        Numéro valide du groupe, tel que le désigne le Centre international de l'ISSN, avec son trait d'union
        et sans préfixe.
    repeatable: false
    checksum: issn
  "y":
    label: {en: Incorrect cluster ISSN, fr: ISSN de regroupement incorrect}
    definition:
      en: A group number that was misprinted or wrongly attached to the resource. Each takes its own subfield.
      fr: Numéro de groupe mal imprimé ou associé à tort à la ressource. Chacun a sa sous-zone.
    repeatable: true
  "z":
    label: {en: Canceled cluster ISSN, fr: ISSN de regroupement annulé}
    definition:
      en: A group number that has been withdrawn, often because the group had been given two.
      fr: Numéro de groupe retiré, souvent parce que le groupe en avait reçu deux.
    repeatable: true
  "0":
    use: authority-number
    definition:
      en: A URI for the cluster ISSN that is in $a.
      fr: URI de l'ISSN de regroupement inscrit en $a.
    repeatable: false
  "1": {use: real-world-object-uri, history: []}
  "2":
    use: source
    definition:
      en: The code of the ISSN centre in charge of the cluster.
      fr: Code du centre ISSN responsable du groupe.
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - no-period-after-code
  - label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        The hyphen is typed, but not the label. A display may add "ISSN-L" or "ISSN-H" by the first indicator,
        with "(incorrect)" for $y and "(canceled)" for $z.
      fr: >-
        On saisit le trait d'union, mais non le libellé. L'affichage peut ajouter « ISSN-L » ou « ISSN-H »
        selon le premier indicateur, suivi de « (incorrect) » pour $y et de « (annulé) » pour $z.
examples:
  - "023 0#$a2817-4038$24"
history:
  - {year: 2023, change: new}
