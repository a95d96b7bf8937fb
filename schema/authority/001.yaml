# yaml-language-server: $schema=../metaschema.json
tag: "001"
use: bibliographic/001
label: {en: Control Number, fr: NUMÉRO DE CONTRÔLE}
