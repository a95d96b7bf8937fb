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
  "a":
    use: copyright-article-fee-code
    definition:
      en: >-
        Five parts: the host's ISSN or ISBN, two digits of the year, an eight-digit item number, the fee for
        one copy, and 1 or 0 for whether authors have a royalty agreement.
      fr: >-
        Cinq éléments : l'ISSN ou l'ISBN du document hôte, deux chiffres de l'année, un numéro d'article de
        huit chiffres, les droits par copie, puis 1 ou 0 selon qu'il existe ou non une entente de redevances
        avec les auteurs.
    repeatable: false
  "6": {use: linkage}
  "8": {use: field-link}
conventions:
  - no-final-period
  - label: {en: Punctuation, fr: Ponctuation}
    definition:
      en: >-
        Slashes separate the parts, except that a currency sign introduces the fee. A fee in dollars has a
        decimal point after two digits.
      fr: >-
        Des barres obliques séparent les éléments, sauf devant les droits, qu'introduit un symbole monétaire.
        Un montant en dollars prend un point décimal après deux chiffres.
examples:
  - "018 ##$a28174038/94/020117-12{dollar}03.00/0"
