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
conventions:
  - label: {en: Repeatability, fr: Répétabilité, machine_translated: true}
    definition:
      en: Each physical format that is held gets a holdings record of its own, with one 007.
      fr: Chaque forme matérielle détenue a sa propre notice de fonds, avec une seule zone 007.
examples:
  - fields: "007 tb"
    comment: {en: The copy held is in large print., fr: L'exemplaire détenu est en gros caractères.}
  - fields: "007 hd#afb020bacp"
    comment:
      en: A newspaper held on 35 mm positive microfilm, reduced 20 times.
      fr: Journal détenu sur microfilm positif de 35 mm, réduit 20 fois.
  - fields: ["007 cr#cn#", "842 ##$aRessource en ligne"]
    comment:
      en: Online access, with the form in words in 842.
      fr: Accès en ligne, avec la forme en toutes lettres en 842.
    lang: fr
  - fields: ["007 vd#csaizq", "842 ##$aDisque Blu-ray"]
    comment:
      en: A Blu-ray copy; a DVD of the same film would have another holdings record.
      fr: Exemplaire Blu-ray; un DVD du même film aurait une autre notice de fonds.
    lang: fr
