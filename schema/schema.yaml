# yaml-language-server: $schema=./metaschema.json
version: 1
label: {en: MARC 21, fr: MARC 21}
edition: {en: Update 41 (December 2025), fr: Mise à jour n° 41 (décembre 2025)}
official_index: {fr: https://marc21.ca/M21/MARC-Field-Codes.html}
languages: [en, fr]
formats: [bibliographic, authority, holdings, classification, community]
local:
  # A tag with a 9 or a letter in it.
  tags: ".*[9A-Za-z].*"
  indicator_values: ["9"]
  subfield_codes:
    ["9", "!", "\"", "#", "$", "%", "&", "'", "(", ")", "*", "+", ",", "-", ".", "/",
     ":", ";", "<", "=", ">", "?", "@", "[", "\\", "]", "^", "_", "`", "{", "|", "}", "~"]
records:
  identifier: "001"
  encoding: {place: LDR/09, utf8: a, marc8: "#"}
  typical: ["008", "245"]
  # UNIMARC has no 008 or 245. Its 100 is coded data, and its 200 or 2XX names the record.
  foreign:
    - {name: UNIMARC, lacks: ["008"], has: [2XX], starts: {"100": "[0-9 ]{8}[a-z|].{11}"}}
    - {name: UNIMARC, lacks: ["008", "100", "245"], has: ["101", "200"]}
glossary:
  - {en: authority record, fr: notice d'autorité}
  - {en: bibliographic record, fr: notice bibliographique}
  - {en: blank, fr: blanc}
  - {en: books, fr: livres}
  - {en: cartographic material, fr: matériel cartographique}
  - {en: character position, fr: position de caractère}
  - {en: code list, fr: liste des codes}
  - {en: community information record, fr: notice de renseignements communautaires}
  - {en: computer files, fr: fichiers d'ordinateur}
  - {en: content designation, fr: désignation du contenu}
  - {en: content designators, fr: désignateurs de contenu}
  - {en: continuing resources, fr: ressources continues}
  - {en: control fields, fr: zones de contrôle}
  - {en: control subfields, fr: sous-zones de contrôle}
  - {en: data elements, fr: éléments de données}
  - {en: data provenance subfields, fr: sous-zones de provenance des données}
  - {en: display constant, fr: constante d'affichage}
  - {en: field, fr: zone}
  - {en: first indicator, fr: premier indicateur}
  - {en: geographic area codes, fr: codes de régions géographiques}
  - {en: heading, fr: vedette}
  - {en: heading linking entries, fr: liaison des vedettes}
  - {en: indicator, fr: indicateur}
  - {en: input conventions, fr: conventions d'entrée des données}
  - {en: leader, fr: guide}
  - {en: mandatory, fr: obligatoire}
  - {en: mixed materials, fr: documents de genres multiples}
  - {en: new, fr: nouveau}
  - {en: not repeatable, fr: non répétable}
  - {en: obsolete, fr: périmé}
  - {en: optional, fr: facultatif}
  - {en: punctuation, fr: ponctuation}
  - {en: record, fr: notice}
  - {en: record structure, fr: structure de la notice}
  - {en: redefined, fr: redéfini}
  - {en: relator codes, fr: codes de relation}
  - {en: relator term, fr: terme de relation}
  - {en: renamed, fr: renommé}
  - {en: repeatable, fr: répétable}
  - {en: required if applicable, fr: requis si applicable}
  - {en: second indicator, fr: second indicateur}
  - {en: source codes, fr: codes sources}
  - {en: spacing, fr: espacement}
  - {en: subfield, fr: sous-zone}
  - {en: subfield codes, fr: codes de sous-zones}
  - {en: tag, fr: étiquette}
  - {en: tracings and references, fr: rappels et renvois}
  - {en: undefined, fr: non défini}
  - {en: value, fr: valeur}
  - {en: visual materials, fr: documents visuels}
