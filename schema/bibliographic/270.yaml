# yaml-language-server: $schema=../metaschema.json
tag: "270"
label: {en: Address, fr: Adresse}
repeatable: true
indicator1:
  label: {en: Level, fr: Level, machine_translated: true}
  codes:
    "#": {use: no-level-specified}
    "1": {en: Primary, fr: Primaire}
    "2": {en: Secondary, fr: Terme secondaire}
indicator2:
  label: {en: Type of address, fr: Type d'adresse}
  codes:
    "#": {en: No type specified, fr: Aucun génre précisé}
    "0": {en: Mailing, fr: Courrier postal}
    "7": {en: Type specified in subfield $i, fr: Type indiqué dans la sous-zone $=i}
subfields:
  "a": {use: address}
  "b": {use: city}
  "c": {use: state-or-province}
  "d": {use: country}
  "e": {use: postal-code}
  "f": {label: {en: Terms preceding attention name, fr: Titre précédent à l'attention de}, repeatable: false}
  "g": {use: attention-name}
  "h": {label: {en: Attention position, fr: Titre suivant à l'attention de}, repeatable: false}
  "i": {use: type-of-address}
  "j": {use: specialized-telephone-number}
  "k": {use: telephone-number}
  "l": {use: fax-number}
  "m": {use: electronic-mail-address}
  "n": {use: tdd-or-tty-number}
  "p": {use: contact-person}
  "q": {use: title-of-contact-person}
  "r": {label: {en: Hours, fr: Heures}, repeatable: true}
  "z": {use: public-note}
  "4": {use: name-relationship}
  "6": {use: linkage}
  "8": {use: field-link}
