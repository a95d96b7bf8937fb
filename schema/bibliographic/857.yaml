# yaml-language-server: $schema=../metaschema.json
tag: "857"
label: {en: Electronic Archive Location and Access, fr: Emplacement et accès aux archives électroniques}
repeatable: true
indicator1: {use: access-method}
indicator2: {use: relationship}
subfields:
  "b": {label: {en: Name of archiving agency, fr: Nom de l'agence d'archivage}, repeatable: false}
  "c":
    label:
      en: Name of Web archive or digital archive repository
      fr: Nom du site d'archives Web ou du référentiel d'archives numériques
    repeatable: false
  "d":
    label: {en: Date range of archived material, fr: Étendue de dates du matériel d'archives}
    repeatable: false
  "e": {use: data-provenance, history: []}
  "f": {label: {en: Archive completeness, fr: Intégralité des archives}, repeatable: false}
  "g": {use: persistent-identifier}
  "h": {use: non-functioning-uniform-resource-identifier}
  "l": {use: standardized-information-governing-access}
  "m": {use: contact-for-access-assistance}
  "n": {use: terms-governing-access}
  "q": {use: electronic-format-type}
  "r": {use: standardized-information-governing-use-and-reproduction}
  "s": {use: file-size}
  "t": {use: terms-governing-use-and-reproduction, repeatable: true}
  "u": {use: uniform-resource-identifier}
  "x": {use: nonpublic-note}
  "y": {use: link-text}
  "z": {use: public-note}
  "2": {label: {en: Access method, fr: Méthode d'accès}, repeatable: false}
  "3": {use: materials-specified}
  "5": {use: institution-to-which-field-applies-in-bibliographic-x00}
  "6": {use: linkage}
  "7": {label: {en: Access status, fr: Statut d'accès}, repeatable: false}
  "8": {use: field-link-and-sequence-number}
history:
  - {year: 2023, change: new}
