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
