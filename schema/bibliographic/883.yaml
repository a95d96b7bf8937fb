# yaml-language-server: $schema=../metaschema.json
tag: "883"
label: {en: Metadata provenance, fr: Provenance des métadonnées, machine_translated: true}
definition:
  en: >-
    Says how another field of the record came to be, above all when a program made it: by what process,
    when, and with what confidence. The two are tied by $8.
  fr: >-
    Indique comment une autre zone de la notice a été produite, surtout si elle vient d'un programme : par
    quel procédé, quand et avec quel degré de confiance. Les deux zones sont reliées par $8.
repeatable: true
indicator1:
  label: {en: Method of assignment, fr: Méthode d'attribution, machine_translated: true}
  definition:
    en: How far a program, rather than a person, produced the linked field.
    fr: Mesure dans laquelle la zone liée a été produite par un programme plutôt que par une personne.
  codes:
    "#":
      en: No information provided/Not applicable
      fr: Aucune information fournie/Sans objet
      machine_translated: true
    "0":
      label: {en: Fully machine-generated, fr: Entièrement générées par machine, machine_translated: true}
      definition:
        en: A program produced all of the linked field.
        fr: Un programme a produit toute la zone liée.
    "1":
      label: {en: Partially machine-generated, fr: Partiellement générées par machine, machine_translated: true}
      definition:
        en: A program and a person each had a share in the linked field.
        fr: Un programme et une personne ont chacun contribué à la zone liée.
    "2":
      label: {en: Not machine-generated, fr: Non générées par machine, machine_translated: true}
      definition:
        en: No part of the linked field came from a program.
        fr: Aucune partie de la zone liée ne vient d'un programme.
      history:
        - {year: 2020, change: new}
  history:
    - year: 2020
      change: renamed
      was:
        label:
          en: Method of machine assignment
          fr: Méthode d'attribution par machine
          machine_translated: true
indicator2: {use: undefined}
subfields:
  "a":
    label: {en: Creation process, fr: Procédé de création}
    definition:
      en: The name, or a short description, of the program or method that produced the linked field.
      fr: Nom ou brève description du programme ou de la méthode qui a produit la zone liée.
    repeatable: false
    history:
      - year: 2020
        change: renamed
        was: {label: {en: Generation process, fr: Procédé de génération, machine_translated: true}}
  "c":
    label: {en: Confidence value, fr: Niveau de fiabilité}
    definition:
      en: >-
        How sure the agency is of the linked field, from 0 (not at all) to 1 (fully). The decimal mark may be
        a point or a comma.
      fr: >-
        Confiance de l'organisme dans la zone liée, de 0 (aucune) à 1 (entière). Le séparateur décimal peut
        être un point ou une virgule.
    repeatable: false
    pattern: "0|1([.,]0+)?|0?[.,][0-9]+"
    form: {en: a number from 0 to 1, fr: un nombre de 0 à 1}
  "d":
    use: holds-date
    label: {en: Creation date, fr: Date de création}
    definition:
      en: The day the linked field was made, as yyyymmdd. Its validity runs from that day.
      fr: Jour où la zone liée a été créée, sous la forme aaaammjj. Sa validité court à partir de ce jour.
    repeatable: false
    history:
      - {year: 2020, change: renamed, was: {label: {en: Generation date, fr: Date de la génération}}}
  "q":
    label:
      en: Assigning or generating agency
      fr: Organisme responsable de la génération ou de l'attribution
    definition:
      en: The MARC code of the organization that supplied the linked field.
      fr: Code MARC de l'organisme qui a fourni la zone liée.
    repeatable: false
    history:
      - year: 2020
        change: renamed
        was:
          label: {en: Generation agency, fr: Organisme responsable de la génération, machine_translated: true}
  "u":
    use: uri
    definition:
      en: >-
        An address for the process: a description of it, or the very call to a web service that returned the
        data.
      fr: "Adresse du procédé : sa description, ou l'appel même au service Web qui a fourni les données."
    repeatable: false
  "w":
    use: bibliographic-number
    definition:
      en: >-
        The number of the bibliographic record from which the linked field's data was taken, after its
        agency's code in parentheses.
      fr: >-
        Numéro de la notice bibliographique d'où sont tirées les données de la zone liée, précédé du code de
        son organisme entre parenthèses.
    history: []
  "x":
    use: holds-date
    label: {en: Validity end date, fr: Date de fin de la validité}
    definition:
      en: The day after which the linked field is no longer expected to hold, as yyyymmdd.
      fr: Jour après lequel on prévoit que la zone liée ne sera plus valable, sous la forme aaaammjj.
    repeatable: false
  "0":
    use: authority-number
    definition:
      en: The number or URI of the authority record from which the linked field's data was taken.
      fr: Numéro ou URI de la notice d'autorité d'où sont tirées les données de la zone liée.
  "1": {use: real-world-object-uri}
  "8": {use: field-link}
rules:
  - ascending: ["d", "x"]
    severity: warning
    note:
      en: The data expires before it was created. Correct one of the dates.
      fr: Les données expirent avant leur création. Corrigez l'une des dates.
examples:
  - fields:
      - '883 0#$81\p$asubject-suggester$c0.87$d20260115$qCaQMBN'
      - '650 #7$81\p$aBeekeeping.$2fast'
    comment:
      en: A subject assigned by a program. The two fields share the link number 1.
      fr: Un sujet attribué par un programme. Les deux zones portent le numéro de liaison 1.
history:
  - {year: 2012, change: new}
  - year: 2020
    change: renamed
    was:
      label:
        en: Machine-generated metadata provenance
        fr: Provenance des métadonnées générées par machine
        machine_translated: true
