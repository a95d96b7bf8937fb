# yaml-language-server: $schema=../metaschema.json
tag: "018"
label: {en: Copyright article-fee code, fr: Code pour les frais de droit d'auteur d'un article}
definition:
  en: >-
    The code, often printed on an article's first page, by which copying fees are reported and paid. It
    belongs in the record for the article or chapter, never in that of the journal or book.
  fr: >-
    Code, souvent imprimé à la première page d'un article, qui sert à déclarer et à payer les droits de
    reproduction. Il figure dans la notice de l'article ou du chapitre, jamais dans celle de la revue ou
    du livre.
repeatable: false
indicator1: {use: undefined}
indicator2: {use: undefined}
subfields:
  "a": {use: copyright-article-fee-code, repeatable: false}
  "6": {use: linkage}
  "8": {use: field-link}
conventions: [no-final-period]
examples:
  - "018 ##$a28174038/94/020117-12{dollar}03.00/0"
