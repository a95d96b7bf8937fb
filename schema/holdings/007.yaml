# yaml-language-server: $schema=../metaschema.json
tag: "007"
use: bibliographic/007
label: {en: Physical description fixed field, fr: Zone fixe de description matérielle}
definition:
  en: >-
    The physical form of the copy held, in the same codes as bibliographic 007. It can differ from the
    form described in the bibliographic record, as with a microfilm of a printed newspaper.
  fr: >-
    Forme matérielle de l'exemplaire détenu, selon les mêmes codes que la zone 007 bibliographique. Elle
    peut différer de celle que décrit la notice bibliographique, comme pour le microfilm d'un journal
    imprimé.
repeatable: false
examples:
  - "007 ta"
  - "007 hd#afb020bacp"
