# yaml-language-server: $schema=../metaschema.json
tag: "003"
use: bibliographic/003
label: {en: Control Number Identifier, fr: IDENTITÉ DU NUMÉRO DE CONTRÔLE}
