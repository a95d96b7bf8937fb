# yaml-language-server: $schema=../metaschema.json
tag: "542"
label: {en: Information relating to copyright status, fr: Information concernant le statut du droit d'auteur}
definition:
  en: >-
    The facts needed to work out whether the resource is still under copyright: creator, date of death,
    rights holder, dates, and any conclusion reached. Permissions go in 540.
  fr: >-
    Faits qui permettent d'établir si la ressource est encore protégée par le droit d'auteur : créateur,
    date de décès, titulaire, dates et conclusion tirée. Les autorisations vont en 540.
repeatable: true
indicator1: {use: privacy}
indicator2: {use: undefined}
subfields:
  "a": {label: {en: Personal creator, fr: Créateur}, repeatable: false}
  "b": {label: {en: Personal creator death date, fr: Date de décès du créateur}, repeatable: false}
  "c": {label: {en: Corporate creator, fr: Organisme créateur}, repeatable: false}
  "d": {label: {en: Copyright holder, fr: Détenteur du droit d'auteur}, repeatable: true}
  "e":
    label: {en: Copyright holder contact information, fr: Coordonnées du détenteur du droit d'auteur}
    repeatable: true
  "f": {label: {en: Copyright statement, fr: Mention de droit d'auteur}, repeatable: true}
  "g": {label: {en: Copyright date, fr: Date du droit d'auteur}, repeatable: false}
  "h": {label: {en: Copyright renewal date, fr: Date du renouvellement du droit d'auteur}, repeatable: true}
  "i": {label: {en: Publication date, fr: Date de publication}, repeatable: false}
  "j": {label: {en: Creation date, fr: Date de création}, repeatable: false}
  "k": {label: {en: Publisher, fr: Éditeur}, repeatable: true}
  "l": {label: {en: Copyright status, fr: Statut du droit d'auteur}, repeatable: false}
  "m": {label: {en: Publication status, fr: Statut de publication}, repeatable: false}
  "n": {use: note}
  "o": {label: {en: Research date, fr: Date de la recherche}, repeatable: false}
  "p":
    label: {en: Country of publication or creation, fr: Pays de publication ou de création}
    repeatable: true
  "q": {use: supplying-agency, history: []}
  "r":
    label: {en: Jurisdiction of copyright assessment, fr: Entité légale de l'évaluation du droit d'auteur}
    repeatable: false
  "s": {use: source-of-information, repeatable: false}
  "u": {use: uri}
  "3": {use: materials-specified}
  "6": {use: linkage}
  "8": {use: field-link}
examples:
  - "542 1#$aHémon, Louis$b1913$i1916$lDomaine public$o20250210$rCanada"
history:
  - {year: 2008, change: new}
