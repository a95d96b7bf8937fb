# yaml-language-server: $schema=../metaschema.json
tag: "010"
use: authority/010
label: {en: Library of Congress Control Number, fr: NUMÉRO DE CONTRÔLE DE LA BIBLIOTHÈQUE DU CONGRÈS}
