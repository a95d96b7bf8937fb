# yaml-language-server: $schema=../metaschema.json
family: "853-855"
label: {en: Captions and pattern, fr: Libellés et modèle, machine_translated: true}
definition:
  en: >-
    The words that label each level of a serial's numbering and dates (v., no., year) and the rhythm of
    its issues. The numbers themselves are in 863-865, under the same subfield codes and the same link
    number in $8. From the two, a system can display holdings and predict the next issue.
  fr: >-
    Libellés de chaque niveau de numérotation et de datation d'une publication en série (vol., no, année)
    et rythme de ses livraisons. Les numéros eux-mêmes sont en 863-865, sous les mêmes codes de sous-zones
    et le même numéro de liaison en $8. À partir des deux, un système peut afficher le fonds et prévoir la
    prochaine livraison.
fields:
  "853": {use: holdings/853, official_page: https://www.loc.gov/marc/holdings/hd853.html}
  "854": {use: holdings/854, official_page: https://www.loc.gov/marc/holdings/hd854.html}
  "855": {use: holdings/855, official_page: https://www.loc.gov/marc/holdings/hd855.html}
