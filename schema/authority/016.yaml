# yaml-language-server: $schema=../metaschema.json
tag: "016"
use: bibliographic/016
subfields:
  "z": {label: {en: Canceled or invalid record control number, fr: Numéro de contrôle annulé ou invalide}}
