# yaml-language-server: $schema=../metaschema.json
tag: "857"
label: {en: Electronic archive location and access, fr: Emplacement et accès aux archives électroniques}
definition:
  en: >-
    A link to a copy preserved in a web archive or digital repository, with who keeps it, the dates
    covered and how complete it is. The live address goes in 856.
  fr: >-
    Lien vers une copie préservée dans des archives du Web ou un dépôt numérique, avec l'organisme qui la
    conserve, les dates couvertes et son degré d'exhaustivité. L'adresse active va en 856.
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
  "f":
    label: {en: Archive completeness, fr: Intégralité des archives}
    definition: {en: "How much was captured, or how often.", fr: Étendue ou fréquence des captures.}
    repeatable: false
  "g": {use: persistent-identifier}
  "h": {use: non-functioning-uri}
  "l": {use: standardized-access-terms}
  "m": {use: contact-for-access-assistance}
  "n": {use: terms-governing-access}
  "q": {use: electronic-format-type}
  "r": {use: standardized-use-terms}
  "s": {use: file-size}
  "t": {use: use-terms, repeatable: true}
  "u": {use: uri}
  "x": {use: nonpublic-note}
  "y": {use: link-text}
  "z": {use: public-note}
  "2": {label: {en: Access method, fr: Méthode d'accès}, repeatable: false}
  "3": {use: materials-specified}
  "5": {use: institution, repeatable: false}
  "6": {use: linkage}
  "7": {label: {en: Access status, fr: Statut d'accès}, repeatable: false}
  "8": {use: field-link}
rules:
  - {use: source-goes-with-first-indicator-7}
examples:
  - "857 4#$bLibrary and Archives Canada$d2012/2019$fCaptured twice a year$uhttps://example.org/archive/4417"
  - "857 4#$bBibliothèque et Archives nationales du Québec$d2015/2022$uhttps://example.org/archives/5623$70"
history:
  - {year: 2023, change: new}
