# yaml-language-server: $schema=../metaschema.json
tag: "271"
label: {en: Additional addresses, fr: Adresses supplémentaires, machine_translated: true}
definition:
  en: Held addresses other than the main one; 270 is now repeated instead.
  fr: Contenait les adresses autres que la principale; on répète maintenant la zone 270.
repeatable: true
indicator1: {use: undefined}
indicator2: {use: undefined}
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
  "j": {use: specialized-telephone-number}
  "k": {use: telephone-number}
  "l": {use: fax-number}
  "m": {use: electronic-mail-address}
  "n": {use: tdd-or-tty-number}
  "p": {use: contact-person}
  "q": {use: title-of-contact-person}
  "6": {use: linkage}
examples:
  - "271 ##$a15 Mill Road$bTruro$cNS$dCanada"
history:
  - {change: obsolete, successor: "270"}
