# yaml-language-server: $schema=../metaschema.json
tag: "856"
use: bibliographic/856
definition:
  en: >-
    A link to online information about the subject of the record, such as an organization's website, with
    any terms of access. An archived copy can go in 857.
  fr: >-
    Lien vers de l'information en ligne sur l'objet de la notice, par exemple le site Web d'un organisme,
    avec les conditions d'accès s'il y a lieu. Une copie archivée peut aller en 857.
subfields:
  without: ["e"]
  "g":
    formerly:
      - label: {en: Electronic name, fr: Nom électronique}
        repeatable: true
        history:
          - year: 1997
            change: redefined
            was:
              label:
                en: Electronic name - End of range
                fr: Nom électronique - Fin de l'intervalle
                machine_translated: true
          - {year: 2000, change: obsolete}
examples:
  - "856 4#$uhttps://example.org/about/$yFurther information"
  - "856 4#$uhttps://example.org/fr/$zSite en français"
