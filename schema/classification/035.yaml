# yaml-language-server: $schema=../metaschema.json
tag: "035"
use: bibliographic/035
subfields:
  "z":
    label: {en: Canceled/invalid system control number, fr: Numéro de contrôle de système annulé/invalide}
    repeatable: false
