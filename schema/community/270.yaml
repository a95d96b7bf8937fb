# yaml-language-server: $schema=../metaschema.json
tag: "270"
label: {en: Address, fr: Adresse}
definition:
  en: >-
    How to reach the resource: street or mailing address, telephone, email and whom to ask for. Each
    address has its own field.
  fr: >-
    Coordonnées de la ressource : adresse municipale ou postale, téléphone, courriel et personne à
    contacter. Chaque adresse a sa propre zone.
repeatable: true
indicator1: {use: level}
indicator2: {use: type-of-address}
subfields:
  "a": {use: address}
  "b": {use: city}
  "c": {use: state-or-province}
  "d": {use: country}
  "e": {use: postal-code}
  "f": {use: title-preceding-attention-name}
  "g": {use: attention-name}
  "h": {use: title-following-attention-name}
  "i": {use: type-of-address}
  "j":
    use: specialized-telephone-number
    definition:
      en: A toll-free, crisis or other special line, as opposed to the ordinary number in $k.
      fr: Ligne sans frais, d'urgence ou autre ligne spéciale, par opposition au numéro ordinaire en $k.
  "k": {use: telephone-number}
  "l": {use: fax-number}
  "m": {use: electronic-mail-address}
  "n": {use: tdd-or-tty-number}
  "p": {use: contact-person}
  "q": {use: title-of-contact-person}
  "r":
    label: {en: Hours, fr: Heures de service}
    definition:
      en: When someone can be reached at this address or number. General opening hours go in 307.
      fr: >-
        Heures où l'on peut joindre quelqu'un à cette adresse ou à ce numéro. Les heures d'ouverture
        générales vont en 307.
    repeatable: true
  "z": {use: public-note}
  "4": {use: relator-code}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: other-address-type-is-named}
examples:
  - "270 1#$a48 Harbour Street$bPictou$cNS$dCanada$k1-902-555-0142$minfo@example.org"
  - "270 20$aC.P. 120$bRimouski$cQC$dCanada$k1-418-555-0117"
