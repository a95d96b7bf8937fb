# yaml-language-server: $schema=../../metaschema.json
label:
  en: Target audience code and term source codes
  fr: Codes sources des codes et termes de public cible
  machine_translated: true
suffix: '(/.+|\.)?'
codes:
  marctarget: MARC Target Audience Term List
  nma: Medietilsynets aldersmerking for film
  nortarget: Målgrupper
  pegi: Age ratings for computer games
