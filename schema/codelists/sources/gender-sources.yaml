# yaml-language-server: $schema=../../metaschema.json
label:
  en: Gender code and term source codes
  fr: Codes sources des codes et termes de genre (identité)
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  aat: Art & architecture thesaurus
  homoit: "Homosaurus: an international LGBTQ linked data vocabulary"
  iso5218: Codes for the Representation of Human Sexes (ISO/IEC 5218:2004)
  lcdgt: LC Demographic Group Terms
  lcsh: Library of Congress subject headings
  mesh: Medical subject headings
  rvmgd: Thésaurus des descripteurs de groupes démographiques de l'Université Laval
