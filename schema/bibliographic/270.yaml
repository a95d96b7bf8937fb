# yaml-language-server: $schema=../metaschema.json
tag: "270"
label: {en: Address, fr: Adresse}
definition:
  en: >-
    How to reach the people behind the resource: postal address, telephone, email and contact. An address
    for ordering it goes in 037.
  fr: >-
    Comment joindre les responsables de la ressource : adresse postale, téléphone, courriel et
    personne-ressource. L'adresse de commande va en 037.
repeatable: true
indicator1: {use: level}
indicator2: {use: type-of-address}
subfields:
  "a": {use: address}
  "b": {use: city}
  "c": {use: state-or-province}
  "d": {use: country}
  "e": {use: postal-code}
  "f":
    label:
      en: Terms preceding attention name
      fr: Termes précédant le nom du destinataire
      machine_translated: true
    repeatable: false
  "g": {use: attention-name}
  "h":
    label: {en: Attention position, fr: Fonction du destinataire, machine_translated: true}
    repeatable: false
  "i": {use: type-of-address}
  "j": {use: specialized-telephone-number}
  "k": {use: telephone-number}
  "l": {use: fax-number}
  "m": {use: electronic-mail-address}
  "n": {use: tdd-or-tty-number}
  "p": {use: contact-person}
  "q": {use: title-of-contact-person}
  "r": {label: {en: Hours, fr: Heures de service}, repeatable: true}
  "z": {use: public-note}
  "4": {use: name-relationship}
  "6": {use: linkage}
  "8": {use: field-link}
rules:
  - {use: other-address-type-is-named}
examples:
  - "270 10$aBox 40$bPeterborough$cON$dCanada$k1-705-555-0142$minfo@example.org"
