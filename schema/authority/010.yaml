# yaml-language-server: $schema=../metaschema.json
tag: "010"
use: bibliographic/010
label: {en: Library of Congress Control Number, fr: Numéro de contrôle de la Library of Congress}
subfields: {without: ["b"]}
