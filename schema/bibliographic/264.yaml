# yaml-language-server: $schema=../metaschema.json
tag: "264"
label:
  en: Production, publication, distribution, manufacture, and copyright notice
  fr: Production, publication, diffusion, distribution, fabrication et avis de droit d'auteur
definition:
  en: >-
    The place, name and date for one role: producing, publishing, distributing or manufacturing the
    resource. The second indicator says which, so each role, and the copyright date, takes its own field.
    It is the RDA successor of 260.
  fr: >-
    Lieu, nom et date pour une seule fonction : production, publication, diffusion ou fabrication. Le
    second indicateur précise laquelle; chaque fonction, de même que la date de droit d'auteur, a donc sa
    zone. Elle succède à la zone 260 dans RDA.
repeatable: true
indicator1:
  label: {en: Sequence of statements, fr: Séquence des mentions, machine_translated: true}
  definition:
    en: "When the statement changes over time: blank for the first, 3 for the latest, 2 for any between."
    fr: >-
      Lorsque la mention change avec le temps : blanc pour la première, 3 pour la plus récente, 2 pour les
      intermédiaires.
  codes: {use: sequence-of-statements}
indicator2:
  label: {en: Function of entity, fr: Fonction de l'entité, machine_translated: true}
  definition:
    en: The role described. Production (0) is for unpublished things, such as manuscripts and paintings.
    fr: >-
      Fonction décrite. La production (0) concerne les ressources non publiées, comme les manuscrits et
      les tableaux.
  codes:
    "0": {en: Production, fr: Production, machine_translated: true}
    "1": {en: Publication, fr: Publication, machine_translated: true}
    "2": {en: Distribution, fr: "Diffusion, distribution", machine_translated: true}
    "3": {en: Manufacture, fr: Fabrication, machine_translated: true}
    "4": {en: Copyright notice date, fr: Date de l'avis de droit d'auteur, machine_translated: true}
subfields:
  "a":
    label:
      en: Place of production, publication, distribution, manufacture
      fr: Lieu de production, publication, diffusion, distribution, fabrication
    repeatable: true
  "b":
    label:
      en: Name of producer, publisher, distributor, manufacturer
      fr: Nom du producteur, éditeur, diffuseur, distributeur, fabricant
    repeatable: true
  "c":
    label:
      en: Date of production, publication, distribution, manufacture, or copyright notice
      fr: Date de production, publication, diffusion, distribution, fabrication ou de l'avis de droit d'auteur
    repeatable: true
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
examples:
  - "264 #1$aPeterborough, Ontario :$bPond Life Society,$c2025."
  - "264 #1$aRimouski (Québec) :$bSociété des amis de l'étang,$c[2024]"
  - "264 #4$c©2024"
history:
  - {year: 2011, change: new}
