# yaml-language-server: $schema=../metaschema.json
tag: "270"
use: bibliographic/270
definition:
  en: >-
    How to reach the resource: street or mailing address, telephone, email and whom to ask for. Each
    address has its own field.
  fr: >-
    Coordonnées de la ressource : adresse municipale ou postale, téléphone, courriel et personne à
    contacter. Chaque adresse a sa propre zone.
subfields:
  "f":
    label: {en: Title preceding attention name, fr: Title preceding attention name, machine_translated: true}
  "h":
    label: {en: Title following attention name, fr: Title following attention name, machine_translated: true}
  "j":
    definition:
      en: A toll-free, crisis or other special line, as opposed to the ordinary number in $k.
      fr: Ligne sans frais, d'urgence ou autre ligne spéciale, par opposition au numéro ordinaire en $k.
  "r":
    definition:
      en: When someone can be reached at this address or number. General opening hours go in 307.
      fr: >-
        Heures où l'on peut joindre quelqu'un à cette adresse ou à ce numéro. Les heures d'ouverture
        générales vont en 307.
  "4": {label: {en: Relator code, fr: Code de relation}, history: []}
examples:
  - "270 1#$a48 Harbour Street$bPictou$cNS$dCanada$k1-902-555-0142$minfo@example.org"
  - "270 20$aC.P. 120$bRimouski$cQC$dCanada$k1-418-555-0117"
