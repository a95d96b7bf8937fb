# yaml-language-server: $schema=../metaschema.json
# What the fields of the community information format have in common.
subfields:
  accommodations-for-disabled:
    label:
      en: Accommodations for the disabled
      fr: Aménagements pour les personnes handicapées
      machine_translated: true
    definition:
      en: What the place offers to people with disabilities, such as ramps or hearing aids.
      fr: Ce que le lieu offre aux personnes handicapées, comme des rampes ou des aides à l'audition.
    repeatable: false

  rental-fee:
    label: {en: Rental fee, fr: Frais de location, machine_translated: true}
    definition: {en: What it costs to hire., fr: Somme demandée pour la location.}
    repeatable: false

  special-restrictions:
    label: {en: Special restrictions, fr: Restrictions particulières, machine_translated: true}
    definition:
      en: Limits on who may use it, or on what may be done.
      fr: Limites quant aux personnes admises ou aux usages permis.
    repeatable: false

conventions:
  label-for-blank-indicator:
    label: {en: Display constant, fr: Constante d'affichage}
    definition:
      en: >-
        The label that a blank first indicator calls for is not typed into the record; a catalogue may add
        it. With 8, no label is shown.
      fr: >-
        Le libellé qu'appelle un premier indicateur blanc n'est pas saisi dans la notice; le catalogue peut
        l'ajouter. Avec la valeur 8, aucun libellé ne s'affiche.
