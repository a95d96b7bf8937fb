# yaml-language-server: $schema=../metaschema.json
tag: "264"
label:
  en: Production, Publication, Distribution, Manufacture, and Copyright Notice
  fr: Production, publication, diffusion, distribution, fabrication et avis de droit d'auteur
repeatable: true
indicator1:
  label: {en: Sequence of statements, fr: Sequence of statements, machine_translated: true}
  codes: {use: sequence-of-statements}
indicator2:
  label: {en: Function of entity, fr: Function of entity, machine_translated: true}
  codes:
    "0": {en: Production, fr: Production, machine_translated: true}
    "1": {en: Publication, fr: Publication, machine_translated: true}
    "2": {en: Distribution, fr: Distribution, machine_translated: true}
    "3": {en: Manufacture, fr: Manufacture, machine_translated: true}
    "4": {en: Copyright notice date, fr: Copyright notice date, machine_translated: true}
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
      fr: Date de production, publication, diffusion, distribution, fabrication, ou l'avis de droits d'auteur
    repeatable: true
  "3": {use: materials-specified}
  "6": {use: linkage}
  "7": {use: data-provenance}
  "8": {use: field-link}
history:
  - {year: 2011, change: new}
