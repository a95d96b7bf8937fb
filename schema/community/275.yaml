# yaml-language-server: $schema=../metaschema.json
tag: "275"
label: {en: Address associated with title, fr: Adresse associée au titre, machine_translated: true}
definition:
  en: Held the address of the program or event named in 245; it now goes in 270.
  fr: Contenait l'adresse du programme ou de l'événement nommé en 245; elle va maintenant en 270.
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
  - "275 ##$a120, rue Principale$bRimouski$cQC$dCanada"
history:
  - {change: obsolete, successor: "270"}
