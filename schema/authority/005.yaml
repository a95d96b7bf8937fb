# yaml-language-server: $schema=../metaschema.json
tag: "005"
use: bibliographic/005
label: {en: Date and Time of Latest Transaction, fr: DATE ET HEURE DE LA DERNIÈRE TRANSACTION}
