# yaml-language-server: $schema=../metaschema.json
tag: "388"
use: bibliographic/388
definition:
  en: >-
    The period in which a work or expression, or the contents of a compilation, came into being, in words.
    Coded dates go in 046.
  fr: >-
    Époque à laquelle une œuvre, une expression ou le contenu d'une compilation a vu le jour, exprimée en
    mots. Les dates codées vont en 046.
indicator1:
  definition:
    en: For a compilation, 1 dates the works that it gathers and 2 the compilation itself.
    fr: Pour une compilation, la valeur 1 date les œuvres réunies et la valeur 2, la compilation même.
examples:
  - "388 1#$aNineteenth century$2lcsh"
